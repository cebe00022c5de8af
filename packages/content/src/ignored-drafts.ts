/**
 * Finds the keys that look like an attempt to withhold a page, and have no effect. Such a page keeps
 * its URL, since a site may use the key for something else. The warning stops a strict build.
 */

import type { Value } from '@stampwork/files';
import { didYouMean, type Problem } from '@stampwork/problems';
import type { Settings, Status } from '@stampwork/settings';
import { fieldsWithin } from './fields.js';
import type { Fields, PlacedValue } from './types.js';
import { isTable, toFlag } from './values.js';

/** The page that the keys belong to. */
interface PublicPage {
  status: Status;
  queries: Settings['queries'];
  /** Whether a date is still to come. Nothing if the value is no date. */
  isFuture(value: Value): boolean | undefined;
}

/** Says what is wrong with a field, if anything. */
type Check = (field: PlacedValue, page: PublicPage) => string | undefined;

/** The warnings for a public page, whose fields include those that cascade to it. */
export function findIgnoredDrafts(fields: Fields, page: PublicPage): Problem[] {
  const problems: Problem[] = [];
  for (const [key, field] of fields) {
    if (field.value === '' || key === 'cascade') continue;
    const message = checkFor(key)?.(field, page) ?? checkWithin(key, field, page);
    const { file, line } = field;
    if (message) problems.push({ severity: 'warning', rule: 'ignored-draft', file, line, message });
  }
  return problems;
}

/** Yes and no as people and spreadsheets write them, beyond what `toFlag` reads. */
const yes =
  /^(?:t|x|ok|✓|✔|✅|live|public|published|always|ja|oui|s[iíì]m?|tak|ano|да|wahr|vrai|verdadeiro|verdadero|vero|waar|sant?d?|tosi|igaz|pra[vw]da|истина|doğru|是|はい)$/iu;
const no =
  /(?:^|\P{L})(?:false|no|not|never|none|draft|private|hidden|unpublished|later|soon|pending|todo|tb[ad]|nein|nicht|non|nee|nej|nie|não|нет|falsch|faux|falso|onwaar|falskt?|usann|hamis|epätosi|fałsz|nepravda|ложь|yanlış)(?:\P{L}|$)/iu;
const privateStatus =
  /^(?:draft|review|archived|unlisted|private|hidden|secret|unpublished|protected|password)$/i;

const textOf = (value: Value): string => (isTable(value) ? '' : String(value).trim());
const isYes = (value: Value): boolean => toFlag(value) ?? yes.test(textOf(value));
const isNo = (value: Value): boolean =>
  toFlag(value) === false ||
  no.test(textOf(value)) ||
  isSlipFor(textOf(value).toLowerCase(), 'false');
const isOn = (value: Value): boolean =>
  isYes(value) || isSlipFor(textOf(value).toLowerCase(), 'true');

function misspelt(meant: string, withholds: (value: Value, page: PublicPage) => unknown): Check {
  return ({ key, value }, page) =>
    withholds(value, page)
      ? `\`${key}\` does not make this a draft. Did you mean \`${meant}\`?`
      : undefined;
}

function foreign(withholds: (value: Value) => boolean): Check {
  return ({ key, value }, { status, queries }) =>
    status === 'published' && withholds(value) && !isFilteredOn(key, queries)
      ? `\`${key}\` does not withhold a page, so this is published. Write \`status: draft\` or \`status: unlisted\`, or rename the key.`
      : undefined;
}

/** Whether a query filters on a key, which shows that the site gives it a meaning of its own. */
function isFilteredOn(key: string, queries: Settings['queries']): boolean {
  return [...queries.values()].some(({ fields = {} }) =>
    Object.keys(fields).some((one) => one.toLowerCase() === key.toLowerCase()),
  );
}

function unreadable(cure: string, isFaulty: (text: string, page: PublicPage) => boolean): Check {
  return ({ key, value }, page) =>
    isFaulty(textOf(value), page)
      ? `\`${key}\` cannot be \`${textOf(value)}\`, so it withholds nothing. ${cure}`
      : undefined;
}

const writeFlag = 'Write `true` or `false`.';
/** A year, a URL, a name or a phrase, which makes a key such as `published` the author's own. */
const ownValue = /\d|:\/\/|^\p{Lu}\p{Ll}|\s/u;

/** Whether text is meant as a flag that cannot be read, and that may be the one that withholds. */
function isUnclear(text: string, withholds: typeof isNo, publishes: typeof isNo): boolean {
  if (text === '' || toFlag(text) !== undefined || publishes(text)) return false;
  return !ownValue.test(text) || (withholds(text) && !/\d|:\/\//.test(text));
}

// Hugo writes the year 1 for no date.
const checkExpiry = unreadable(
  'Write a date, such as `2024-03-01`.',
  (text, { isFuture }) => !/^(?:$|000)/.test(text) && !isNo(text) && isFuture(text) === undefined,
);

/** The checks of the keys that do withhold a page, if their value can be read. */
const ownKeys: Record<string, Check | undefined> = {
  // For these four, a value that cannot be read is an error.
  status: undefined,
  draft: undefined,
  publishat: undefined,
  publishdate: undefined,
  published: unreadable('Write `true`, `false` or a date.', (text) => isUnclear(text, isNo, isYes)),
  publish: unreadable(
    writeFlag,
    (text, { isFuture }) => isUnclear(text, isNo, isYes) || isFuture(text) === true,
  ),
  headless: unreadable(writeFlag, (text) => isUnclear(text, isOn, isNo)),
  pubdate: unreadable('Write a date, such as `2024-03-01`.', isNo),
  expirydate: checkExpiry,
  unpublishdate: checkExpiry,
};

const isPrivateStatus = (value: Value): boolean =>
  privateStatus.test(textOf(value)) || isSlipFor(textOf(value).toLowerCase(), 'draft');
const isAhead = (value: Value, { isFuture }: PublicPage): unknown => isFuture(value);
const isPast = (value: Value, { isFuture }: PublicPage): boolean => isFuture(value) === false;

/** The checks of the keys that are a slip away from one of these. */
const misspeltKeys: Record<string, Check> = {
  status: misspelt('status', isPrivateStatus),
  draft: misspelt('draft', isOn),
  headless: misspelt('headless', isOn),
  published: misspelt('published', isNo),
  publish: misspelt('publish', isNo),
  publishat: misspelt('publishAt', isAhead),
  publishdate: misspelt('publishDate', isAhead),
  expirydate: misspelt('expiryDate', isPast),
  unpublishdate: misspelt('unpublishDate', isPast),
};

/** The checks of the keys with which other tools and themes withhold a page. */
const foreignKeys: [keys: RegExp, check: Check][] = [
  [
    /^(?:private|secret|confidential|protected|encrypt(?:ed)?|unlisted|hidden|hide)$/,
    foreign(isOn),
  ],
  [
    /^(?:unpublish(?:ed)?|nopublish|entwurf|brouillon|borrador|bozza|rascunho|草稿)$/,
    foreign(isOn),
  ],
  [/^(?:public|visible|listed|dgpublish)$/, foreign(isNo)],
  [/^(?:state|visibility|access|privacy|p(?:ost|ublish)stat(?:us|e))$/, foreign(isPrivateStatus)],
  [
    /^pass(?:word|phrase)$/,
    ({ key, value }) =>
      toFlag(value) === false
        ? undefined
        : `\`${key}\` does not protect a page, so anyone can read this. Write \`status: draft\`, or remove the key.`,
  ],
];

/** Words that are one letter away from a key, and no slip. */
const otherWords = /^(?:[cg]?raft|drift|publishe[rs])$/;
/** A site has few keys, and uses each in many files. */
const checks = new Map<string, Check | undefined>(Object.entries(ownKeys));

function checkFor(key: string): Check | undefined {
  if (checks.has(key)) return checks.get(key);
  const word = key.replace(/[^\p{L}]/gu, '').replace(/^is(?=...)/, '');
  const names = otherWords.test(word) ? [] : Object.keys(misspeltKeys);
  const meant = names.find((name) => name === word) ?? names.find((name) => isSlipFor(word, name));
  const check = foreignKeys.find(([keys]) => keys.test(word))?.[1] ?? misspeltKeys[meant ?? ''];
  checks.set(key, check);
  return check;
}

/** The values that Hugo's build options can have, beside `true` and `false`. */
const buildOptions: Record<string, readonly string[]> = {
  render: ['always', 'never', 'link'],
  list: ['always', 'never', 'local'],
  publishresources: [],
};

/** Checks the keys within a table. */
function checkWithin(outer: string, table: PlacedValue, page: PublicPage): string | undefined {
  for (const [name, field] of fieldsWithin(table)) {
    const message = /^_?build$/.test(outer)
      ? checkBuildOption(name, field)
      : checkMisplaced(outer, name, field, page);
    if (message) return message;
  }
  return undefined;
}

function checkBuildOption(name: string, { key, value }: PlacedValue): string | undefined {
  const meant = Object.keys(buildOptions).find((one) => one === name || isSlipFor(name, one));
  if (!meant) return undefined;
  if (meant !== name) return `\`${key}\` is no build option. Did you mean \`${meant}\`?`;
  const allowed = ['true', 'false', ...(buildOptions[name] ?? [])];
  if (toFlag(value) !== undefined || ['', ...allowed].includes(textOf(value).toLowerCase())) {
    return undefined;
  }
  return `\`${key}\` cannot be \`${textOf(value)}\`, so it withholds nothing. ${didYouMean(textOf(value), allowed)}`;
}

function checkMisplaced(
  outer: string,
  name: string,
  field: PlacedValue,
  page: PublicPage,
): string | undefined {
  const { key, value } = field;
  // These tables speak of the page itself. Another, such as `cover`, may have keys of its own.
  const isOfPage = /^(?:extra|params|meta(?:data)?)$/.test(outer) || isSlipFor(outer, 'cascade');
  const withholds =
    (name === 'draft' && isOn(value)) ||
    (isOfPage && name === 'status' && isPrivateStatus(value)) ||
    (isOfPage && /^publish(?:ed)?$/.test(name) && isNo(value));
  if (withholds) {
    return `\`${key}\` has no effect within \`${outer}\`. Move it to the top of the frontmatter.`;
  }
  return isOfPage && value !== '' ? checkFor(name)?.(field, page) : undefined;
}

/** Whether `typed` is `word` with one letter added, left out, changed, or swapped with the next. */
function isSlipFor(typed: string, word: string): boolean {
  if (typed === word || Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (typed[at] === word[at]) at++;
  const [rest, wanted] = [typed.slice(at), word.slice(at)];
  return (
    rest.slice(1) === wanted ||
    rest === wanted.slice(1) ||
    rest.slice(1) === wanted.slice(1) ||
    rest === `${wanted[1]}${wanted[0]}${wanted.slice(2)}`
  );
}
