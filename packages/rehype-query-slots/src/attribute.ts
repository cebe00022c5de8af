import type { Element } from 'hast';
import { type Context, report } from './context.js';
import { formatDate } from './date.js';
import { bindField, textOf } from './field.js';
import type { Run } from './step.js';

type Text = (item: unknown, run: Run) => string;

const holdsUrl = /^(?:(?:xlink[:-])?href|src|action|formaction|data|poster|cite)$/;

/** Reads a pattern such as `/img/{1:yyyy/MM}/{2}`. The result is empty when any field is. */
export function bindAttribute<T>(
  node: Element,
  name: string,
  pattern: string,
  context: Context<T>,
): Text {
  const pieces = pattern.split(/\{([^{}]+)\}/);
  const parts = pieces
    .map((piece, index): string | Text => {
      if (index % 2 === 0) return piece;
      const read = bindPart(node, piece, context);
      const encode =
        holdsUrl.test(name) &&
        encoderFor(pieces.slice(0, index).join(''), pieces.slice(index + 1).join(''));
      return encode ? (item, run) => encode(read(item, run)) : read;
    })
    .filter((part) => part !== '');
  const [first] = parts;
  if (typeof first === 'function' && parts.length === 1) return first;
  return (item, run) => {
    let result = '';
    for (const part of parts) {
      const text = typeof part === 'string' ? part : part(item, run);
      if (text === '') return '';
      result += text;
    }
    return result;
  };
}

/** How to encode a field that stands in a URL between these texts. One that starts a URL is one. */
function encoderFor(before: string, after: string): ((text: string) => string) | undefined {
  if (before === '') return undefined;
  if (/[?#].*=/.test(before)) return (text) => encodeURIComponent(wellFormed(text));
  // What is encoded already stays so, and a field that ends the URL may bring a query of its own.
  const unsafe =
    after === ''
      ? /%(?![\da-f]{2})|[^\w%!$&'()*+,./:;=@~?#-]/giu
      : /%(?![\da-f]{2})|[^\w%!$&'()*+,./:;=@~-]/giu;
  return (text) => wellFormed(text).replace(unsafe, encodeURIComponent);
}

function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}

function bindPart<T>(node: Element, part: string, context: Context<T>): Text {
  const [name = '', format] = part.split(/:(.*)/);
  const read = bindField(name, undefined, context);
  return (item, run) => {
    const text = textOf(read(item, run), context.options, run);
    if (!format || text === '') return text;
    const date = formatDate(text, format, context.options.language ?? 'en');
    if (date !== undefined) return date;
    const reason = `\`${text}\` is not a date, which \`{${part}}\` needs. Write it as YYYY-MM-DD.`;
    report(context, node, { ruleId: 'date', reason });
    return text;
  };
}

/** Gives the test of an attribute's values: a field is text, and may not turn into a script. */
export function safetyOf(name: string): (value: string) => boolean {
  return holdsUrl.test(name) ? isSafeUrl : () => true;
}

function isSafeUrl(value: string): boolean {
  if (value.startsWith('/') || value.startsWith('http')) return true;
  // Browsers skip spaces and control characters when they look for the scheme.
  const url = value.replace(/[\p{Cc} ]/gu, '');
  return !/^(?:javascript:|vbscript:|data:(?!image\/(?:png|gif|jpeg|webp|avif)))/i.test(url);
}
