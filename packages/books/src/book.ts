import { createHash } from 'node:crypto';
import { ancestorsOf, type Entry } from '@stampwork/content';
import { authorsOf, type FieldContext, plainTitleOf, termsToDefine } from '@stampwork/fields';
import type { SiteFile } from '@stampwork/files';
import type { Term } from '@stampwork/markdown';
import type { Language } from '@stampwork/settings';

/** The entries and metadata that a book is made from. */
export interface BookRequest {
  /**
   * Identifies it among the site's books. It stays the same when the title or the chapters change.
   */
  key: string;
  title: string;
  description?: string | undefined;
  language: Language;
  entries: readonly Entry[];
  cover?: SiteFile | undefined;
}

export interface Chapter {
  /** The id of its section, and the name of its file. */
  id: string;
  entry: Entry;
  title: string;
  /** How deep it is nested in the contents, from 0. */
  depth: number;
  authors: string[];
}

/** A book's metadata and list of chapters, without their text. */
export interface Book extends Omit<BookRequest, 'key' | 'entries'> {
  identifier: string;
  /** The language of its chapters, if they share one. */
  textLanguage: Entry['textLanguage'];
  /** The names of its authors, those with the most chapters first. */
  authors: string[];
  /** The time of its latest date or update, in milliseconds since 1970. */
  modified: number | undefined;
  chapters: Chapter[];
  /** The glossary terms that it uses, in alphabetical order. */
  terms: Term[];
}

export function outlineBook(
  { key, entries, ...request }: BookRequest,
  context: FieldContext,
): Book {
  const { language } = request;
  const { site } = context;

  let open: Entry[] = [];
  const chapters = entries.map((entry, index): Chapter => {
    const ancestors = ancestorsOf(site.read(entry)).map(site.read);
    open = [...open.filter((one) => ancestors.includes(one)), entry];
    return {
      id: `chapter-${index + 1}`,
      entry,
      title: plainTitleOf(entry, context),
      depth: open.length - 1,
      authors: authorsOf(entry, context).map(({ name }) => name),
    };
  });

  const defined = new Set<string>();
  const terms = entries.flatMap((entry) => {
    const body = site.bodyOf(entry)?.body;
    return body ? termsToDefine(body, site, defined) : [];
  });
  const { compare } = new Intl.Collator([language.code, 'en']);
  const times = entries.flatMap(({ date, updated }) => (updated ?? date)?.time ?? []);
  const [shared, other] = new Map(entries.map(({ textLanguage: one }) => [one.code, one])).values();
  return {
    ...request,
    identifier: uuidOf(`${site.settings.ownUrl}${language.prefix}/#${key}`),
    textLanguage: (!other && shared) || { code: language.code, direction: language.direction },
    authors: byFrequency(chapters.flatMap(({ authors }) => authors)),
    modified: times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : undefined,
    chapters,
    terms: terms.sort((a, b) => compare(a.name, b.name)),
  };
}

/** When a book was last changed, as `2026-01-31T09:00:00Z`. One without dates gets a fixed time. */
export function timestampOf({ modified = Date.UTC(2000, 0) }: Book): string {
  return new Date(modified).toISOString().replace(/\.\d+/, '');
}

function byFrequency(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

const urlNamespace = Buffer.from('6ba7b8119dad11d180b400c04fd430c8', 'hex');

/** The version 5 UUID of a URL, by RFC 9562. */
function uuidOf(url: string): string {
  const bytes = createHash('sha1').update(urlNamespace).update(url).digest();
  bytes[6] = (bytes.readUInt8(6) & 0x0f) | 0x50;
  bytes[8] = (bytes.readUInt8(8) & 0x3f) | 0x80;
  return bytes.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, 'urn:uuid:$1-$2-$3-$4-');
}
