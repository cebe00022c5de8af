import { acceptWarnings } from '@stampwork/authoring';
import { build } from '@stampwork/core';
import type { Command } from 'commander';
import { runBuild, withBuildOptions } from './build.js';

export function define(command: Command): void {
  withBuildOptions(command)
    .option('--accept', "accept today's warnings in site/accepted.json, so that only new ones fail")
    .action(({ accept, ...options }) =>
      runBuild({ ...options, strict: true, write: false }, accept ? acceptWarnings : build),
    );
}
