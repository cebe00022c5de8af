import type { Tallies } from '@stampwork/markdown';
import type { Profile, Progress } from './api.js';

export interface Profiler {
  readonly profile: Profile;
  /** Announces a stage of the build, runs it and times it. */
  stage<T>(name: string, run: () => T | Promise<T>): Promise<T>;
  add(group: Exclude<keyof Profile, 'workers'>, name: string, amount: number): void;
  addThreads(workers: number, tallies: readonly Tallies[]): void;
}

export function createProfiler(onProgress?: (progress: Progress) => void): Profiler {
  const profile: Profile = { stages: {}, plugins: {}, templates: {}, parsers: {}, workers: 0 };
  const add: Profiler['add'] = (group, name, amount) => {
    profile[group][name] = (profile[group][name] ?? 0) + amount;
  };

  return {
    profile,
    add,
    async stage(name, run) {
      onProgress?.({ stage: name });
      const start = performance.now();
      const result = await run();
      add('stages', name, performance.now() - start);
      return result;
    },
    addThreads(workers, tallies) {
      profile.workers = workers;
      for (const { parsers, timings } of tallies) {
        for (const [name, count] of parsers.flatMap(Object.entries)) add('parsers', name, count);
        for (const [name, time] of timings.flatMap(Object.entries)) add('plugins', name, time);
      }
    },
  };
}
