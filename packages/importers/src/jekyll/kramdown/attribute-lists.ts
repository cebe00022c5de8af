import { applyAttributeLists, parseAttributes } from '../../markdown/attribute-lists.js';
import { applyEdits, type Edit } from '../../markdown/edits.js';
import { parseBody, replaceOutsideCode, spanOf } from '../../markdown/parse.js';

const list = /(?<!\\)\{:(?![:/])([^{}\n]+)\}/g;
const adjacent = /\{:(?![:/])[^{}\n]+\}(?:(?:\n {0,3})?\{:(?![:/])[^{}\n]+\})+/g;
const definition = /^ {0,3}\{:(\w[\w-]*):([^{}\n]+)\}[ \t]*\n/gm;
const contents =
  /^ {0,3}(?:[*+-]|\d+\.)[ \t].*\n[ \t]*\{:[^{}\n]*(?<![\w.#-])toc\b[^{}\n]*\}[ \t]*\n*/gm;
const firstLine = /^\{:([^{}\n]+)\}[ \t]*\n/;
const lastLine = /\n[> ]*\{:([^{}\n]+)\}[ \t]*$/;

/** The classes by which themes mark a box, such as `note`, `notice--info` and `prompt-tip`. */
const calloutClass =
  /^(?:(?:notice|prompt|alert|box|callout|block)--?)?(note|info|tip|important|warning|caution|danger|error|success)$/;

/** Converts `{: …}`. A box becomes a callout, and `{:toc}` goes, as the theme lists the headings. */
export function convertAttributeLists(body: string): string {
  if (!body.includes('{:')) return body;
  const definitions = new Map<string, string>();
  let text = replaceOutsideCode(body, definition, ([, name = '', attributes = '']) => {
    definitions.set(name, attributes);
    return '';
  });
  text = replaceOutsideCode(text, adjacent, ([typed]) => typed.replace(/\}\s*\{:/g, ' '));
  text = replaceOutsideCode(text, contents, () => '');
  text = replaceOutsideCode(text, list, ([typed]) =>
    typed.replace(/(?<=\{:|\s)[\w-]+(?=[\s}])/g, (name) => definitions.get(name) ?? name),
  );
  return applyAttributeLists(convertCallouts(text), list);
}

function convertCallouts(body: string): string {
  const { children } = parseBody(body);
  const edits = children.flatMap((node, index): Edit[] => {
    if (node.type !== 'paragraph' && node.type !== 'blockquote') return [];
    const next = children[index + 1];
    const { start, end: ownEnd } = spanOf(node);
    // To CommonMark, an attribute list above a quotation is a paragraph of its own.
    const isAbove =
      next?.type === 'blockquote' && /^\{:[^{}\n]+\}\s*$/.test(body.slice(start, ownEnd));
    const end = isAbove ? spanOf(next).end : ownEnd;
    const block = body.slice(start, end);
    const [line, attributes = ''] = firstLine.exec(block) ?? lastLine.exec(block) ?? [];
    const { class: classes = '', id } = parseAttributes(attributes);
    const type = calloutTypeOf(classes);
    if (!line || !type || id) return [];
    const text = block.replace(line, '');
    const quoted = text.startsWith('>') ? text : text.replace(/^/gm, '> ');
    const gap = /^\n[^\n]/.test(body.slice(end, end + 2)) ? '\n' : '';
    return [{ start, end, text: `> [!${type.toUpperCase()}]\n${quoted}${gap}` }];
  });
  return applyEdits(body, edits);
}

function calloutTypeOf(classes: string): string | undefined {
  const types = classes.split(' ').flatMap((name) => {
    return /^notice(?:--primary)?$/.test(name) ? 'note' : (calloutClass.exec(name)?.[1] ?? []);
  });
  return types.at(-1);
}
