import { resolve } from 'node:path';
import { type BuildOptions, type BuildResult, build, type Profile } from '@stampwork/core';
import { count } from '@stampwork/problems';
import { type Command, Option } from 'commander';
import {
  type CommonOptions,
  instant,
  webAddress,
  wholeNumber,
  withReportOptions,
} from '../options.js';
import { createProgressLine, print, printJson, printProblems } from '../terminal.js';
import { tuneV8 } from '../tune-v8.js';

type Options = BuildOptions & CommonOptions;

export function define(command: Command): void {
  withBuildOptions(command)
    .option('--out <dir>', "the output folder (default: build, in the site's folder)")
    .option('--strict', 'fail on warnings too')
    .option('--force', "write into a folder that holds someone else's files")
    // Like any path on a command line, this one starts at the working directory.
    .action((options: Options) =>
      runBuild({ ...options, out: options.out && resolve(options.out) }),
    );
}

export function withBuildOptions(command: Command): Command {
  return withReportOptions(command)
    .option('--base-url <url>', 'use this address in place of siteUrl', webAddress)
    .option('--drafts', 'include drafts, and articles in review or not yet due')
    .option('--no-cache', 'neither read nor write the cache')
    .option('--no-lint', 'leave out the prose gate')
    .addOption(new Option('--parser <name>', 'the Markdown parser').choices(['auto', 'remark']))
    .option('--workers <n>', 'threads beside the main one', wholeNumber(64))
    .option('--now <time>', 'the time that publishAt and expiryDate are compared with', instant)
    .option('--profile', 'show where the time went');
}

/** Builds with `run`, and reports the result. */
export async function runBuild(
  options: Options,
  run: (options: BuildOptions) => Promise<BuildResult> = build,
): Promise<void> {
  tuneV8();
  const progress = createProgressLine();
  const result = await run({ ...options, onProgress: progress.update }).finally(progress.clear);
  if (!result.ok) process.exitCode = 1;
  if (options.json) return printJson({ ...result, urls: undefined });
  // An accepted warning has been seen already, and would crowd out what is new.
  printProblems(result.problems.filter(({ accepted }) => !accepted));
  if (result.profile) print(describeProfile(result.profile));
  print(summarise(result, options));
}

function summarise(
  { ok, problems, articles, pages, written, unchanged, removed }: BuildResult,
  { write }: Options,
): string {
  const faults = ['error', 'warning'].flatMap((noun) => {
    const number = problems.filter(({ severity }) => severity === noun).length;
    return number > 0 ? count(number, noun) : [];
  });
  if (!ok) {
    return `Failed with ${faults.join(' and ')}.${write === false ? '' : ' The output is as it was.'}`;
  }
  const took = `${count(articles, 'article')} and ${count(pages, 'page')} in ${(performance.now() / 1000).toFixed(1)} s`;
  if (write === false) {
    const accepted = problems.filter((problem) => problem.accepted).length;
    const apart = accepted > 0 ? `, apart from ${count(accepted, 'accepted warning')}` : '';
    return `Checked ${took}: no problems${apart}.`;
  }
  const files = [
    `${count(written, 'file')} written`,
    `${unchanged.toLocaleString('en')} unchanged`,
    `${removed.toLocaleString('en')} removed`,
  ];
  return `Built ${took}: ${[...files, ...faults].join(', ')}.`;
}

function describeProfile({
  stages,
  plugins,
  templates,
  parsers,
  workers,
  stamped,
}: Profile): string {
  const greatestFirst = (amounts: Record<string, number>): [string, number][] =>
    Object.entries(amounts).sort((a, b) => b[1] - a[1]);
  const table = (title: string, rows: [string, number][]): string[] => [
    title,
    ...rows.map(([name, amount]) => `${amount.toFixed(0).padStart(9)}  ${name}`),
    ...(rows.length === 0 ? ['     none: all came from the cache'] : []),
  ];
  return [
    ...table('Stages, in ms', Object.entries(stages)),
    ...table(
      `Plugins, in ms, on the main thread and ${count(workers, 'worker')}`,
      greatestFirst(plugins),
    ),
    ...table('Templates, in ms', greatestFirst(templates)),
    ...table('Parsers, in bodies', greatestFirst(parsers)),
    `Stamped ${count(stamped, 'page')}, feeds included; nothing that the others read has changed.`,
  ].join('\n');
}
