import type { Json, Value } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import type { Fields, PlacedValue } from '../types.js';
import { isTable } from '../values.js';
import { removeComments, scanValue } from './find.js';

/** Whether `%%` marks a comment in a page with these fields. */
export function usesComments(fields: Fields, { markdown }: Pick<Settings, 'markdown'>): boolean {
  const own = fields.get('markdown')?.value;
  return isTable(own) && typeof own.comments === 'boolean' ? own.comments : markdown.comments;
}

/** The fields without their comments, at any depth. Gives the same map if they have none. */
export function withoutComments(fields: Fields, problems: Problem[]): Fields {
  let cleaned: Map<string, PlacedValue> | undefined;
  for (const [name, field] of fields) {
    if (!holdsMarks(field.value)) continue;
    const { key, file, line } = field;
    const { value, isUnpaired } = cutValue(field.value);
    // Null makes a value that was all comment count as missing, and not as empty text.
    const typed = value === '' ? null : field.typed && cutValue(field.typed).value;
    cleaned ??= new Map(fields);
    cleaned.set(name, { ...field, value, typed, written: field.value });
    // These two are read again key by key, and reported then.
    const isReadAgain = name === 'cascade' || name === 'taxonomies';
    if (isUnpaired && !isReadAgain) problems.push(unpairedIn(`\`${key}\``, file, line));
  }
  return cleaned ?? fields;
}

/** A field's value with its comments, from which a command that rewrites it must start. */
export function writtenValue(field: PlacedValue | undefined): Value | undefined {
  return field?.written ?? field?.value;
}

/** The text of the comments that were cut from these fields. */
export function commentsIn(fields: Fields): string {
  let text = '';
  for (const { written } of fields.values()) {
    if (written) text += cutValue(written).comments.join('\n');
  }
  return text;
}

/** The warning for a value in which the marks do not pair up. */
export function unpairedIn(subject: string, file: string, line: number): Problem {
  const message = `A \`%%\` in ${subject} has no certain partner, so the text that may be private is left out. Close the comment, or write \`\\%%\` to show the signs.`;
  return { severity: 'warning', rule: 'unclosed-comment', file, line, message };
}

export function holdsMarks(value: Json): boolean {
  if (typeof value === 'string') return value.includes('%%');
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([key, inner]) => key.includes('%%') || holdsMarks(inner));
}

/** Cuts the comments from each text in a value. An item or a key that was all comment is dropped. */
export function cutValue<T extends Value | Json>(
  whole: T,
): { value: T; comments: string[]; isUnpaired: boolean } {
  const cut: string[] = [];
  let unpaired = 0;

  function cutText(text: string): string {
    if (!text.includes('%%')) return text;
    const { comments, escapes } = scanValue(text);
    for (const comment of comments) {
      cut.push(text.slice(comment.start, comment.end));
      if (comment.unpaired !== undefined || comment.looksLikeText) unpaired++;
    }
    const kept = removeComments(text, comments);
    // Most fields are plain text, in which no Markdown parser would take the backslash away.
    const shown = escapes.length > 0 ? kept.replace(/(`[^`]*`)|\\(?=%%)/g, '$1') : kept;
    return comments.length > 0 ? shown.trim() : shown;
  }

  function cutList(items: Json[]): Json[] {
    const kept: Json[] = [];
    for (const [index, item] of items.entries()) {
      const before = unpaired;
      const value = cutAny(item);
      if (value !== '' || item === '') kept.push(value);
      if (unpaired === before || typeof item !== 'string') continue;
      // A comma may have split the comment, as in `[tea, "%%a", b, "c%%"]`.
      cut.push(JSON.stringify(items.slice(index + 1)));
      break;
    }
    return kept;
  }

  function cutAny(value: Json): Json {
    if (typeof value === 'string') return cutText(value);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return cutList(value);
    const pairs = Object.entries(value).flatMap(([key, inner]) => {
      const name = cutText(key);
      return name === '' && key !== '' ? [] : [[name, cutAny(inner)]];
    });
    return Object.fromEntries(pairs);
  }

  const value = cutAny(whole) as T;
  return { value, comments: cut, isUnpaired: unpaired > 0 };
}
