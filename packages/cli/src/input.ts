import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { printProblems } from './terminal.js';

const patience = 1000;

/** What is piped in. Editors and task runners leave a pipe open and idle, so it must start soon. */
export async function readInput(isExpected: boolean): Promise<Buffer | undefined> {
  const { stdin } = process;
  if (isExpected) return buffer(stdin);
  if (stdin.isTTY) return undefined;
  try {
    await once(stdin, 'readable', { signal: AbortSignal.timeout(patience) });
  } catch {
    stdin.destroy();
    const message =
      'No body came on standard input within a second. To wait for one, add `--stdin`.';
    printProblems([{ severity: 'info', message }]);
    return undefined;
  }
  return buffer(stdin);
}
