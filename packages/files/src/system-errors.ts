import { ProblemError, toProblem } from '@stampwork/problems';

/** Whether `error` is a system error with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

/** Rethrows an error. A system error, such as a full disk, becomes a `ProblemError`. */
export function fail(error: unknown): never {
  const problem = toProblem(error);
  throw new ProblemError(problem.message, problem);
}

/** The result of `action`, or `undefined` on a system error. For work that is optional. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return undefined;
    throw error;
  }
}

/** The waits between tries, in milliseconds. They add up to about ten seconds. */
const retryDelays = [10, 20, 40, 80, 160, 320, 640, 1280, 2560, 5120];

/**
 * Runs an action that renames or removes a file. Windows refuses that while another program, such
 * as a virus scanner, has the file open, so there it is tried again for a while.
 */
export function retryWhileHeld(action: () => void): void {
  for (const delay of process.platform === 'win32' ? retryDelays : []) {
    try {
      action();
      return;
    } catch (error) {
      if (!hasCode(error, 'EPERM', 'EACCES', 'EBUSY')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  action();
}
