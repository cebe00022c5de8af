import { memoize, stateMemo, type VersionOf } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { attempt, hash } from '@stampwork/files';
import { type StoredBody, versionOfDependency } from '@stampwork/markdown';
import type { Problem } from '@stampwork/problems';
import type { Resolved } from '@stampwork/routes';
import type { Pictures } from './pictures.js';
import type { RenderContext } from './types.js';

/**
 * Something that a page read, and that can change while the index stays the same: an entry's body
 * or backlinks, a glossary term, the image at a URL, or the bytes or the size of a file.
 */
export type Read = `${'body' | 'backlinks' | 'term' | 'image' | 'file' | 'size'}:${string}`;

/** What is noted down while one page is made: what it read, and what is wrong with it. */
export type Note = Read | Problem;

/** Collects notes for whichever page is being made. Pages are made one at a time. */
export interface Recorder {
  note(note: Note): void;
  /** Runs `work`, and adds to `notes` all that is noted meanwhile. */
  collect<T>(notes: Note[], work: () => T): T;
  /** What was noted outside any page, as when a template was compiled. */
  readonly shared: readonly Note[];
}

export function createRecorder(): Recorder {
  const shared: Note[] = [];
  let current = shared;
  return {
    shared,
    note: (note) => void current.push(note),
    collect(notes, work) {
      const outer = current;
      current = notes;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

export function readsIn(notes: readonly Note[]): Read[] {
  return notes.filter((note) => typeof note === 'string');
}

export function problemsIn(notes: readonly Note[]): Problem[] {
  return notes.filter((note) => typeof note !== 'string');
}

/** Gives the present version of each kind of `Read`. */
export function createVersions(
  { glossary, bodies, links, cache, prefetch }: RenderContext,
  pictures: Pictures,
  entryOf: (file: string) => Entry | undefined,
): VersionOf {
  function withImages(body: StoredBody | undefined, found: readonly Resolved[]): string {
    let version = body?.version ?? '';
    for (const { link, url } of found) {
      if (url && link.kind === 'image') version += pictures.versionOf(url);
    }
    return version;
  }

  const ofEntry =
    (version: (entry: Entry) => string) =>
    (file: string): string => {
      const entry = entryOf(file);
      return entry ? version(entry) : '';
    };

  const kinds: Record<string, (name: string) => string> = {
    body: ofEntry((entry) => withImages(bodies.get(entry), links.linksInBody(entry))),
    backlinks: ofEntry((entry) =>
      hash(
        links
          .linksTo(entry)
          .map(({ file }) => file)
          .join('\n'),
      ),
    ),
    term: (name) => withImages(glossary.get(name), links.linksInTerm(name)),
    image: pictures.versionOf,
    file: (path) => versionOfDependency(cache, path),
    size: (path) =>
      String(
        attempt(() => stateMemo(cache.store('sizes'), path, ({ size }) => size, prefetch)) ?? 0,
      ),
  };

  return memoize((read) => {
    const colon = read.indexOf(':');
    return kinds[read.slice(0, colon)]?.(read.slice(colon + 1)) ?? '';
  });
}
