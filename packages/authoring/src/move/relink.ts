import { posix } from 'node:path';
import { type Entry, folderOf, markdownExtension } from '@stampwork/content';
import type { Archive } from '@stampwork/routes';
import { decodePath, encodePath } from '@stampwork/urls';
import { ownFolder } from '../locate.js';
import type { Proposal } from '../proposal.js';
import type { Written } from './find-links.js';

/** An entry before the move and after it. */
export type Pair = readonly [before: Entry, after: Entry];

/** What to write in place of a link that would no longer lead straight to its target. */
type Relink = (link: Pick<Written, 'value' | 'isWiki'>, from: Pair) => string | undefined;

interface Target {
  file: string;
  url: string;
  entry?: Entry;
}

/**
 * One rule serves every kind of link: follow it as a build would, before the move and after. If it
 * no longer arrives, take the first spelling of the same kind that does.
 */
export function createRelink(proposal: Proposal, pairs: readonly Pair[]): Relink {
  const { before, moved } = proposal;
  const after = proposal.after();
  const { origin, basePath } = before.settings;
  const targets = targetsOf(proposal, pairs);

  function relinkName(name: string, [old, now]: Pair): string | undefined {
    const was = before.references.resolve({ type: 'name', value: name }, old);
    const target = targets.get(was.type === 'entry' ? was.entry : was.url);
    if (!target) return undefined;
    const path = target.entry?.logicalPath ?? target.file.replace(/^content\//, '');
    const short = path.split('/').slice(-name.split('/').length).join('/');
    const relative = posix.relative(folderOf(now.file), target.file);
    return [name, short, path, `/${path}`, relative].find(
      (one) => after.references.resolve({ type: 'name', value: one }, now).url === target.url,
    );
  }

  function relinkPath(path: string, [old, now]: Pair): string | undefined {
    const was = follow(before, path, old);
    if (!was) return undefined;
    const target = targets.get(was.entry ?? was.url);
    // What is missing from a page's own folder is no less missing for pointing at the old one.
    if (!target && was.url.startsWith(old.folderUrl) && !before.plan.find(was.url)) {
      return undefined;
    }
    const url = target?.url ?? was.url;
    const files = was.byFile && target ? [moved(fileOf(path, old)), target.file] : [];
    const spellings = spellingsOf(path, files, url, now);
    const lead = (one: string): string =>
      path.startsWith('./') && !/^\.\.?\//.test(one) ? `./${one}` : one;
    return [path, ...spellings.map((one) => spell(lead(one), path))].find(
      (one) => follow(after, one, now)?.url === url,
    );
  }

  return ({ value, isWiki }, from) => {
    if (isWiki) return relinkName(value, from);
    const [host = ''] = /^(?:https?:)?\/\/[^/]+/i.exec(value) ?? [];
    const path = value.slice(host.length);
    const hasBase =
      `${path}/`.startsWith(`${basePath}/`) && (host !== '' || !before.plan.find(path));
    const isOwn = host
      ? hasBase && origin.endsWith(host.toLowerCase().replace(/^https?:/, ''))
      : !/^[a-z][a-z\d+.-]*:/i.test(path);
    const lead = host + (hasBase ? basePath : '');
    const own = value.slice(lead.length);
    const mended = isOwn && own !== '' ? relinkPath(own, from) : undefined;
    return mended && lead + mended;
  };
}

/** Where each page and file is now, by its old URL. Also by entry, since two may claim one URL. */
function targetsOf(proposal: Proposal, pairs: readonly Pair[]): Map<unknown, Target> {
  const { before, moved, content } = proposal;
  const after = proposal.after();
  const targets = new Map<unknown, Target>();
  const owners = new Map<string | undefined, Pair[]>();
  for (const pair of pairs) {
    const [old, entry] = pair;
    if (old.live) {
      const target = { file: entry.file, url: entry.url, entry };
      targets.set(old.url, target);
      targets.set(old, target);
    }
    const folder = ownFolder(old);
    if (folder) owners.set(folder, [...(owners.get(folder) ?? []), pair]);
  }
  for (const { file, bundle } of content.attachments) {
    // A file outside any bundle has one URL, which depends on no page.
    for (const [old, entry] of owners.get(bundle) ?? [[]]) {
      const was = urlOfFile(before, file, old);
      const url = urlOfFile(after, moved(file), entry);
      if (was && url) targets.set(was, { file: moved(file), url });
    }
  }
  return targets;
}

/** Ways to name a target, by its files and then by its URL: from the root if `path` is. */
function spellingsOf(path: string, files: readonly string[], url: string, from: Entry): string[] {
  if (!path.startsWith('/')) {
    const byFile = files.map((file) => relativeTo(folderOf(from.file), file));
    return [...byFile, relativeTo(decodePath(from.folderUrl), decodePath(url))];
  }
  const names = path.startsWith('/content/')
    ? files
    : files.map((file) => file.replace(/^content\//, ''));
  return [...names.map((name) => `/${name}`), decodePath(url)];
}

function urlOfFile({ references }: Archive, file: string, from?: Entry): string | undefined {
  return references.byPath(posix.relative(from ? folderOf(from.file) : 'content', file), from)?.url;
}

function fileOf(path: string, from: Entry): string {
  const typed = decodePath(path);
  return typed.startsWith('/')
    ? posix.join('content', typed.replace(/^\/content\//, ''))
    : posix.join(folderOf(from.file), typed);
}

/** The URL that a path in a body leads to, and whether it does so by naming a file. */
function follow(
  { plan, references }: Archive,
  path: string,
  from: Entry,
): { url: string; entry?: Entry; byFile?: boolean } | undefined {
  const mayNameFile = /\.\w+$/.test(path) && !(path.startsWith('/') && plan.find(path));
  const target = mayNameFile ? references.byPath(decodePath(path), from) : undefined;
  if (target?.url)
    return {
      url: target.url,
      entry: target.type === 'entry' ? target.entry : undefined,
      byFile: true,
    };
  if (target || markdownExtension.test(path) || !from.folderUrl) return undefined;
  const folder = path.startsWith('/') ? '/' : decodePath(from.folderUrl);
  const url = encodePath(posix.join(folder, decodePath(path).replace(/(?:^|\/)\.\.?$/, '$&/')));
  return { url: plan.find(url)?.url ?? url };
}

function relativeTo(folder: string, path: string): string {
  const relative = posix.relative(posix.join('/', folder), posix.join('/', path)) || '.';
  return (/^[^/]*:/.test(relative) ? './' : '') + relative + (path.endsWith('/') ? '/' : '');
}

/** Safe in Markdown and in HTML. Letters of other scripts stay readable, unless they were not. */
function spell(path: string, like: string): string {
  const url = encodePath(path).replace(
    /[()'&,*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  if (/%[89a-f]/i.test(like)) return url;
  return url.replace(/(?:%[89A-F][\dA-F])+/g, (run) => decodePath(run).replace(/\s/g, encodeURI));
}
