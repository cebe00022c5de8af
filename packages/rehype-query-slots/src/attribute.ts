import type { Element } from 'hast';
import { type Context, report } from './context.js';
import { formatDate } from './date.js';
import { bindField, textOf } from './field.js';
import type { Run } from './step.js';

type Text = (item: unknown, run: Run) => string;

/** Reads a pattern such as `/img/{1:yyyy/MM}/{2}`. The result is empty when any field is. */
export function bindAttribute<T>(node: Element, pattern: string, context: Context<T>): Text {
  const parts = pattern
    .split(/\{([^{}]+)\}/)
    .map((part, index) => (index % 2 ? bindPart(node, part, context) : part))
    .filter((part) => part !== '');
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

const holdsUrl = /^(?:(?:xlink[:-])?href|src|action|formaction|data|poster|cite)$/;

/** A field is text, so it may not turn into a script by standing where a URL does. */
export function isSafe(name: string, value: string): boolean {
  if (value.startsWith('/') || !holdsUrl.test(name)) return true;
  // Browsers skip spaces and control characters when they look for the scheme.
  const url = value.replace(/[\p{Cc} ]/gu, '');
  return !/^(?:javascript:|vbscript:|data:(?!image\/(?:png|gif|jpeg|webp|avif)))/i.test(url);
}
