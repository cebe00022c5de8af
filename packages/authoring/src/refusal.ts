import { isError, type Problem, sortProblems, toProblem } from '@stampwork/problems';

/** Thrown where a command will not go on, with every reason. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems[0]?.message);
    this.problems = sortProblems(problems);
  }
}

export function errorsIn(problems: readonly Problem[]): Problem[] {
  return problems.filter(isError);
}

/** The problems that an error stands for. A bug is thrown again. */
export function problemsOf(error: unknown, file?: string): Problem[] {
  return error instanceof Refusal ? error.problems : [toProblem(error, file)];
}
