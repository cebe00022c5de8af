import { posix } from 'node:path';
import { didYouMean, nearest } from '@stampwork/problems';
import { type Attachment, folderOf, locationOf, markdownExtension } from '../entries/discover.js';
import type { Entry } from '../entries/types.js';
import type { Settings } from '../settings/settings.js';
import { toSegment } from '../urls/slug.js';
import type { Attachments } from './attachments.js';

/** What a name or a path in a body stands for. */
export type Target =
  | { url: string; entry?: Entry; fault?: undefined }
  | { url?: undefined; entry?: undefined; fault: string };

/** Resolves links that name files, not URLs. All paths here are literal, not percent-encoded. */
export interface References {
  /** A path relative to the file of `from`, or from the content. Nothing if no such file is known. */
  byPath(path: string, from: Entry | undefined): Target | undefined;
  /** The name in `[[name]]`: a logical path, a title, or a file's name. */
  byName(name: string, from: Entry | undefined): Target;
  /** A file whose path differs from this one only by a slip. */
  nearPath(path: string, from: Entry): string | undefined;
}

function lazyIndex<T>(items: readonly T[], keysOf: (item: T) => string[]): () => Map<string, T[]> {
  let index: Map<string, T[]> | undefined;
  return () => {
    if (index) return index;
    index = new Map();
    for (const item of items) {
      for (const key of new Set(keysOf(item))) index.get(key)?.push(item) ?? index.set(key, [item]);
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
): References {
  const byLogicalPath = lazyIndex(entries, ({ logicalPath }) => [logicalPath]);
  const byTitleOrName = lazyIndex(entries, ({ title, logicalPath, dated }) => [
    toSegment(title.text),
    ...endings(logicalPath),
    ...(dated ? [toSegment(dated.slug)] : []),
  ]);
  const filesByName = lazyIndex(attachments.all, ({ file }) => endings(file));
  const folderFor = (from: Entry | undefined): string => (from ? folderOf(from.file) : 'content');

  function toEntry(name: string, candidates: readonly Entry[], from: Entry | undefined): Target {
    const live = candidates.filter((entry) => entry.live);
    const [entry, ...others] =
      [from?.language, settings.languages[0]]
        .map((language) => live.filter((one) => one.language === language))
        .find((found) => found.length > 0) ?? live;
    if (!entry) return unpublished(name);
    return others.length > 0 ? ambiguous(name, [entry, ...others]) : { url: entry.url, entry };
  }

  function toFile(name: string, attachment: Attachment, from: Entry | undefined): Target {
    const url = attachments.publish(attachment, from);
    return url === undefined ? unpublished(name) : { url };
  }

  function byPath(path: string, from: Entry | undefined): Target | undefined {
    const file = path.startsWith('/')
      ? posix.join('content', path.replace(/^\/content\//, ''))
      : posix.join(folderFor(from), path);
    if (!markdownExtension.test(path)) {
      const attachment = attachments.find(file);
      return attachment && toFile(path, attachment, from);
    }
    const { logicalPath, language } = locationOf(file, settings);
    const found = file.startsWith('../') ? undefined : byLogicalPath().get(logicalPath);
    // `post.md` is the post in the reader's language; `post.de.md` asks for one.
    const asked = found?.filter(
      (one) => one.language === language && language !== settings.languages[0],
    );
    return found && toEntry(path, asked?.length ? asked : found, from);
  }

  function byName(name: string, from: Entry | undefined): Target {
    const key = toSegment(name.replace(/^\/+|\/+$/g, '').replace(markdownExtension, ''));
    const exact = name.includes('/')
      ? byLogicalPath().get(key.replace(/\/(?:_?index|article)$/, ''))
      : undefined;
    const found = exact ?? byTitleOrName().get(key);
    if (found) return toEntry(name, found, from);

    const near = byPath(name, from) ?? byPath(`assets/${name}`, from) ?? byPath(`${name}.md`, from);
    const [file, ...others] = filesByName().get(key) ?? [];
    if (near) return near;
    if (file)
      return others.length > 0 ? ambiguous(name, [file, ...others]) : toFile(name, file, from);

    const titles = entries
      .filter(({ live }) => live)
      .flatMap(({ title, logicalPath }) => [title.text, logicalPath]);
    const match = nearest(name, titles);
    const cure = match ? didYouMean(name, [match]) : 'Give the title or the path of one.';
    return { fault: `No page or file is named \`${name}\`. ${cure}` };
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
    const paths = close.map(({ file }) => posix.relative(folder, file));
    return (
      nearest(posix.normalize(path), paths) ??
      paths.find((one) => posix.basename(one).toLowerCase() === name)
    );
  }

  return { byPath, byName, nearPath };
}

function unpublished(name: string): Target {
  return {
    fault: `\`${name}\` is not published, so this is left without a link. Publish it, or remove the link.`,
  };
}

function ambiguous(name: string, candidates: readonly { file: string }[]): Target {
  const files = candidates.slice(0, 10).map(({ file }) => `\`${file}\``);
  return { fault: `\`${name}\` could be ${files.join(' or ')}. Give more of its path.` };
}
