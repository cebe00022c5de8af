import { posix } from 'node:path';
import {
  type Attachment,
  type Entry,
  folderOf,
  locationOf,
  markdownExtension,
} from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { didYouMean, limitCalls, nearest, type Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { decodePath, encodePath, resolveAgainst, toSegment, trimSlashes } from '@stampwork/urls';
import type { Attachments } from './attachments.js';
import type { RouteTable } from './route-table.js';

/** What a link leads to. A `url` target is no file of the content, and may well not exist. */
export type Target =
  | { type: 'entry'; url: string; entry: Entry }
  | { type: 'file'; url: string; source: SiteFile }
  | { type: 'url'; url: string }
  | { type: 'fault'; url?: undefined; problem: Problem };

/** A link as its author wrote it, without any query or fragment. */
export type Reference =
  /** A URL without a host, or the path of a file, which may be percent-encoded. */
  | { type: 'path'; value: string }
  /** The name in `[[name]]`: a logical path, a title, an alias, or a file's name. */
  | { type: 'name'; value: string };

/** The one link resolver, for builds and for `mv`. It changes nothing. */
export interface References {
  /** The files in the content that are not pages. */
  attachments: readonly Attachment[];
  resolve(reference: Reference, from: Entry | undefined): Target;
  /** The page or file at a literal path from the file of `from`, or from the content folder. */
  byPath(path: string, from: Entry | undefined): Target | undefined;
  /** A file whose path differs from this one only by a typing mistake. */
  nearPath(path: string, from: Entry): string | undefined;
}

function lazyIndex<T>(items: readonly T[], keysOf: (item: T) => string[]): () => Map<string, T[]> {
  let index: Map<string, T[]> | undefined;
  return () => {
    if (index) return index;
    index = new Map();
    for (const item of items) {
      for (const key of new Set(keysOf(item))) {
        const group = index.get(key);
        if (group) group.push(item);
        else index.set(key, [item]);
      }
    }
    return index;
  };
}

/** `a/b/c` is also known as `b/c` and `c`, as in Obsidian. */
function endings(path: string): string[] {
  const segments = toSegment(path).split('/');
  return segments.map((_, index) => segments.slice(index).join('/'));
}

export function createReferences(
  settings: Settings,
  entries: readonly Entry[],
  attachments: Attachments,
  routes: RouteTable,
): References {
  const byLogicalPath = lazyIndex(entries, ({ logicalPath }) => [logicalPath]);
  const byTitleOrName = lazyIndex(entries, ({ title, logicalPath, dated }) => [
    toSegment(title.text),
    ...endings(logicalPath),
    ...(dated ? [toSegment(dated.slug)] : []),
  ]);
  const byAlias = lazyIndex(entries, ({ names }) => names.map(toSegment));
  const filesByName = lazyIndex(attachments.all, ({ file }) => endings(file));
  const nearName = limitCalls((name: string) =>
    nearest(
      name,
      entries.flatMap(({ live, title, logicalPath }) => (live ? [title.text, logicalPath] : [])),
    ),
  );
  const folderFor = (from: Entry | undefined): string => (from ? folderOf(from.file) : 'content');

  function toEntry(name: string, candidates: readonly Entry[], from: Entry | undefined): Target {
    const shown = candidates.filter(({ live, faulty, url }) => live || (faulty && url));
    // `guide.md` comes before the list that Stampwork makes for a folder `guide/`.
    const written = shown.filter(({ origin }) => origin !== 'folder');
    const live = written.length > 0 ? written : shown;
    const [entry, ...others] =
      [from?.language, settings.languages[0]]
        .map((language) => live.filter((one) => one.language === language))
        .find((found) => found.length > 0) ?? live;
    if (!entry) return unpublished(name);
    return others.length > 0
      ? ambiguous(name, [entry, ...others])
      : { type: 'entry', url: entry.url, entry };
  }

  function toFile(name: string, attachment: Attachment, from: Entry | undefined): Target {
    const problems: Problem[] = [];
    const route = attachments.routeOf(attachment, from, problems);
    if (route) return { type: 'file', url: route.url, source: route.source };
    return problems[0] ? { type: 'fault', problem: problems[0] } : unpublished(name);
  }

  /** On a German page, `p.png` stands for `p.de.png` if there is one. */
  function findInLanguage(file: string, from: Entry | undefined): Attachment | undefined {
    if (!from || settings.languages.length === 1) return attachments.find(file);
    const own = file.replace(/\.\w+$/, `.${from.language.code}$&`);
    return attachments.find(own) ?? attachments.find(file);
  }

  /** The site's `assets/` may stand in `content/`, where an editor's paths lead to it. */
  function toAsset(file: string): Target | undefined {
    const name = file.slice('content/assets/'.length);
    const source = settings.layers[0]?.assets.get(name);
    if (source?.file !== file) return undefined;
    return { type: 'file', url: encodePath(`/assets/${name}`.normalize()), source };
  }

  function byPath(path: string, from: Entry | undefined): Target | undefined {
    const file = path.startsWith('/')
      ? posix.join('content', path.replace(/^\/content\//, ''))
      : posix.join(folderFor(from), path);
    if (!markdownExtension.test(path)) {
      const attachment = findInLanguage(file, from);
      return attachment ? toFile(path, attachment, from) : toAsset(file);
    }
    const { logicalPath, language } = locationOf(file, settings);
    const found = file.startsWith('./') ? undefined : byLogicalPath().get(logicalPath);
    // `post.md` is the post in the reader's language; `post.de.md` asks for one.
    const asked = found?.filter(
      (one) => one.language === language && language !== settings.languages[0],
    );
    return found && toEntry(path, asked?.length ? asked : found, from);
  }

  function byName(name: string, from: Entry | undefined): Target {
    const key = toSegment(trimSlashes(name).replace(markdownExtension, ''));
    const exact = name.includes('/')
      ? byLogicalPath().get(key.replace(/\/(?:_?index|article)$/, ''))
      : undefined;
    const found = exact ?? byTitleOrName().get(key);
    if (found) return toEntry(name, found, from);

    const near = byPath(name, from) ?? byPath(`assets/${name}`, from) ?? byPath(`${name}.md`, from);
    if (near) return near;
    const files = filesByName().get(key) ?? [];
    if (files[0]) return files[1] ? ambiguous(name, files) : toFile(name, files[0], from);

    const aliased = byAlias().get(key);
    if (aliased) return toEntry(name, aliased, from);

    const match = nearName(name);
    const cure = match ? didYouMean(name, [match]) : 'Give the title or the path of one.';
    return fault('broken-link', `No page or file is named \`${name}\`. ${cure}`);
  }

  function nearPath(path: string, from: Entry): string | undefined {
    const files = markdownExtension.test(path)
      ? entries.filter(({ live }) => live)
      : attachments.all;
    const name = posix.basename(path).toLowerCase();
    const folder = `${folderFor(from)}/`;
    const close = files.filter(
      ({ file }) => file.startsWith(folder) || file.toLowerCase().endsWith(`/${name}`),
    );
    const paths = close.map(({ file }) => posix.relative(`/${folder}`, `/${file}`));
    const namesakes = paths.filter((one) => posix.basename(one).toLowerCase() === name);
    return (
      nearest(posix.normalize(path), paths) ?? (namesakes.length === 1 ? namesakes[0] : undefined)
    );
  }

  function resolve({ type, value }: Reference, from: Entry | undefined): Target {
    if (type === 'name') return byName(value, from);
    const isFromRoot = value.startsWith('/');
    const mayNameFile = /[^/]$/.test(value) && !(isFromRoot && routes.find(value));
    const named = mayNameFile ? byPath(decodePath(value), from) : undefined;
    if (named) return named;
    return { type: 'url', url: isFromRoot ? value : resolveAgainst(value, from?.folderUrl || '/') };
  }

  return { attachments: attachments.all, resolve, byPath, nearPath: limitCalls(nearPath) };
}

function fault(rule: string, message: string): Target {
  return { type: 'fault', problem: { severity: 'warning', rule, message } };
}

function unpublished(name: string): Target {
  const message = `\`${name}\` is not published, so this is left without a link. Publish it, or remove the link.`;
  return fault('unpublished-link', message);
}

function ambiguous(name: string, candidates: readonly { file: string }[]): Target {
  const files = candidates.slice(0, 10).map(({ file }) => `\`${file}\``);
  const message = `\`${name}\` could be ${files.join(' or ')}. Give more of its path.`;
  return fault('ambiguous-link', message);
}
