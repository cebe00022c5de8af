import type { Problem } from '@stampwork/problems';
import type { BuildOptions, Profile } from './api.js';

/** Runs the stages of one build, and keeps what they report and how long they take. */
export interface Stages {
  /** Calls `run` with `input`, and then a list of its own for problems. */
  stage<Input extends unknown[], Result>(
    name: string,
    run: (...given: [...Input, Problem[]]) => Result,
    ...input: Input
  ): Promise<Awaited<Result>>;
  problems: Problem[];
  profile: Profile;
}

export function createStages({ onProgress }: BuildOptions): Stages {
  const profile = { stages: {}, plugins: {}, templates: {}, parsers: {}, workers: 0, stamped: 0 };
  const problems: Problem[] = [];
  const stage: Stages['stage'] = async (
    name,
    run,
    ...input
  ): Promise<Awaited<ReturnType<typeof run>>> => {
    onProgress?.({ stage: name });
    const [start, own] = [performance.now(), [] as Problem[]];
    try {
      return await run(...input, own);
    } finally {
      for (const problem of own) problems.push(problem);
      Object.assign(profile.stages, { [name]: performance.now() - start });
    }
  };
  return { stage, problems, profile };
}
