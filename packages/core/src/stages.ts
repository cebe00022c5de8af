import type { Problem } from '@stampwork/problems';
import type { BuildOptions, Profile } from './api.js';

/** Runs the stages of one build, and keeps what they report and how long they take. */
export interface Stages {
  /** A stage gets a list of its own for problems. They count even if it throws. */
  run<T>(name: string, stage: (problems: Problem[]) => T | Promise<T>): Promise<T>;
  problems: Problem[];
  profile: Profile;
}

export function createStages({ onProgress }: BuildOptions): Stages {
  const profile: Profile = {
    stages: {},
    plugins: {},
    templates: {},
    parsers: {},
    workers: 0,
    stamped: 0,
  };
  const problems: Problem[] = [];
  return {
    problems,
    profile,
    async run(name, stage) {
      onProgress?.({ stage: name });
      const start = performance.now();
      const own: Problem[] = [];
      try {
        return await stage(own);
      } finally {
        for (const problem of own) problems.push(problem);
        profile.stages[name] = (profile.stages[name] ?? 0) + performance.now() - start;
      }
    },
  };
}
