import { join, resolve } from 'node:path';
import { type BuildOptions, type BuildResult, build } from '@stampwork/core';
import { entryAt } from '@stampwork/files';
import { isError, isSound, type Problem } from '@stampwork/problems';
import { acceptedFile, acceptedOf, printAccepted, readAccepted } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import type { Mended } from './move/mend.js';
import type { Proposal } from './proposal.js';
import { errorsIn, Refusal } from './refusal.js';
import { readSource, splice } from './source/source.js';
import { readIfThere, transact } from './transaction.js';

/** Checks a site, and accepts its warnings. Gives the result that the next check will have. */
export async function acceptWarnings(options: BuildOptions): Promise<BuildResult> {
  const root = resolve(options.root ?? '.');
  const was = readIfThere(root, acceptedFile);
  const result = await build({ ...options, strict: true, write: false });
  // An error may hide warnings, and may be that of a damaged list.
  if (result.problems.some(isError)) {
    return { ...result, problems: [...result.problems, notice(errorsComeFirst)] };
  }

  const accepted = acceptedOf(result.problems);
  const bytes = Buffer.from(printAccepted(accepted));
  if (was ? !was.equals(bytes) : accepted.length > 0) {
    await transact(root, { writes: [{ file: acceptedFile, bytes, was }] });
  }
  const problems = result.problems.map(
    (one): Problem =>
      acceptedOf([one]).length > 0 ? { ...one, severity: 'info', accepted: true } : one,
  );
  const ok = isSound(problems, { strict: true });
  return { ...result, ok, problems: ok ? problems : [...problems, notice(notAcceptable)] };
}

const errorsComeFirst = 'No warning was accepted, since the site has errors. Mend them first.';
const notAcceptable =
  'The warnings that are left may bear on what is public, so they cannot be accepted. Mend them.';

function notice(message: string): Problem {
  return { severity: 'info', rule: 'refused', message };
}

/** Keeps accepted warnings with the files that a proposal moves, and with the links that it mends. */
export function moveAccepted(proposal: Proposal, links: Mended): void {
  const { site, moved } = proposal;
  if (!entryAt(join(site.root, acceptedFile))) return;
  const source = readSource(site.root, acceptedFile);
  const problems: Problem[] = [];
  const accepted = readAccepted(site.root, problems);
  if (problems.some(isError)) throw new Refusal(errorsIn(problems));

  /** A subject may be a link or the path of a file. */
  function subjectAfter(subject: string, file: string): string {
    const [path, rest] = splitUrl(subject);
    const index = links.before.get(file)?.findIndex(({ value }) => value === path) ?? -1;
    const link = links.after.get(moved(file))?.[index];
    return link ? link.value + rest : moved(subject);
  }

  const text = printAccepted(
    accepted.map(({ file, subject, ...others }) => ({
      ...others,
      file: file && moved(file),
      subject: subject && subjectAfter(subject, file ?? ''),
    })),
  );
  if (text === printAccepted(accepted)) return;
  proposal.write(splice(source, [{ start: 0, end: source.text.length, text }]), source);
}
