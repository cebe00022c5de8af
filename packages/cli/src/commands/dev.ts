import type { Command } from 'commander';
import { type CommonOptions, defineCommand, wholeNumber } from '../options.js';

interface Options extends CommonOptions {
  port: number;
  host: string;
}

export function addDev(program: Command): void {
  defineCommand(program, 'dev', 'preview the site with its drafts, and reload on each change')
    .option('--port <n>', 'the port to listen on; 0 takes any free one', wholeNumber(65_535), 4000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .action(async ({ root, port, host }: Options) => {
      const { startDev } = await import('../dev/dev.js');
      await startDev(root, host, port);
    });
}
