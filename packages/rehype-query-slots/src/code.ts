/** The content of a `<script>` or `<style>`, which a field can reach only as part of a string. */

import type { Element } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { type Context, report } from './context.js';
import { bindPart, type Format } from './format.js';
import type { Step } from './step.js';

export function holdsCode({ tagName }: Element): boolean {
  return tagName === 'script' || tagName === 'style';
}

/** A comment, a string, a regular expression after an operator, or a field outside of these. */
const token =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\[\s\S]|(?!\1)[^\\\n])*\1|`(?:\\[\s\S]|[^\\`])*`|[(,=:!&|?]\s*\/(?![/*])(?:\\.|[^\\/\n])+\/|\{\{ *[\w.?-]+(?::[^{}\n]+)? *\}\}/g;
const inString = /\\[\s\S]|<|\{\{([^{}]+)\}\}/g;

/** With `data-fill-strings`, `{{title}}` in one of a script's strings is that field. */
export function compileCode<T>(node: Element, context: Context<T>): Step<T> {
  const { printer, space } = context;
  // In SVG, these elements have ordinary text.
  const print = space === 'html' ? printer.code : printer.text;
  const source = toText(node);
  const fills = node.tagName === 'script' && node.properties.dataFillStrings !== undefined;
  const parts = fills ? splitScript(node, source, context) : [source];
  return (item, run) =>
    print(
      parts
        .map((part) => (typeof part === 'string' ? part : escapeValue(part(item, run) ?? '')))
        .join(''),
    );
}

function splitScript<T>(node: Element, source: string, context: Context<T>): (string | Format)[] {
  const parts: (string | Format)[] = [];
  let end = 0;

  function replace(start: number, { length }: string, part: string | Format): void {
    parts.push(source.slice(end, start), part);
    end = start + length;
  }

  for (const { 0: found, index: start } of source.matchAll(token)) {
    if (found.startsWith('{')) {
      const reason = `A field can fill only a string of a script. Put it in quotes: \`"${found}"\`.`;
      report(context, node, { ruleId: 'code', reason });
    }
    if (!/^["'`].*\{\{/s.test(found)) continue;
    for (const { 0: piece, 1: field, index } of found.matchAll(inString)) {
      if (field) replace(start + index, piece, bindPart(node, field, context));
      // Or else a value could complete `</script`.
      else if (piece.endsWith('<')) replace(start + index, piece, escapeValue('<'));
    }
  }
  return [...parts, source.slice(end)];
}

/** Escapes all that could end a string of JavaScript or JSON, or the script, or that could run. */
function escapeValue(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\u2028\u2029"'`\\<>&$(){}[\]=;*+]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
