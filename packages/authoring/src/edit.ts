import { type Entry, removeComments, scanValue } from '@stampwork/content';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Status } from '@stampwork/settings';
import { keepOldUrls } from './aliases.js';
import { statusChanges, type TermOptions, termChanges } from './field-changes.js';
import {
  apply,
  endedUrls,
  refuseLostUrls,
  refuseNewErrors,
  refusePublicChange,
} from './guarantees.js';
import { findEntry, refuseRow } from './locate.js';
import { propose } from './proposal.js';
import type { OpenSite } from './site.js';
import { type Changes, itemsOf } from './source/fields.js';

export interface EditOptions extends TermOptions {
  status?: Status;
  title?: string;
}

interface Edited {
  file: string;
  changed: boolean;
  problems: Problem[];
}

/** Changes values in the frontmatter of one file. If its URL changes, the old one becomes an alias. */
export async function editEntry(
  typed: string,
  options: EditOptions,
  site: OpenSite,
): Promise<Edited> {
  const { status, title } = options;
  const entry = findEntry(typed, site);
  const { file } = entry;
  refuseRow(entry, 'Edit it there.');
  if (entry.origin === 'folder') {
    throw new ProblemError(`\`${file}\` has no file to edit. Create \`${file}/_index.md\`.`, {
      rule: 'not-editable',
    });
  }

  const proposal = propose(site);
  const changes = {
    title,
    ...(status && statusChanges(entry, status, site.now)),
    ...termChanges(options, entry.fields, site.index.settings),
  };
  proposal.set(file, keepComments(changes, entry));
  const redirects = keepOldUrls(proposal);
  refuseNewErrors(proposal);
  refusePublicChange(proposal, status && file);
  refuseLostUrls(proposal, status && file);
  const after = proposal.after('published');
  const edited = after.index.entries.find((one) => one.file === file);
  if (status && edited && edited.status !== status) throw overruled(edited);

  const changed = proposal.writes().length > 0;
  if (changed) await apply(proposal);

  const problems = [
    ...after.problems.filter((one) => status && one.rule === 'scheduled' && one.file === file),
    ...endedUrls(proposal),
  ];
  for (const { from, to } of redirects) {
    const message = `The URL \`${from}\` is now \`${to}\`. The old one has become an alias.`;
    problems.push({ severity: 'info', rule: 'url-changed', file, message });
  }
  const line = proposal.read(file).text.split('\n').indexOf(`# ${entry.title.text}`);
  if (title !== undefined && title !== entry.title.text && line !== -1) {
    const message = 'This heading still has the old title. Change it too, if it should match.';
    problems.push({ severity: 'info', rule: 'old-heading', file, line: line + 1, message });
  }
  return { file, changed, problems };
}

/** The new values, each with the `%%comments%%` of the value that it replaces. */
function keepComments(changes: Changes, { file, fields }: Entry): Changes {
  const commentsOf = (text: string): string[] =>
    scanValue(text).comments.map(({ start, end }) => text.slice(start, end).trim());
  const shown = (text: string): string => removeComments(text, scanValue(text).comments).trim();

  const kept = Object.entries(changes).map(([key, value]) => {
    const field = fields.get(key.toLowerCase());
    if (!field?.written || field.file !== file || !value || value === true) return [key, value];
    const old = itemsOf(field.written);
    const items = itemsOf(value).map((item) => old.find((one) => shown(one) === item) ?? item);
    const rest = old.flatMap(commentsOf).filter((one) => !items.some((item) => item.includes(one)));
    return [key, Array.isArray(value) ? [...items, ...rest] : [...items, ...rest].join(' ')];
  });
  return Object.fromEntries(kept);
}

/** The error for a status that the file's own frontmatter cannot give it. */
function overruled({ file, fields, status }: Entry): ProblemError {
  const cascade = [...fields.values()].find((field) => field.file !== file);
  let cure = 'Run `stampwork check` to see why.';
  if (/\/_drafts\//i.test(file)) cure = 'Move it out of `_drafts` with `stampwork mv` first.';
  else if (cascade) cure = `Change the \`cascade\` in \`${cascade.file}\` first.`;
  return new ProblemError(`Its status would still be \`${status}\`. ${cure}`, {
    rule: 'not-editable',
    file,
  });
}
