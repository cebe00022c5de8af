import type { Command } from 'commander';
import { runBuild, withBuildOptions } from './build.js';

export function define(command: Command): void {
  withBuildOptions(command).action((options) =>
    runBuild({ ...options, strict: true, write: false }),
  );
}
