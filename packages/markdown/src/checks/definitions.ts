import type { Definition, FootnoteDefinition, Parents, Root } from 'mdast';
import type { VFile } from 'vfile';
import { sourceOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { inform, quote, warn } from '../report.js';

/** Reports footnotes and link definitions that nothing uses, and that so reach no reader. */
export function checkDefinitions(tree: Root, source: string, file: VFile): void {
  if (!source.includes(']:')) return;
  const all: (Definition | FootnoteDefinition)[] = [];
  const first = new Map<string, Definition | FootnoteDefinition>();
  eachNode(tree, (node) => {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') return;
    all.push(node);
    if (!first.has(keyOf(node))) first.set(keyOf(node), node);
  });

  // A set is iterated as it grows, so this follows the references within used footnotes too.
  const used = new Set<Parents | Definition>([tree]);
  for (const holder of used) {
    if (holder.type === 'definition') continue;
    eachNode(holder, (node) => {
      const target = node.type.endsWith('Reference') && first.get(keyOf(node as Definition));
      if (target) used.add(target);
      return node.type !== 'footnoteDefinition';
    });
  }

  for (const node of all) {
    if (used.has(node)) continue;
    const earlier = first.get(keyOf(node));
    if (node.type === 'footnoteDefinition') reportFootnote(node, earlier !== node, file);
    else if (earlier === node || (earlier as Definition).url !== node.url) {
      reportDefinition(node, earlier !== node, source, file);
    }
  }
}

function keyOf({ type, identifier }: { type: string; identifier: string }): string {
  return `${type.startsWith('footnote') ? '^' : ' '}${identifier.toUpperCase()}`;
}

function reportFootnote(node: FootnoteDefinition, isRepeat: boolean, file: VFile): void {
  if (node.children.length === 0) return;
  const label = quote(`[^${node.label ?? node.identifier}]`);
  const reason = isRepeat
    ? `An earlier footnote is also ${label}, so this one is left out. Give it a label of its own.`
    : `Nothing refers to this footnote, so it is left out. Write ${label} in the text, or remove the note.`;
  warn(file, 'unused-footnote', reason, node.position);
}

function reportDefinition(node: Definition, isRepeat: boolean, source: string, file: VFile): void {
  // `[//]: # (note)` is a well-known way to write a comment.
  if (/^#?$/.test(node.url) || /^(?:\/\/|_|comment)/.test(node.identifier)) return;
  const typed = quote(sourceOf(node, source));
  if (/^(?:\w+:|[./#{]|[\w%~-]+[./#]\w)/.test(node.url)) {
    const reason = isRepeat
      ? `An earlier definition has the same label as ${typed}, and wins. Give this one its own.`
      : `No link uses ${typed}, so it is left out. Link to it, or remove it.`;
    inform(file, 'unused-definition', reason, node.position);
  } else {
    const reason = `${typed} reads as the definition of a link, and is left out. Write \`\\[\` to show it.`;
    warn(file, 'lost-text', reason, node.position);
  }
}
