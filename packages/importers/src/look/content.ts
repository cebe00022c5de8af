/** Writes into the Markdown files what their old pages showed and no field explains. */

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { EXIT, visitParents } from 'unist-util-visit-parents';
import { lettersOf } from '../built/survey.js';
import { readDocument, rewriteDocument } from '../markdown/document.js';
import type { Derivation } from './derivation.js';

const parser = unified().use(remarkParse).use(remarkGfm);

/** The letters of a file's text, without the addresses of its links. */
export function readLetters(root: string, file: string): string {
  const { body } = readDocument(file, readFileSync(join(root, file)));
  return lettersOf(body.replace(/!\[[^\]]*\]|\]\([^)]*\)|<[^>]*>/g, ''));
}

/** Adds the keys that `theme`, the text of all its files, reads. Gives their names, and a way to undo that. */
export function writeContent(
  root: string,
  theme: string,
  work: Derivation,
): { keys: string[]; leads: number; undo(): void } {
  const reads = (key: string): boolean =>
    new RegExp(`["{]${key.replace('.', '\\.')}["?}]`).test(theme);
  const used = [...work.frontmatter].filter(([key, values]) => values.size > 0 && reads(key));
  const leads = theme.includes('data-view="lead"') ? work.leads : new Map();
  const originals = new Map<string, Buffer>();
  let marked = 0;
  for (const file of new Set([
    ...used.flatMap(([, values]) => [...values.keys()]),
    ...leads.keys(),
  ])) {
    const path = join(root, file);
    const document = readDocument(file, readFileSync(path));
    const own = used.flatMap(([key, values]) =>
      values.has(file) ? [[key, values.get(file)] as const] : [],
    );
    const look = own.flatMap(([key, value]) =>
      key.startsWith('look.') ? [[key.slice('look.'.length), value]] : [],
    );
    const fields = {
      ...Object.fromEntries(own.filter(([key]) => !key.startsWith('look.'))),
      ...(look.length > 0 && { look: Object.fromEntries(look) }),
    };
    for (const key of Object.keys(fields))
      if (key in document.fields) delete fields[key as keyof typeof fields];
    const body = leads.has(file) ? markLead(document.body, leads.get(file)) : document.body;
    if (body !== document.body) marked++;
    originals.set(path, document.bytes);
    writeFileSync(path, rewriteDocument(document, { fields, body }));
  }
  return {
    keys: used.map(([key]) => key),
    leads: marked,
    undo() {
      for (const [path, bytes] of originals) writeFileSync(path, bytes);
    },
  };
}

/** Puts `<!--more-->` where the old teaser ended, unless the lead ends there anyway. */
function markLead(
  markdown: string,
  { share, letters }: { share: number; letters: string },
): string {
  // Within one of the author's comments, the mark would be a part of it.
  if (/<!--\s*more\s*-->|%%/.test(markdown)) return markdown;
  const tree = parser.parse(markdown);
  let left = share > 0.95 ? Number.POSITIVE_INFINITY : letters.length;
  let last = tree.children.at(-1);
  let inText: number | undefined;
  visitParents(tree, (node, [, block, ...parents]) => {
    if (!('value' in node) || node.type === 'html') return undefined;
    const { length } = lettersOf(node.value);
    if (length < left) {
      left -= length;
      return undefined;
    }
    last = (block ?? node) as typeof last;
    const isProse = node.type === 'text' && [block, ...parents].at(-1)?.type === 'paragraph';
    const { start, end } = node.position ?? {};
    const source = isProse ? markdown.slice(start?.offset, end?.offset) : '';
    const cut = new RegExp(`^(?:[^\\p{L}\\p{N}]*[\\p{L}\\p{N}]){${left}}\\S*(?= +\\S)`, 'u').exec(
      source,
    );
    if (cut) inText = (start?.offset ?? 0) + cut[0].length;
    return EXIT;
  });
  const end = last?.position?.end.offset;
  const isUsual = last === tree.children[0] && last?.type === 'paragraph';
  if (inText !== undefined)
    return `${markdown.slice(0, inText)}<!--more-->${markdown.slice(inText)}`;
  return end === undefined || isUsual
    ? markdown
    : `${markdown.slice(0, end)}\n\n<!--more-->${markdown.slice(end)}`;
}
