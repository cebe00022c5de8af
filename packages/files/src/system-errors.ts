import { ProblemError, toProblem } from '@stampwork/problems';

/** Whether `error` is a fault of the system with one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

/** Throws a fault of the system, such as a full disk, as a problem, and anything else as it is. */
export function fail(error: unknown): never {
  const problem = toProblem(error);
  throw new ProblemError(problem.message, problem);
}

/** The result of `action`, or nothing if the system refuses it. For work that a build can lack. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return undefined;
    throw error;
  }
}
