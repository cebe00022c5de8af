/** Tera's operators, tests and filters that need nothing but their arguments. */

import { type Table, tableOf } from '../../markdown/site/values.js';
import { renderMarkdown } from '../../shortcodes/placeholders.js';
import {
  compare,
  contains,
  escapeHtml,
  Html,
  isEqual,
  isRecord,
  isTruthy,
  lengthOf,
  memberOf,
  pathIn,
  type TemplateFunction,
  toList,
  toText,
  withPattern,
} from '../../templates/values.js';
import { slugify } from '../slugs.js';

type Functions = Record<string, TemplateFunction>;

function ofText(run: (text: string, named: Table) => unknown): TemplateFunction {
  return (value, named) => run(toText(value), tableOf(named));
}

function ofList(run: (items: unknown[], named: Table) => unknown): TemplateFunction {
  return (value, named) => run(toList(value), tableOf(named));
}

const operators: Functions = {
  list: (...items) => items,
  table: (...pairs) => Object.fromEntries(pairs as [string, unknown][]),
  '[]': (object, key) => memberOf(object, toText(key)),
  not: (value) => !isTruthy(value),
  in: (item, container) => contains(container, item),
  '==': isEqual,
  '!=': (a, b) => !isEqual(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '~': (a, b) => toText(a) + toText(b),
  '+': (a, b) => Number(a) + Number(b),
  '-': (a, b) => Number(a) - Number(b),
  '*': (a, b) => Number(a) * Number(b),
  '/': (a, b) => Number(a) / Number(b),
  '%': (a, b) => Number(a) % Number(b),
};

const tests: Functions = {
  'is defined': (value) => value !== undefined,
  'is undefined': (value) => value === undefined,
  'is string': (value) => typeof value === 'string',
  'is number': (value) => typeof value === 'number',
  'is iterable': Array.isArray,
  'is object': isRecord,
  'is odd': (value) => Number(value) % 2 !== 0,
  'is even': (value) => Number(value) % 2 === 0,
  'is containing': contains,
  'is starting_with': (value, start) => toText(value).startsWith(toText(start)),
  'is ending_with': (value, end) => toText(value).endsWith(toText(end)),
  'is matching': (value, pattern) => withPattern(pattern, (one) => one.test(toText(value))),
};

const filters: Functions = {
  safe: (value) => new Html(value),
  default: (value, named) => value ?? tableOf(named).value,
  get: (value, named) => memberOf(value, toText(tableOf(named).key)) ?? tableOf(named).default,
  length: lengthOf,
  int: (value) => Math.trunc(Number(value)) || 0,
  float: (value) => Number(value) || 0,
  round: (value) => Math.round(Number(value)),
  as_str: toText,
  json_encode: (value) => JSON.stringify(value),
  markdown: ofText((text, { inline }) => renderMarkdown(text, inline !== true)),
  escape: ofText(escapeHtml),
  striptags: ofText((text) => text.replace(/<[^<>]*>/g, '')),
  linebreaksbr: ofText((text) => text.replaceAll('\n', '<br>')),
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  capitalize: ofText(capitalize),
  title: ofText((text) => text.replace(/[\p{L}']+/gu, capitalize)),
  slugify: ofText(slugify),
  urlencode: ofText((text) => text.split('/').map(encodeURIComponent).join('/')),
  urlencode_strict: ofText(encodeURIComponent),
  trim: ofText((text) => text.trim()),
  trim_start: ofText((text) => text.trimStart()),
  trim_end: ofText((text) => text.trimEnd()),
  trim_start_matches: ofText((text, { pat }) =>
    text.startsWith(toText(pat)) ? text.slice(toText(pat).length) : text,
  ),
  trim_end_matches: ofText((text, { pat }) =>
    text.endsWith(toText(pat)) ? text.slice(0, text.length - toText(pat).length) : text,
  ),
  replace: ofText((text, { from, to }) => text.replaceAll(toText(from), () => toText(to))),
  regex_replace: ofText((text, { pattern, rep }) =>
    withPattern(pattern, (one) => text.replace(one, toText(rep))),
  ),
  split: ofText((text, { pat }) => text.split(toText(pat).replaceAll('\\n', '\n'))),
  first: ofList((items) => items[0]),
  last: ofList((items) => items.at(-1)),
  nth: ofList((items, { n }) => items[Number(n)]),
  reverse: ofList((items) => items.reverse()),
  join: ofList((items, { sep }) => items.map(toText).join(toText(sep))),
  concat: ofList((items, named) => items.concat(named.with)),
  slice: ofList((items, { start = 0, end = items.length }) =>
    items.slice(Number(start), Number(end)),
  ),
  sort: ofList((items, { attribute }) =>
    items.sort((a, b) => compare(pathIn(a, attribute), pathIn(b, attribute))),
  ),
  map: ofList((items, { attribute }) => items.map((item) => pathIn(item, attribute))),
  filter: ofList((items, { attribute, value }) =>
    items.filter((item) => isEqual(pathIn(item, attribute), value)),
  ),
};

export const functions: Functions = { ...operators, ...tests, ...filters };

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}
