/** Explains a text that differs from page to page as a format: fixed words, with fields between them. */

import { createStamper } from '@stampwork/rehype-query-slots';
import { findDays } from '../built/dates.js';
import { lettersOf } from '../built/survey.js';
import { byFrequency } from '../group-by.js';
import { addQuery, type Derivation } from './derivation.js';
import type { Scope } from './known.js';
import { median, shareOf } from './samples.js';

/** What one sample has in one place. */
export interface Value {
  text: string;
  scope: Scope;
}

/** Fixed text; a field, perhaps with a pattern; or what nothing explains, as each sample has it. */
export type Part = string | Field | { rest: string[] };

export interface Field {
  field: string;
  pattern?: string;
  /** The field that stands in where this one is empty. */
  otherwise?: string;
}

/** A part is accepted if it is right for this share of the samples. */
const enough = 0.8;
const dateTokens = 'yyyy MMMM MMM MM M d dd do EEEE EEE HH H h hh mm ss a yy'.split(' ');
/** Fields that are matched in their parts, or that say nothing of a page. */
const notWhole =
  /^(?:iso|date$|updated$|count$|wordCount$|currentPage$|pageCount$|status$|slug$|layout$|aliases$|lang|summary$|thumbnail$|look$)/;
/** A word, a number, a field that has been found, or any other character. */
const token = /\0[^\0]+\0|\d+(?:(?:st|nd|rd|th)\b)?|\p{L}+|[\s\S]/gu;

export function createDateParts(language: string): Derivation['datePartsOf'] {
  const format = dateTokens.map((name) => `{iso:${name}}`).join('|');
  const stamp = createStamper({ language }).toHtml(`<template data-format="${format}"></template>`);
  const known = new Map<string, Record<string, string>>();
  return (iso) => {
    const parts =
      known.get(iso) ??
      Object.fromEntries(
        stamp({ iso })
          .split('|')
          .map((part, at) => [dateTokens[at], part]),
      );
    known.set(iso, parts);
    return parts;
  };
}

/** A text with each of its page's own values, such as the title, as that field's name between NULs. */
export function markFields({ text, scope }: Value): string {
  const own = Object.entries(scope.fields)
    .filter(([name, value]) => value && value !== '/' && !notWhole.test(name))
    .filter(([name]) => name !== 'title' || scope.kind !== 'home');
  const isSame = ([, value]: [string, string]): boolean =>
    Math.abs(value.length - text.length) < 5 && plainSigns(value) === plainSigns(text);
  const [whole] = own.find(isSame) ?? [];
  if (whole) return `\0${whole}\0`;
  let pieces = [text];
  for (const [name, value] of own.sort((a, b) => b[1].length - a[1].length)) {
    if (value.length > text.length || (value.length < 6 && name !== 'title')) continue;
    const source = value.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/['‘’"“”]/g, '[\'‘’"“”]');
    const pattern = new RegExp(
      `${/^\w/.test(value) ? '(?<!\\w)' : ''}${source}${/\w$/.test(value) ? '(?!\\w)' : ''}`,
      'i',
    );
    pieces = pieces.flatMap((piece) =>
      piece.startsWith('\0')
        ? piece
        : piece.split(pattern).flatMap((one, at) => (at ? [`\0${name}\0`, one] : one)),
    );
  }
  return pieces.join('');
}

/** A text without what tools set in different ways: case, quotes, dashes and ellipses. */
function plainSigns(text: string): string {
  return text.toLowerCase().replace(/['"‘’“”…–—\u00a0 -]|\.{3}/g, '');
}

/** `isText` is false for an attribute, in which no number is taken for a count. */
export function explain(values: readonly Value[], isText: boolean, work: Derivation): Part[] {
  const rows = values.map((value) => markFields(value).match(token) ?? []);
  const dates: Field[] = [
    { field: 'isoDate' },
    { field: 'isoUpdated' },
    { field: 'isoUpdated', otherwise: 'isoDate' },
  ];
  const hasDigits = values.some(({ text }) => /\d/.test(text));
  const tries = dates
    .slice(0, hasDigits ? 3 : 1)
    .map((date) => explainRows(rows, values, date, isText, work));
  return joinParts(tries.reduce((a, b) => (b.score > a.score + 0.01 ? b : a)).parts);
}

/** Explains the tokens column by column, from the left and then from the right. */
function explainRows(
  rows: string[][],
  values: readonly Value[],
  date: Field,
  isText: boolean,
  work: Derivation,
): { parts: Part[]; score: number } {
  const isoOf = ({ fields }: Scope): string =>
    fields[date.field] || fields[date.otherwise ?? ''] || '';
  const showsDate =
    shareOf(
      values,
      ({ text, scope }) =>
        /^(?:group|year|month)$/.test(scope.kind) ||
        findDays(text).some(({ day, ifDayFirst }) =>
          [day, ifDayFirst].includes(isoOf(scope).slice(0, 10)),
        ),
    ) >= enough;
  const sample = values[0]?.text ?? '';
  const patterns = dateTokens
    .filter((name) => /\d:\d/.test(sample) || !/^[Hhmsa]/.test(name))
    .sort((a, b) => (/\d[-/]\d/.test(sample) ? Number(a === 'd') - Number(b === 'd') : 0));
  let score = 0;
  let counted: Field | undefined;

  function explainColumn(cells: (string | undefined)[]): Part | undefined {
    const fit = (expected: (scope: Scope) => string | undefined): number =>
      cells.filter(
        (cell, at) =>
          cell?.toLowerCase() === (expected((values[at] as Value).scope)?.toLowerCase() ?? 0),
      ).length / cells.length;
    const [usual] = byFrequency(cells);
    if (usual === undefined) return undefined;
    const fixed = shareOf(cells, (cell) => cell === usual);
    const isNumber = /^\d+$/.test(usual);
    const options: [Part, number][] = [];
    if (/^[\p{L}\d]/u.test(usual) && (showsDate || fixed < 1)) {
      for (const pattern of patterns)
        options.push([
          { ...date, pattern },
          fit((scope) => work.datePartsOf(isoOf(scope))[pattern]),
        ]);
    }
    if (isNumber && isText) {
      for (const field of ['count', 'currentPage', 'pageCount', 'wordCount']) {
        if (fixed < 1 || usual !== '1')
          options.push([{ field }, fit(({ fields }) => fields[field])]);
      }
    }
    const forms = fixed < 1 && counted && pluralForms(cells, values, counted.field);
    if (forms) options.push([{ field: counted?.field ?? '', pattern: forms }, 1]);
    options.push([usual.startsWith('\0') ? { field: usual.slice(1, -1) } : usual, fixed]);
    const [part, share] = options.reduce((a, b) => (b[1] > a[1] ? b : a));
    const estimate =
      (isNumber && isText && share < 1 && typeof part === 'string') || share < enough
        ? estimateOf(cells, values, work)
        : undefined;
    if (share < enough && !estimate) return undefined;
    score += estimate ? enough : share;
    const found = (isText && estimate) || (share >= enough ? part : undefined);
    if (isNumber && typeof found === 'object' && 'field' in found && !found.pattern)
      counted = found;
    return found;
  }

  const length = median(rows.map((row) => row.length));
  const [left, right]: [Part[], Part[]] = [[], []];
  while (left.length < length) {
    const part = explainColumn(rows.map((row) => row[left.length]));
    if (!part) break;
    left.push(part);
  }
  if (left.length === length && shareOf(rows, (row) => row.length === length) >= enough)
    return { parts: left, score };
  const fromEnd = (row: string[]): string | undefined =>
    row.slice(left.length).at(-1 - right.length);
  while (left.length + right.length < length) {
    const part = explainColumn(rows.map(fromEnd));
    if (!part) break;
    right.unshift(part);
  }
  // Parts of a date beside what is unexplained are chance, or parts of another date.
  const isLoose = (part: Part | undefined): boolean =>
    part !== undefined &&
    (typeof part === 'string' ? /^[-/.:\d]/.test(part) : 'pattern' in part && !showsDate);
  while (isLoose(left.at(-1))) left.pop();
  while (isLoose(right[0])) right.shift();
  const rest = rows.map((row, at) =>
    row
      .slice(left.length, row.length - right.length)
      .map((cell) => (cell.startsWith('\0') ? values[at]?.scope.fields[cell.slice(1, -1)] : cell))
      .join(''),
  );
  return { parts: [...left, { rest }, ...right], score: score / 2 };
}

/** Such as `post|posts`, if a word has one form where a number is 1, and another elsewhere. */
function pluralForms(
  cells: (string | undefined)[],
  values: readonly Value[],
  field: string,
): string | undefined {
  const forms = [true, false].map(
    (isOne) =>
      new Set(cells.filter((_, at) => (values[at]?.scope.fields[field] === '1') === isOne)),
  );
  const words = forms.flatMap((set) => [...set]);
  return forms.every(({ size }) => size === 1) &&
    words.every((word) => /^\p{L}+$/u.test(word ?? ''))
    ? words.join('|')
    : undefined;
}

/** Tools count words in their own ways, so a number that grows with the body is its length or its reading time. */
function estimateOf(
  cells: (string | undefined)[],
  values: readonly Value[],
  work: Derivation,
): Field | undefined {
  if (values.length < 3 || shareOf(cells, (cell) => /^\d+$/.test(cell ?? '')) < enough)
    return undefined;
  if (values.some(({ text }) => /\d[.,]\d|\dk|\d[-/:]\d/.test(text) && text.length < 20))
    return undefined;
  const pairs = values.map(
    ({ scope }, at) => [Number(scope.fields.wordCount), Number(cells[at])] as const,
  );
  const ratio = median(pairs.map(([words, number]) => words / number).filter(Number.isFinite));
  const fits = shareOf(
    pairs,
    ([words, number]) => Math.abs(words / ratio - number) <= Math.max(1, number * 0.35),
  );
  if (fits < 0.7) return undefined;
  if (ratio > 0.5 && ratio < 2) return { field: 'wordCount' };
  if (ratio < 60 || ratio > 1000) return undefined;
  work.settings.readingSpeed ??= Math.round(ratio);
  return { field: 'readingTime' };
}

/** A text that is the same everywhere may still hold a total, such as the number of posts. */
export function explainTotal(
  text: string,
  linkNearby: string | undefined,
  work: Derivation,
): Part[] {
  const { posts, terms, results } = work.known;
  const [, before = '', number, after = ''] = /^(\D{0,30})(\d+)(\D{0,30})$/.exec(text) ?? [];
  const totals = [
    ['posts', posts.length] as const,
    ...[...terms].map(([name, urls]) => [name, urls.length] as const),
  ];
  const linked = results.get(linkNearby ?? '');
  const wanted =
    linked?.kind === 'terms' ? linked.taxonomy : linked?.kind === 'archive' ? 'posts' : undefined;
  const isBare = !lettersOf(before + after);
  const [name] =
    totals.find(([one, total]) =>
      one === wanted && isBare
        ? Math.abs(total - Number(number)) <= total / 5
        : total > 4 &&
          String(total) === number &&
          (isBare || (one === 'posts' && !after.startsWith('.'))),
    ) ?? [];
  if (!name) return [text];
  const query =
    name === 'posts' ? 'all-published-posts' : addQuery(work, `all-${name}`, { source: name });
  return [before, { field: `site.counts.${query}` }, after].filter(Boolean);
}

/** Joins fixed texts, and the parts of one date. */
function joinParts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  const isDate = (part: Part | undefined): part is Field =>
    typeof part === 'object' && 'field' in part && part.field.startsWith('iso');
  for (const part of parts) {
    const [before, last] = [joined.at(-2), joined.at(-1)];
    if (typeof part === 'string' && typeof last === 'string') joined.splice(-1, 1, last + part);
    else if (
      isDate(part) &&
      isDate(before) &&
      typeof last === 'string' &&
      /^[^a-z'{}]{1,3}$/i.test(last)
    ) {
      joined.splice(-2, 2, { ...before, pattern: `${before.pattern}${last}${part.pattern}` });
    } else joined.push(part);
  }
  return joined;
}

/** The parts as the value of `data-format`. Braces in fixed text would be read as a field. */
export function printFormat(parts: readonly (string | Field)[]): string {
  return parts
    .map((part) =>
      typeof part === 'string'
        ? part.replace(/[{}]/g, '')
        : `{${part.field}${part.pattern ? `:${part.pattern}` : ''}}`,
    )
    .join('');
}
