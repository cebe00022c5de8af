import { toFlag } from '@stampwork/content';
import type { DateReader, ParsedDate, Value } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { termId } from '@stampwork/urls';
import type { FieldChanges, Fields } from '../document.js';
import { isTable, tableOf, textOf, textsOf } from './values.js';

const dateKeys = ['date', 'updated', 'lastmod', 'publishdate'];
const isText = (value: Value): boolean => typeof value !== 'object';
const isFlat = (value: Value): boolean => [value].flat().every(isText);

/** For each key that Stampwork reads, whether it can take another tool's value as it stands. */
const accepts: Record<string, (value: Value) => boolean> = {
  status: (value) => /^published$/i.test(String(value)),
  publish: (value) => toFlag(value) !== false,
  publishat: () => false,
  markdown: () => false,
  draft: (value) => toFlag(value) !== undefined,
  weight: (value) => isText(value) && Number.isFinite(Number(value)),
  title: isText,
  summary: isText,
  description: isText,
  layout: isText,
  thumbnail: isText,
  slug: isText,
  keywords: isFlat,
  tags: isFlat,
  series: isFlat,
};

/** Whether one of these tables of a page has the key from which themes and plugins encrypt its text. */
export function hasPassword(...tables: unknown[]): boolean {
  return tables.some((table) => !/^(?:false|null|)$/i.test(textOf(tableOf(table).password) ?? ''));
}

/** A date, if it can be read. Only its day is taken from one with a zone such as `CST`. */
export function dateOf(value: Value | undefined, readDate: DateReader): ParsedDate | undefined {
  const text = textOf(value) ?? '';
  return readExactly(text, readDate) ?? readExactly(/^[\d-]{10}/.exec(text)?.[0] ?? '', readDate);
}

/**
 * Mends the values that Stampwork would refuse or misread. A key that means something else here
 * gets another name, such as `old_status`. `ownKeys` are keys to rename whatever their value.
 */
export function mendFields(fields: Fields, readDate: DateReader, ownKeys: string[]): FieldChanges {
  const changes: FieldChanges = {};
  for (const [key, value] of Object.entries(fields)) {
    if (value === '') continue;
    const isBadDate = dateKeys.includes(key) && !readExactly(String(value), readDate);
    const day = isBadDate ? dateOf(value, readDate) : undefined;
    const isRefused = Object.hasOwn(accepts, key) && !accepts[key]?.(value);
    if (day) {
      changes[key] = day.iso;
    } else if (isRefused && /^(?:title|summary|description)$/.test(key) && !isTable(value)) {
      changes[key] = textsOf(value).join(' ');
    } else if (isBadDate || isRefused || ownKeys.includes(key)) {
      Object.assign(changes, { [key]: null, [`old_${key}`]: value });
    } else if (/^(?:tags|series)$/.test(key) && textsOf(value).some((term) => !termId(term))) {
      changes[key] = textsOf(value).filter(termId);
    }
  }
  return changes;
}

function readExactly(text: string, readDate: DateReader): ParsedDate | undefined {
  try {
    return text ? readDate(text) : undefined;
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}
