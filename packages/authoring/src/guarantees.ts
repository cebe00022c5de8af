import { isDeepStrictEqual } from 'node:util';
import { discover, type Entry, keepsLocation } from '@stampwork/content';
import { isError, type Problem, ProblemError } from '@stampwork/problems';
import { ledgerFile, type SiteIndex } from '@stampwork/routes';
import type { Proposal } from './proposal.js';
import { Refusal } from './refusal.js';
import { findTextChanges } from './shown-text.js';
import { openSite } from './site.js';
import { transact } from './transaction.js';

/** What is public, by file. A page's value says in what way and from when. */
export type PublicFiles = ReadonlyMap<string, string>;

/** Throws a `Refusal` with the problems, if there are any, and a first line that gives the reason. */
function refuse(reason: string, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const message = `Nothing was changed, since ${reason}.`;
  throw new Refusal([{ severity: 'info', rule: 'refused', message }, ...problems]);
}

/** Throws the errors that a proposal would add to the site or to its preview. */
export function refuseNewErrors({ before, after, moved }: Proposal): void {
  const reason = 'the site would then have these errors';
  const keyOf = ({ file = '', message }: Problem): string => `${moved(file)} ${message}`;
  const added = (view: 'published' | 'drafts'): Problem[] => {
    const known = new Set(before(view).problems.map(keyOf));
    return after(view).problems.filter((one) => isError(one) && !known.has(keyOf(one)));
  };
  refuse(reason, added('published'));
  // Errors in the preview are counted first, since a move can reword one that was there already.
  const count = ({ problems }: { problems: Problem[] }): number => problems.filter(isError).length;
  if (count(after('drafts')) > count(before('drafts'))) refuse(reason, added('drafts'));
}

/** The pages that are public now, or will be without a further edit. */
function publicPages({ entries, settings }: SiteIndex): PublicFiles {
  const describe = ({ status, publishAt, expiresAt, fields }: Entry): string =>
    [
      status,
      ...(publishAt === undefined ? [] : ['from', new Date(publishAt).toISOString()]),
      ...(expiresAt === undefined ? [] : ['until', new Date(expiresAt).toISOString()]),
      ...(keepsLocation({ fields }, settings) ? ['with the GPS positions of its files'] : []),
    ].join(' ');
  return new Map(
    entries
      .filter(({ origin }) => origin !== 'folder')
      .filter(({ status }) => status === 'published' || status === 'unlisted')
      .map((entry) => [entry.file, describe(entry)]),
  );
}

/** Throws if a proposal would change what is public, other than the file `except`. */
export function refusePublicChange(
  { before, after, moved }: Proposal,
  except?: string,
  publicFiles: (index: SiteIndex) => PublicFiles = publicPages,
): void {
  const [was, will] = [before, after].map((index) => publicFiles(index('published').index));
  const { files, index } = before('published');
  const rows = index.entries.flatMap(({ origin, file }) => (origin === 'row' ? file : []));
  const problems = [...files, ...rows].flatMap((file): Problem[] => {
    const [from = 'private', to = 'private'] = [was?.get(file), will?.get(moved(file))];
    if (from === to || file === except) return [];
    const message = `This is ${from}, and would be ${to}. Choose another place, or change that first.`;
    return [{ severity: 'error', rule: 'changes-public', file, message }];
  });
  refuse('that would change what is public', problems);
}

/** Throws if a page would show text that it now hides, or the reverse. */
export async function refuseTextChange(proposal: Proposal): Promise<void> {
  refuse('that would change what is public', await findTextChanges(proposal));
}

/** Throws if a public page, other than the file `except`, would no longer answer at an old URL. */
export function refuseLostUrls({ before, after }: Proposal, except?: string): void {
  const [was, will] = [before('published').index, after('published').index];
  const problems = was.entries
    .filter(({ live, origin, file }) => live && origin !== 'folder' && file !== except)
    .flatMap(({ url, aliases, file }) =>
      [url, ...aliases]
        .filter((one) => was.routes.find(one) && !will.routes.find(one))
        .map((one): Problem => {
          const message = `\`${one}\` would no longer answer. Give the page a \`url\` of its own first.`;
          return { severity: 'error', rule: 'vanished-url', file, message };
        }),
    );
  refuse('a URL would be lost', problems);
}

/** Warns of each recorded URL that ends by intent, such as the feed of a tag that is taken off. */
export function endedUrls({ before, after }: Proposal): Problem[] {
  const [was, will] = [before('published').index, after('published').index];
  const archived = new Set(
    will.entries.flatMap((one) => (one.status === 'archived' ? one.file : [])),
  );
  return [...was.ledger]
    .filter(([url]) => ['page', 'alias', 'feed'].includes(was.routes.find(url)?.type ?? ''))
    .filter(([url, { source = '' }]) => !will.routes.find(url) && !archived.has(source))
    .map(([url]) => ({
      severity: 'warning',
      rule: 'vanished-url',
      file: ledgerFile,
      message: `\`${url}\` was published, and no longer answers. Builds fail until it does again, or you run \`stampwork urls retire ${url}\`.`,
    }));
}

/**
 * Carries out a proposal, and reads the site again. A symbolic link, or a file saved meanwhile, can
 * make that differ from what was worked out, and then all is taken back.
 */
export function apply(proposal: Proposal, alsoCheck?: () => void): Promise<void> {
  const { site, renames } = proposal;
  const expected = proposal.after('published');
  return transact(site.root, { writes: proposal.writes(), renames }, async () => {
    const { index } = await openSite({ root: site.root, now: new Date(site.now) });
    const found = new Set(discover(index.settings, []).files);
    const missing = expected.files.find((file) => !found.has(file));
    if (missing || !isDeepStrictEqual(publicPages(index), publicPages(expected.index))) {
      const effect = missing ? `\`${missing}\` could not be read` : 'other pages were public';
      throw new ProblemError(
        `After the change ${effect}, so it was taken back. A symbolic link, or a file saved meanwhile, can cause this.`,
        { rule: 'changes-public' },
      );
    }
    alsoCheck?.();
  });
}
