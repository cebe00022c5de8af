import { hashOfPath, memoize, stateMemo } from '@stampwork/cache';
import { attempt, hash } from '@stampwork/files';
import type { Settings } from '@stampwork/settings';
import { type BodyReads, bodyReads } from './body-reads.js';
import { type QueryReads, queryReads } from './query-reads.js';
import { createRecorder, type Recorder } from './recorder.js';
import { type RenderedSite, type SubjectReads, subjectReads } from './subject-reads.js';
import { type UrlReads, urlReads } from './url-reads.js';

/** The site as producers see it. Each of its functions records what it gives. */
export interface Site extends SubjectReads, BodyReads, QueryReads, UrlReads {
  settings: Settings;
  /** Changes with the settings, the data files and the plugins, on which every product depends. */
  version: string;
  recorder: Recorder;
  /** For planning routes, and for versions and messages. A product must not depend on it. */
  unrecorded: RenderedSite;
  /** The hash of a file, or of the names in a folder, by its absolute path. */
  hashOf(path: string): string;
  sizeOf(path: string): number;
}

export function createSite(rendered: RenderedSite): Site {
  const { index, plugins, cache, prefetch } = rendered;
  const { layers: _, ...settings } = index.settings;
  const recorder = createRecorder();
  const subjects = subjectReads(rendered, recorder);

  /** Makes a function that gives, and records, a text about a file. */
  function ofFile(kind: string, look: (path: string) => string): (path: string) => string {
    const versionOf = memoize(look);
    const read = recorder.define(kind, versionOf);
    return (path) => {
      read(path);
      return versionOf(path);
    };
  }
  const sizeOf = ofFile('size', (path) =>
    String(attempt(() => stateMemo(cache.store('sizes'), path, ({ size }) => size, prefetch)) ?? 0),
  );

  return {
    settings: index.settings,
    version: hash(
      JSON.stringify(settings, (_, value) => (value instanceof Map ? [...value] : value)),
      index.data.version,
      plugins?.version ?? '',
      // Whether a book is published depends on its query, and many lists link to one.
      index.languageSites.flatMap(({ books }) => books.map(({ url }) => url)).join(' '),
    ),
    recorder,
    unrecorded: rendered,
    ...subjects,
    ...bodyReads(rendered, recorder, subjects),
    ...queryReads(rendered, recorder, subjects),
    ...urlReads(rendered, recorder, subjects),
    hashOf: ofFile('file', (path) => hashOfPath(cache.store('file-hashes'), path)),
    sizeOf: (path) => Number(sizeOf(path)),
  };
}
