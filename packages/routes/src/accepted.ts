/** `site/accepted.json`: the warnings that an author has seen, and that no longer fail a build. */

import { join } from 'node:path';
import { compareText } from '@stampwork/content';
import { entryAt, readJson } from '@stampwork/files';
import { isAcceptable, type Problem, sortProblems, toProblem } from '@stampwork/problems';
import * as z from 'zod';

export const acceptedFile = 'site/accepted.json';

const warning = z.strictObject({
  file: z.string().optional(),
  rule: z.string(),
  subject: z.string().optional(),
  /** How often the file has this warning, if more than once. */
  count: z.int().min(1).optional(),
});

const schema = z.strictObject({
  version: z.literal(1, 'This Stampwork reads version 1. Upgrade it to read a later one.'),
  warnings: z.array(warning),
});

type AcceptedWarning = z.output<typeof warning>;

export type Accepted = readonly AcceptedWarning[];

export function readAccepted(root: string, problems: Problem[]): Accepted {
  const path = join(root, acceptedFile);
  if (!entryAt(path)) return [];
  try {
    return readJson({ file: acceptedFile, path }, schema, problems)?.value.warnings ?? [];
  } catch (error) {
    problems.push(toProblem(error, acceptedFile));
    return [];
  }
}

/** Sorted, with one warning on each line, so that a diff shows just what changed. */
export function printAccepted(accepted: Accepted): string {
  const lines = [...tally(accepted)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, { file, rule, subject, count }]) => {
      const line = { file, rule, subject, count: count > 1 ? count : undefined };
      return `\n    ${JSON.stringify(line)}`;
    });
  return `{\n  "version": 1,\n  "warnings": [${lines.join(',')}\n  ]\n}\n`;
}

/** The records that accept these problems, as far as they are warnings and can be accepted. */
export function acceptedOf(problems: readonly Problem[]): Accepted {
  return problems.filter((one) => one.accepted || canBeAccepted(one)).map(recordOf);
}

/** Makes an `info` of each accepted warning. Of more than were accepted, the first ones count. */
export function applyAccepted(problems: Problem[], accepted: Accepted): Problem[] {
  if (accepted.length === 0) return problems;
  const left = tally(accepted);
  const settled = problems.map((problem): Problem => {
    const record = canBeAccepted(problem) && left.get(keyOf(recordOf(problem)));
    if (!record || record.count === 0) return problem;
    record.count--;
    return { ...problem, severity: 'info', accepted: true };
  });
  // The preview may find a warning again that it has settled before.
  return sortProblems(settled);
}

/**
 * What a problem is about: the first thing that its message quotes before it comes to the cure.
 * A broken anchor goes by its fragment, since the page that lacks it may move.
 */
export function subjectOf({ rule, message }: Problem): string | undefined {
  if (rule === 'broken-anchor') return /`(#.*?)`\./s.exec(message)?.[1];
  const [, before = '', , quoted] = /^([^`]*)(`+)(.+?)\2/s.exec(message) ?? [];
  return /[.?!]\s/.test(before) ? undefined : quoted?.trim();
}

function canBeAccepted({ severity, rule }: Problem): boolean {
  return severity === 'warning' && isAcceptable(rule);
}

function recordOf(problem: Problem): AcceptedWarning {
  return { file: problem.file, rule: problem.rule, subject: subjectOf(problem) };
}

function keyOf({ file, rule, subject }: AcceptedWarning): string {
  return [file, rule, subject].join('\n');
}

/** Joins the records of the same warning. */
function tally(accepted: Accepted): Map<string, AcceptedWarning & { count: number }> {
  const joined = new Map<string, AcceptedWarning & { count: number }>();
  for (const record of accepted) {
    const key = keyOf(record);
    joined.set(key, { ...record, count: (joined.get(key)?.count ?? 0) + (record.count ?? 1) });
  }
  return joined;
}
