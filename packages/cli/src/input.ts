import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { printProblems } from './terminal.js';

const timeout = 1000;

/**
 * Reads what is piped in. Unless it is expected, it must start within a second, since editors and
 * task runners leave a pipe open and idle.
 */
export async function readInput(isExpected: boolean): Promise<Buffer | undefined> {
  const { stdin } = process;
  if (isExpected) return buffer(stdin);
  if (stdin.isTTY) return undefined;
  try {
    await once(stdin, 'readable', { signal: AbortSignal.timeout(timeout) });
  } catch {
    stdin.destroy();
    const message =
      'No body came on standard input within a second. To wait for one, add `--stdin`.';
    printProblems([{ severity: 'info', rule: 'no-input', message }]);
    return undefined;
  }
  return buffer(stdin);
}
