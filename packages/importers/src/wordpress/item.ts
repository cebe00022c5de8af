/** A post, page, attachment or menu item, without its body and comments. */
export interface Item {
  /** Its place among all the records of the export. */
  position: number;
  id: string;
  parent: string;
  type: string;
  status: string;
  title: string;
  excerpt: string;
  slug: string;
  link: string;
  guid: string;
  author: string;
  /** As `2020-01-02 03:04:05`, in the site's zone and in UTC. */
  date: [local: string, utc: string];
  modified: [local: string, utc: string];
  order: number;
  hasPassword: boolean;
  /** The mark by which a plugin kept some of it for members or subscribers. */
  restriction: string | undefined;
  /** The ids of the synced patterns that it shows. */
  patterns: string[];
  /** Its language and its group of translations, on a blog that has several languages. */
  language: string | undefined;
  translationKey: string | undefined;
  /** The languages that qTranslate's markers name in it. */
  inlineLanguages: string[];
  /** How many pages `<!--nextpage-->` split it into. */
  pages: number;
  fileUrl: string;
  terms: Term[];
  /** The custom fields that the import has a use for. */
  meta: Record<string, string[]>;
}

export interface Term {
  taxonomy: string;
  slug: string;
  name: string;
  parent?: string;
  description?: string;
}

function timeOf(text: string): number {
  return text.startsWith('0000') ? Number.NaN : Date.parse(`${text.replace(' ', 'T')}Z`);
}

/** A date in the site's own time, with its offset from UTC. A draft may have no date at all. */
export function isoDate([local, utc]: Item['date']): string | undefined {
  const time = timeOf(local) || timeOf(utc);
  if (Number.isNaN(time)) return undefined;
  const typed = new Date(time).toISOString().slice(0, 19);
  const minutes = Math.round((time - timeOf(utc)) / 60_000);
  // No zone is further than 14 hours from UTC. A greater gap means that one date was edited.
  if (!minutes || Math.abs(minutes) > 14 * 60) return `${typed}Z`;
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${typed}${minutes < 0 ? '-' : '+'}${offset}`;
}
