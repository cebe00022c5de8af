import { applyEdits, type Edit } from './edits.js';
import { isWithin, nodesOf, parseBody } from './parse.js';

const line = String.raw`(?![:\s#>|]|[-*+] |\`\`\`|~~~).+\n`;
const definition = String.raw`\n?:[ \t]+.*\n(?:(?!:[ \t]|#|\`\`\`)\S.*\n|\n*[ \t]+\S.*\n)*`;
const group = `((?:${line}){1,9})((?:${definition})+)`;
const list = new RegExp(String.raw`(?<=^|^\n|\n\n|^#.*\n|\n#.*\n)(?:${group}\n*)+`, 'g');

/** Turns definition lists (a term, then `: its definition`) into HTML that holds their Markdown. */
export function convertDefinitionLists(body: string): string {
  if (!/^:[ \t]/m.test(body)) return body;
  const text = body.endsWith('\n') ? body : `${body}\n`;
  const verbatim = nodesOf(parseBody(text), 'code', 'html');
  const edits = [...text.matchAll(list)].flatMap(({ 0: typed, index }): Edit[] => {
    if (isWithin(verbatim, index)) return [];
    const items = [...typed.matchAll(new RegExp(group, 'g'))].flatMap(printGroup);
    const end = index + typed.trimEnd().length;
    return [{ start: index, end, text: ['<dl>', ...items, '</dl>'].join('\n') }];
  });
  return edits.length > 0 ? applyEdits(text, edits) : body;
}

function printGroup([, terms = '', definitions = '']: RegExpExecArray): string[] {
  const texts = definitions
    .split(/^:[ \t]+/m)
    .slice(1)
    .map(dedent);
  return [...terms.trim().split('\n').map(printItem('dt')), ...texts.map(printItem('dd'))];
}

/** Takes the indent of a definition off its later lines. */
function dedent(text: string): string {
  const indents = [...text.matchAll(/\n( +)\S/g)].map(([, spaces = '']) => spaces.length);
  return text.replace(new RegExp(`\n(?: {1,${Math.min(4, ...indents)}}|\t)`, 'g'), '\n').trim();
}

/** Markdown within HTML needs blank lines around it. Plain words do not. */
function printItem(tag: string): (markdown: string) => string {
  return (markdown) =>
    /[*_`[\\<$\n]|:\/\/|\{\{/.test(markdown)
      ? `<${tag}>\n\n${markdown}\n\n</${tag}>`
      : `<${tag}>${markdown}</${tag}>`;
}
