/** Hugo's template functions that need nothing but their arguments, by lower-case name. */

import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { toString as toPlainText } from 'hast-util-to-string';
import { renderMarkdown } from '../../shortcodes/placeholders.js';
import {
  compare,
  contains,
  escapeHtml,
  Float,
  Html,
  isEqual,
  isNumber,
  isRecord,
  isTruthy,
  lengthOf,
  memberOf,
  pathIn,
  Struct,
  type TemplateFunction,
  toList,
  toText,
  Unsupported,
  withPattern,
} from '../../templates/values.js';
import { githubId } from '../goldmark.js';
import { urlize } from '../urlize.js';

type Functions = Record<string, TemplateFunction>;

/** A function whose arguments are all text. */
function ofText(run: (...texts: [string, string, string]) => unknown): TemplateFunction {
  return (...args) => run(...([0, 1, 2].map((at) => toText(args[at])) as [string, string, string]));
}

/** A function of numbers. Its result is an integer if they all are. */
function ofNumbers(run: (a: number, b: number) => number): TemplateFunction {
  return (...args) => {
    const result = args.map(Number).reduce(run);
    const isFloat = args.some((arg) => arg instanceof Float || !Number.isInteger(Number(arg)));
    return isFloat ? new Float(result) : Math.trunc(result);
  };
}

function toFloat(run: (value: number) => number): TemplateFunction {
  return (value) => new Float(run(Number(value ?? 0)));
}

const safe: TemplateFunction = (value) => new Html(value);
const same: TemplateFunction = (value) => value;
const nothing: TemplateFunction = () => '';

const comparisons: Functions = {
  eq: (a, ...others) => others.some((b) => isEqual(a, b)),
  ne: (a, b) => !isEqual(a, b),
  lt: (a, b) => compare(a, b) < 0,
  le: (a, b) => compare(a, b) <= 0,
  gt: (a, b) => compare(a, b) > 0,
  ge: (a, b) => compare(a, b) >= 0,
  not: (value) => !isTruthy(value),
  default: (fallback, value) => (isTruthy(value) || value === false ? value : fallback),
  cond: (test, a, b) => (isTruthy(test) ? a : b),
};

const signs = new Map(
  Object.entries({
    '=': 'eq',
    '==': 'eq',
    '!=': 'ne',
    '<': 'lt',
    '<=': 'le',
    '>': 'gt',
    '>=': 'ge',
  }),
);

/** The operators of `where`. */
const conditions: Functions = {
  ...comparisons,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
  intersect: (a, b) => toList(a).some((item) => contains(toList(b), item)),
};

const numbers: Functions = {
  add: (...args) =>
    args.every(isNumber) ? ofNumbers((a, b) => a + b)(...args) : args.map(toText).join(''),
  sub: ofNumbers((a, b) => a - b),
  mul: ofNumbers((a, b) => a * b),
  div: ofNumbers((a, b) => a / b),
  mod: ofNumbers((a, b) => a % b),
  int: (value) => Math.trunc(Number(value ?? 0)),
  float: toFloat(Number),
  floor: toFloat(Math.floor),
  ceil: toFloat(Math.ceil),
  max: ofNumbers((a, b) => Math.max(a, b)),
  min: ofNumbers((a, b) => Math.min(a, b)),
  round: toFloat((value) => Math.sign(value) * Math.round(Math.abs(value))),
  abs: toFloat(Math.abs),
};

const collections: Functions = {
  slice: (...items) => items,
  dict: (...pairs) =>
    Object.fromEntries(pairs.flatMap((key, at) => (at % 2 ? [] : [[toText(key), pairs[at + 1]]]))),
  index: (object, ...keys) => keys.reduce((inner, key) => memberOf(inner, toText(key)), object),
  isset: (object, key) => memberOf(object, toText(key)) !== undefined,
  len: lengthOf,
  in: contains,
  first: (count, items) => toList(items).slice(0, Number(count)),
  last: (count, items) => toList(items).slice(-Number(count)),
  after: (count, items) => toList(items).slice(Number(count)),
  append: (...args) => [...toList(args.at(-1)), ...args.slice(0, -1).flat()],
  merge: (...tables) => Object.assign({}, ...tables),
  uniq: (items) => [...new Set(toList(items))],
  reverse: (items) => toList(items).reverse(),
  delimit: (items, separator) => toList(items).map(toText).join(toText(separator)),
  union: (a, b) => [...new Set([...toList(a), ...toList(b)])],
  intersect: (a, b) => toList(a).filter((item) => contains(toList(b), item)),
  seq(...args) {
    const [first, last] = [args.length > 1 ? Number(args[0]) : 1, Number(args.at(-1))];
    const step = args.length > 2 ? Number(args[1]) : Math.sign(last - first) || 1;
    const length = last === 0 && args.length === 1 ? 0 : Math.floor((last - first) / step) + 1;
    if (length > 2000) throw new Unsupported('a `seq` of over 2,000 numbers');
    return Array.from({ length }, (_, index) => first + index * step);
  },
  ismap: isRecord,
  isslice: Array.isArray,
  sort(items, key = 'value', order = 'asc') {
    const keyOf = (item: unknown): unknown => (key === 'value' ? item : pathIn(item, key));
    const sign = order === 'desc' ? -1 : 1;
    return toList(items).sort((a, b) => sign * compare(keyOf(a), keyOf(b)));
  },
  where(items, key, ...rest) {
    const operator = rest.length > 1 ? toText(rest[0]) : 'eq';
    const name = signs.get(operator) ?? operator;
    const test = Object.hasOwn(conditions, name) && conditions[name];
    if (!test) throw new Unsupported(`\`where\` with \`${operator}\``);
    return toList(items).filter((item) => test(pathIn(item, key), rest.at(-1)));
  },
};

const texts: Functions = {
  print: (...args) => args.map(toText).join(''),
  println: (...args) => `${args.map(toText).join(' ')}\n`,
  printf,
  string: toText,
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  title: ofText((text) => text.replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase())),
  firstupper: ofText(capitalize),
  humanize: ofText((text) => capitalize(text.replace(/[-_]+/g, ' '))),
  trim: ofText((text, marks) => trim(text, marks, marks)),
  trimleft: ofText((marks, text) => trim(text, marks, '')),
  trimright: ofText((marks, text) => trim(text, '', marks)),
  trimspace: ofText((text) => text.trim()),
  chomp: ofText((text) => trim(text, '', '\r\n')),
  trimprefix: ofText((start, text) => (text.startsWith(start) ? text.slice(start.length) : text)),
  trimsuffix: ofText((end, text) =>
    end && text.endsWith(end) ? text.slice(0, -end.length) : text,
  ),
  hasprefix: ofText((text, start) => text.startsWith(start)),
  hassuffix: ofText((text, end) => text.endsWith(end)),
  contains,
  split: ofText((text, separator) => text.split(separator)),
  replace: ofText((text, old, replacement) => text.replaceAll(old, () => replacement)),
  replacere: ofText((pattern, replacement, text) =>
    withPattern(pattern, (one) => text.replace(one, replacement.replace(/\$\{(\d)\}/g, '$$0$1'))),
  ),
  findre: ofText((pattern, text) => withPattern(pattern, (one) => text.match(one) ?? [])),
  substr: ofText((text, start, length) =>
    [...text]
      .slice(Number(start))
      .slice(0, length ? Number(length) : undefined)
      .join(''),
  ),
  md5: ofText((text) => createHash('md5').update(text).digest('hex')),
  urlize: ofText(urlize),
  anchorize: ofText(githubId),
  tolower: ofText((text) => text.toLowerCase()),
  toupper: ofText((text) => text.toUpperCase()),
  slicestr: ofText((text, start, end) => text.slice(Number(start), end ? Number(end) : undefined)),
  base64encode: ofText((text) => Buffer.from(text).toString('base64')),
  urlquery: ofText(encodeURIComponent),
  'path.base': ofText((path) => posix.basename(path)),
  'path.dir': ofText(posix.dirname),
  'path.ext': ofText(posix.extname),
  'path.join': (...parts) => posix.join(...parts.flat().map(toText)),
  'urls.parse': ofText(parseUrl),
};

const markup: Functions = {
  safehtml: safe,
  safehtmlattr: safe,
  safejs: safe,
  safecss: same,
  safeurl: same,
  emojify: same,
  minify: same,
  fingerprint: (...args) => args.at(-1),
  markdownify: ofText((text) => new Html(renderMarkdown(text))),
  plainify: ofText((text) => new Html(text.replace(/<[^<>]*>/g, ''))),
  htmlescape: ofText(escapeHtml),
  htmlunescape: ofText((text) =>
    toPlainText(fromHtml(text.replaceAll('<', '&lt;'), { fragment: true })),
  ),
  jsonify: (...args) => new Html(JSON.stringify(args.at(-1))),
  highlight: ofText(
    (code, language) =>
      new Html(
        `<pre><code class="language-${escapeHtml(language)}">${escapeHtml(code)}</code></pre>`,
      ),
  ),
  warnf: nothing,
  warnidf: nothing,
  errorf(format, ...args) {
    throw new Unsupported(`what it reports as missing (${printf(format, ...args)})`);
  },
};

export const functions: Functions = {
  ...comparisons,
  ...numbers,
  ...collections,
  ...texts,
  ...markup,
};

const verbs = /%([-+ 0#]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g;

function printf(format: unknown, ...args: unknown[]): string {
  return toText(format).replace(verbs, (typed, flags: string, width, places, verb: string) => {
    if (verb === '%') return '%';
    if (!'dfqsTv'.includes(verb)) throw new Unsupported(`the format \`${typed}\``);
    const value = args.shift();
    if (verb === 'T') return typeof value === 'number' ? 'int' : typeof value;
    if (verb === 'q') return JSON.stringify(toText(value));
    const bare = verb === 'f' ? Number(value).toFixed(Math.min(20, places ?? 6)) : toText(value);
    const text = flags.includes('+') && isNumber(value) && Number(value) >= 0 ? `+${bare}` : bare;
    const length = Math.min(99, Number(width));
    if (flags.includes('-')) return text.padEnd(length);
    return text.padStart(length, flags.includes('0') ? '0' : ' ');
  });
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function trim(text: string, leading: string, trailing: string): string {
  const characters = [...text];
  const start = characters.findIndex((one) => !leading.includes(one));
  const end = characters.findLastIndex((one) => !trailing.includes(one));
  return start === -1 ? '' : characters.slice(start, end + 1).join('');
}

function parseUrl(url: string): Struct {
  const [, Scheme = '', Host = '', Path = '', RawQuery = '', Fragment = ''] =
    /^(?:([a-z][\w+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/i.exec(url) ?? [];
  return new Struct({ Scheme, Host, Path, RawQuery, Fragment, IsAbs: Scheme !== '', String: url });
}
