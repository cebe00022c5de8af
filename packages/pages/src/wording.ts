import type { List } from '@stampwork/content';
import type { ParsedDate } from '@stampwork/files';
import type { Language } from '@stampwork/settings';

/** The text that Stampwork itself puts on pages, in one language. */
export interface Wording {
  /** An English phrase, or what the language's `words` have for it. */
  translate(phrase: string): string;
  date(moment: ParsedDate): string;
  /** A list's title, and the part of it that sets it apart from its parent. */
  title(list: List): string;
  shortTitle(list: List): string;
  /** A language's name in that language, unless the settings give one. */
  nameOf(language: Language): string;
}

export function createWording({ code, words, siteName }: Language): Wording {
  const translate = (phrase: string): string =>
    (Object.hasOwn(words, phrase) && words[phrase]) || phrase;

  function formatter(
    options: Intl.DateTimeFormatOptions,
  ): (year: number, month?: number, day?: number) => string {
    const known = new Map<number, string>();
    let format: Intl.DateTimeFormat | undefined;
    return (year, month = 1, day = 1) => {
      // The second locale keeps the machine's own from standing in for an unknown language.
      format ??= new Intl.DateTimeFormat([code, 'en'], { ...options, timeZone: 'UTC' });
      const time = Date.UTC(year, month - 1, day);
      const text = known.get(time) ?? format.format(time);
      known.set(time, text);
      return text;
    };
  }

  const day = formatter({ dateStyle: 'long' });
  const month = formatter({ month: 'long', calendar: 'gregory' });
  const monthOfYear = formatter({ month: 'long', year: 'numeric', calendar: 'gregory' });

  const shortTitles: Record<List['kind'], (list: List) => string> = {
    home: () => siteName,
    archive: () => translate('Archive'),
    terms: ({ taxonomy }) => translate(taxonomy === 'tags' ? 'Tags' : 'Series'),
    term: ({ label = '' }) => label,
    year: ({ year }) => String(year),
    month: (list) => month(list.year ?? 0, list.month),
  };
  const shortTitle = (list: List): string => shortTitles[list.kind](list);

  const names = new Map<string, string>();
  function nameOf({ name, code }: Language): string {
    const found =
      name ??
      names.get(code) ??
      new Intl.DisplayNames([code, 'en'], { type: 'language' }).of(code) ??
      code;
    names.set(code, found);
    return found;
  }

  return {
    translate,
    shortTitle,
    nameOf,
    date: (moment) => day(moment.year, moment.month, moment.day),
    title(list) {
      if (list.kind === 'month') return monthOfYear(list.year ?? 0, list.month);
      return list.kind === 'year' && list.label ? `${list.label}, ${list.year}` : shortTitle(list);
    },
  };
}
