import type { Command } from 'commander';
import { startDev } from '../dev/dev.js';
import { type CommonOptions, wholeNumber, withRootOption } from '../options.js';

interface Options extends CommonOptions {
  port: number;
  host: string;
}

export function define(command: Command): void {
  withRootOption(command)
    .option('--port <n>', 'the port to listen on; 0 takes any free one', wholeNumber(65_535), 4000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .action(async ({ root, port, host }: Options) => {
      await startDev(root, host, port);
    });
}
