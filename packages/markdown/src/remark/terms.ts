import { didYouMean, nearest } from '@stampwork/problems';
import type { ComputedSnippet } from '@stampwork/remark-snippets';
import type { ElementContent } from 'hast';
import { element } from '../tree.js';

declare module 'vfile' {
  interface DataMap {
    bodyTerms: Set<string>;
  }
}

function keyOf(name: string): string {
  return name.normalize('NFC').toLowerCase().trim().replace(/\s+/g, ' ');
}

/** The id of a term's popover. Punctuation is spelled in hex, so `C`, `C#` and `C++` stay apart. */
export function termId(name: string): string {
  const slug = keyOf(name).replace(/[^\p{L}\p{M}\p{N}]/gu, (character) =>
    character === ' ' ? '-' : `_${character.codePointAt(0)?.toString(16)}_`,
  );
  return `term-${slug}`;
}

/** The snippet behind `{{Term|name}}` and `{{Term|name|wording}}`. */
export function createTermSnippet(names: string[]): ComputedSnippet {
  const byKey = new Map(names.map((name) => [keyOf(name), name]));

  return ({ 1: typed = '', 2: wording }, { file, place }) => {
    const text: ElementContent = { type: 'text', value: wording || typed };
    const name = byKey.get(keyOf(typed));
    if (name === undefined) {
      const cure = nearest(typed, names) ? didYouMean(typed, names) : 'Add it to `glossary.yaml`.';
      const origin = { place, source: 'stampwork', ruleId: 'unknown-term' };
      file.message(`Unknown term \`${typed}\`. ${cure}`, origin);
      return [text];
    }

    file.data.bodyTerms ??= new Set();
    file.data.bodyTerms.add(name);
    const properties = { type: 'button', className: ['term'], popoverTarget: termId(name) };
    return [element('button', properties, [text])];
  };
}
