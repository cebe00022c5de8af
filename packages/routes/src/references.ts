import { posix } from 'node:path';
import {
  type Attachment,
  type Entry,
  folderOf,
  locationOf,
  markdownExtension,
} from '@stampwork/content';
import { didYouMean, nearest } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { encodePath, toSegment, trimSlashes } from '@stampwork/urls';
import type { Attachments } from './attachments.js';
import { limitCalls } from './limit-calls.js';

/** What a name or a path in a body stands for. */
export type Target =
  | { url: string; entry?: Entry; fault?: undefined }
  | { url?: undefined; entry?: undefined; fault: string };

/** Resolves links that name files, not URLs. All paths here are literal, not percent-encoded. */
export interface References {
  /**
   * A path relative to the file of `from`, or from the content. Nothing if no such file is known.
   */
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
): References {
  const byLogicalPath = lazyIndex(entries, ({ logicalPath }) => [logicalPath]);
  const byTitleOrName = lazyIndex(entries, ({ title, logicalPath, dated }) => [
    toSegment(title.text),
    ...endings(logicalPath),
    ...(dated ? [toSegment(dated.slug)] : []),
  ]);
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
    const live = shown.some(({ hash }) => hash) ? shown.filter(({ hash }) => hash) : shown;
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

  /** The site's `assets/` may stand in `content/`, where an editor's paths lead to it. */
  function toAsset(file: string): Target | undefined {
    const name = file.slice('content/assets/'.length);
    const isAsset = settings.layers[0]?.assets.get(name)?.file === file;
    return isAsset ? { url: encodePath(`/assets/${name}`.normalize()) } : undefined;
  }

  function byPath(path: string, from: Entry | undefined): Target | undefined {
    const file = path.startsWith('/')
      ? posix.join('content', path.replace(/^\/content\//, ''))
      : posix.join(folderFor(from), path);
    if (!markdownExtension.test(path)) {
      const attachment = attachments.find(file);
      return attachment ? toFile(path, attachment, from) : toAsset(file);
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

    const match = nearName(name);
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
    const paths = close.map(({ file }) => posix.relative(`/${folder}`, `/${file}`));
    const namesakes = paths.filter((one) => posix.basename(one).toLowerCase() === name);
    return (
      nearest(posix.normalize(path), paths) ?? (namesakes.length === 1 ? namesakes[0] : undefined)
    );
  }

  return { byPath, byName, nearPath: limitCalls(nearPath) };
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
