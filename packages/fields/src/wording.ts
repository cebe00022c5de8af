import type { Entry } from '@stampwork/content';
import type { ParsedDate } from '@stampwork/files';
import { type List, termOf } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import type { Element } from 'hast';
import { find, html } from 'property-information';

/** The text that Stampwork itself puts on pages, in one language. */
export interface Wording {
  /** An English phrase, or what the language's `words` have for it. */
  translate(phrase: string): string;
  date(date: ParsedDate): string;
  /** `2024`, or `March 2024`. */
  period(year: number, month?: number): string;
  title(list: List): string;
  /** The part of a list's title that sets it apart from its parent. */
  shortTitle(list: List): string;
  /** A language's name in that language, unless the settings give one. */
  nameOf(language: Language): string;
}

/** A list's `_index.md`, if that sets its title. */
export function titledIntroOf({ intro }: List): Entry | undefined {
  return intro?.fields.has('title') && !intro.untitled ? intro : undefined;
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

  function shortTitle(list: List): string {
    switch (list.kind) {
      case 'home':
        return list.selection?.title ? translate(list.selection.title) : siteName;
      case 'query':
        return translate(list.selection.title ?? titleFromName(list.selection.query));
      case 'archive':
        return translate('Archive');
      case 'terms':
        return translate(list.taxonomy.title ?? titleFromName(list.taxonomy.name));
      case 'term':
        return list.label;
      case 'year':
        return String(list.year);
      case 'month':
        return month(list.year, list.month);
    }
  }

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
    date: (date) => day(date.year, date.month, date.day),
    period: (year, month) => (month ? monthOfYear(year, month) : String(year)),
    title(list) {
      const intro = titledIntroOf(list);
      if (intro) return intro.title.text;
      if (list.kind === 'month') return monthOfYear(list.year, list.month);
      const term = list.kind === 'year' && termOf(list);
      return term ? `${term.label}, ${shortTitle(list)}` : shortTitle(list);
    },
  };
}

function titleFromName(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
}

type Translate = Wording['translate'];

/**
 * Applies `data-translate`: to an element's own text or, with a value, to the attributes named. A
 * format that sets one of those is translated too.
 */
export function translateElement(node: Element, translate: Translate): void {
  const { dataTranslate, ...properties } = node.properties;
  if (dataTranslate === undefined) return;
  node.properties = properties;

  function change(attribute: string, how: Translate): void {
    const { property } = find(html, attribute);
    const value = properties[property];
    if (typeof value === 'string') properties[property] = how(value);
  }
  const ofFormat: Translate = (format) => translateFormat(format, translate);

  const names = String(dataTranslate).match(/\S+/g);
  for (const name of names ?? []) {
    change(name, translate);
    change(`data-format-${name}`, ofFormat);
  }
  if (names) return;

  change('data-format', ofFormat);
  for (const child of node.children) {
    if (child.type === 'text') child.value = translateText(child.value, translate);
  }
}

/** Keeps the spaces at either end. */
function translateText(text: string, translate: Translate): string {
  return text.replace(/\S(?:.*\S)?/s, (phrase) => translate(phrase.replace(/\s+/g, ' ')));
}

/** Looks up a whole format, or else each of its texts, and each pattern after a field's name. */
function translateFormat(format: string, translate: Translate): string {
  if (!format.includes('{')) return format;
  const whole = translate(format);
  if (whole !== format && whole.includes('{')) return whole;
  return format.replace(
    /(\{[^{}:]*:)([^{}]+)\}|\{[^{}]*\}|([^{}]+)/g,
    (all, start, pattern, text) => {
      if (pattern) return `${start}${translate(pattern)}}`;
      return text ? translateText(text, translate) : all;
    },
  );
}
