/** Formats: text with fields in braces, such as `{count:# post|# posts} since {isoDate:MMM d}`. */

import type { Element } from 'hast';
import { type Context, report } from './context.js';
import { parseDatePattern, readDate } from './date.js';
import { bindField, textOf } from './field.js';
import { parsePluralForms } from './plural.js';
import type { Run } from './step.js';

/** Gives nothing if a field that it needs is empty. */
export type Format = (item: unknown, run: Run) => string | undefined;

interface Use {
  /**
   * In an attribute, braces and letters that mean nothing here are text, as in JSON or a path. In
   * content, they are errors.
   */
  inAttribute?: boolean;
  /** Whether a field at the start is a URL. */
  isUrl?: boolean;
  /** How to encode a field that stands between these texts. */
  encoderFor?(before: string, after: string): ((text: string) => string) | undefined;
  /** Hears of the field whose being empty leaves the format without a value. */
  onEmpty?(part: string): void;
}

/** Whether a `data-format` is ours. Scripts use that name too, for a pattern or for JSON. */
export function isFormat(value: unknown): value is string {
  return typeof value === 'string' && /[{}]/.test(value) && !/^[\s[]*\{\s*["}]/.test(value);
}

export function bindFormat<T>(
  node: Element,
  format: string,
  context: Context<T>,
  { inAttribute = false, isUrl, encoderFor, onEmpty }: Use = {},
): Format {
  const pieces = format.split(/\{([^{}]+)\}/);
  if (!inAttribute && pieces.some((piece) => /[{}]/.test(piece))) {
    const reason = `Cannot read \`${format}\`. Put each field in one pair of braces, as in \`{title}\`.`;
    report(context, node, { ruleId: 'invalid-format', reason });
  }

  const parts = pieces.flatMap((piece, index): (string | Format)[] => {
    if (index % 2 === 0) return piece ? [piece] : [];
    const read = bindPart(node, piece, context, {
      inAttribute,
      isUrl: isUrl && index === 1 && !pieces[0],
    });
    const encode = encoderFor?.(pieces.slice(0, index).join(''), pieces.slice(index + 1).join(''));
    if (!encode && !onEmpty) return [read];
    return [
      (item, run) => {
        const text = read(item, run);
        if (text === undefined) onEmpty?.(piece);
        return text && encode ? encode(text) : text;
      },
    ];
  });

  const [first] = parts;
  if (typeof first === 'function' && parts.length === 1) return first;
  return (item, run) => {
    let result = '';
    let hasGap = false;
    for (const part of parts) {
      const text = typeof part === 'string' ? part : part(item, run);
      if (text === undefined) return undefined;
      hasGap ||= text === '';
      result += text;
    }
    return hasGap ? result.trim() : result;
  };
}

/** Reads what stands between braces: a field's name, perhaps `?`, and perhaps `:` and a pattern. */
export function bindPart<T>(
  node: Element,
  part: string,
  context: Context<T>,
  { inAttribute = false, isUrl }: Use = {},
): Format {
  const [name = '', pattern] = part.split(/:(.*)/s);
  const required = name.trim().replace(/\?$/, '');
  if (!required && !inAttribute) {
    const reason = `\`{${part}}\` names no field. Write one, as in \`{isoDate:yyyy}\`.`;
    report(context, node, { ruleId: 'invalid-format', reason });
  }
  const read = bindField(name, undefined, context);
  const readOptional = required !== name.trim() && bindField(required, undefined, context);
  const show = pattern
    ? bindPattern(node, { part, name: required, pattern, inAttribute }, context)
    : undefined;

  return (item, run) => {
    // A key that ends in `?` itself, such as a spreadsheet's `Vegan?`, is an ordinary field.
    const exact = read(item, run);
    const isOptional = readOptional && exact === undefined;
    const value = isOptional ? readOptional(item, run) : exact;
    const url = isUrl ? context.options.urlOf?.(value) : undefined;
    const text = url ?? textOf(value, context.options, run);
    if (text === '') return isOptional ? '' : undefined;
    return show ? show(text, value) : text;
  };
}

interface Patterned {
  part: string;
  name: string;
  pattern: string;
  inAttribute: boolean;
}

/** Shows a value by a date's pattern or, if that has a `#` or `|`, by the forms for a number. */
function bindPattern<T>(
  node: Element,
  { part, name, pattern, inAttribute }: Patterned,
  context: Context<T>,
): (text: string, value: unknown) => string {
  const language = context.options.language ?? 'en';
  const date = parseDatePattern(pattern, language, !inAttribute);
  const plural = /[#|]/.test(pattern) ? parsePluralForms(pattern, language) : undefined;
  // `yyyy|MM` is for a date, and a value shows which is meant.
  const fault = plural ? date.fault && plural.fault : date.fault;
  if (fault) {
    const reason = `Cannot read \`{${part}}\`. ${fault}`;
    const isNotice = inAttribute && !plural && /yy|M|d/.test(pattern);
    report(
      context,
      node,
      isNotice ? { ruleId: 'format', reason, level: 'info' } : { ruleId: 'invalid-format', reason },
    );
  }

  return (text, value) => {
    const number = Array.isArray(value) ? value.length : Number(text);
    if (plural && Number.isFinite(number)) return plural.format(number);
    const time = readDate(text);
    if (time) return date.format(time);
    const reason = plural
      ? `\`${text}\` is not a number, which \`{${part}}\` needs. Write it in digits.`
      : `\`${text}\` is not a date, which \`{${part}}\` needs. Write it as YYYY-MM-DD.`;
    report(context, node, { ruleId: plural ? 'number' : 'date', reason, actual: name });
    return text;
  };
}
