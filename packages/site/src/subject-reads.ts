/** What a producer can read of an entry or a list. */

import { type Cache, memoize, once, type StatPrefetch } from '@stampwork/cache';
import { type Entry, frontmatterOf } from '@stampwork/content';
import { hash, type Value } from '@stampwork/files';
import type { Linker } from '@stampwork/links';
import type { RenderedBodies, RenderOptions } from '@stampwork/markdown';
import type { PluginFiles } from '@stampwork/plugins';
import {
  idOfList,
  isList,
  itemsOf,
  type LanguageSite,
  type List,
  type SiteIndex,
} from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import type { Recorder } from './recorder.js';

/** A site's index with its bodies, and where their links lead. */
export interface RenderedSite extends RenderedBodies {
  index: SiteIndex;
  links: Linker;
  plugins: PluginFiles | undefined;
  cache: Cache;
  prefetch?: StatPrefetch;
  sourceOf?: RenderOptions['sourceOf'];
}

/** What a page can be about. */
export type Subject = Entry | List;

export interface SubjectReads {
  /**
   * Records all that describes a subject: its title, dates, URL, terms, feed and the links in its
   * frontmatter. What it lists, and the keys of its frontmatter, are read by the functions below.
   */
  read<T extends Subject>(subject: T): T;
  /** The value of a frontmatter key, by its name in lower case. */
  keyOf(entry: Entry, name: string): Value | undefined;
  /** The whole frontmatter. */
  matterOf(entry: Entry): Record<string, unknown>;
  childrenOf(subject: Subject): readonly Subject[];
  /** How many items the pages of a subject list. */
  countOf(subject: Subject): number;
  /** The text by which a subject is known from one build to the next. */
  idOf(subject: Subject): string;
  /** A text that changes with all that `read` records. */
  versionOf(subject: Subject): string;
  /** Adds a kind of read whose version is a function of one subject. */
  defineRead<T extends Subject>(
    kind: string,
    describe: (subject: T) => string,
  ): (subject: T) => void;
  languageSiteOf(language: Language): LanguageSite;
}

export function subjectReads({ index, links }: RenderedSite, recorder: Recorder): SubjectReads {
  const { entries, languageSites } = index;
  const languageSiteOf = memoize(
    (language: Language) => languageSites.find((one) => one.language === language) as LanguageSite,
  );
  const idOf = memoize(
    (subject: Subject) =>
      `${subject.language.code} ${isList(subject) ? idOfList(subject) : subject.file}`,
  );
  const byId = once(() => {
    const subjects = [...entries, ...languageSites.flatMap(({ lists }) => lists)];
    return new Map(subjects.map((subject) => [idOf(subject), subject]));
  });

  function defineRead<T extends Subject>(
    kind: string,
    describe: (subject: T) => string,
  ): (subject: T) => void {
    const read = recorder.define(kind, (id) => {
      const subject = byId().get(id);
      return subject ? describe(subject as T) : 'gone';
    });
    let last: { subject: T; id: string } | undefined;
    return (subject) => {
      if (last?.subject !== subject) last = { subject, id: idOf(subject) };
      read(last.id);
    };
  }

  // These two name what they leave out, so that a new property of an entry or a list counts at once.
  function describeEntry(entry: Entry): string {
    const {
      fields,
      parent,
      children,
      language,
      hash: _,
      text,
      ...rest
    } = entry as Entry & {
      text?: string;
    };
    const { taxonomies, termsOf, feeds } = languageSiteOf(language);
    const { links: inText, thumbnail, enclosure, paths } = links.linksOf(entry);
    let version = `${JSON.stringify(rest)} ${fields.has('title')} ${parent?.file}`;
    version += ` ${feeds.bySubject.get(entry)?.url} ${thumbnail?.url} ${enclosure?.url}`;
    for (const { url } of inText) version += ` ${url}`;
    for (const [typed, { url, source }] of paths) version += ` ${typed} ${url} ${source?.file}`;
    for (const name of taxonomies.keys()) {
      for (const { id, label, url } of termsOf(entry, name))
        version += `\n${name} ${id} ${url} ${label}`;
    }
    return version;
  }

  function describeList(list: List): string {
    const { entries, children, parent, intro, language, selection, taxonomy, ...rest } =
      list as List & Partial<Record<'selection' | 'taxonomy', unknown>>;
    return JSON.stringify([rest, intro && versionOf(intro), parent && versionOf(parent)]);
  }

  const versionOf = memoize((subject: Subject): string =>
    hash(isList(subject) ? describeList(subject) : describeEntry(subject)),
  );
  const readSubject = defineRead('subject', versionOf);
  const readChildren = defineRead('children', ({ children }) => children.map(idOf).join('\n'));
  const readCount = defineRead('count', (subject) => String(itemsOf(subject).length));
  const readMatter = defineRead('matter', (entry: Entry) => JSON.stringify(frontmatterOf(entry)));

  // Templates ask for many keys that no file has. Such a key is one read for all entries.
  const usedKeys = once(() => {
    const keys = new Set<string>();
    for (const { fields } of entries) for (const key of fields.keys()) keys.add(key);
    return keys;
  });
  const readUnusedKey = recorder.define('unused-key', (name) => String(usedKeys().has(name)));
  const readKey = recorder.define('key', (key) => {
    const [name = '', id = ''] = key.split('\0');
    const entry = byId().get(id) as Entry | undefined;
    return JSON.stringify(entry?.fields.get(name)?.value) ?? '';
  });

  return {
    idOf,
    versionOf,
    defineRead,
    languageSiteOf,
    read(subject) {
      readSubject(subject);
      return subject;
    },
    keyOf(entry, name) {
      if (usedKeys().has(name)) readKey(`${name}\0${idOf(entry)}`);
      else readUnusedKey(name);
      return entry.fields.get(name)?.value;
    },
    matterOf(entry) {
      readMatter(entry);
      return frontmatterOf(entry);
    },
    childrenOf(subject) {
      readChildren(subject);
      return subject.children;
    },
    countOf(subject) {
      readCount(subject);
      return itemsOf(subject).length;
    },
  };
}
