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
