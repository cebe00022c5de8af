import { findFrontmatter } from '@stampwork/content';
import { toProblem } from '@stampwork/problems';
import type { Proposal } from '../proposal.js';
import { Refusal } from '../refusal.js';
import { fieldsOf, setFields } from '../source/fields.js';
import { type Edit, type Source, splice, toSource } from '../source/source.js';
import { createLinkFinder } from './find-links.js';
import { createRelink, type Pair } from './relink.js';

/** Mends the links in every body, title, summary and thumbnail. Gives their number by file. */
export function mendLinks(proposal: Proposal, pairs: readonly Pair[]): Map<string, number> {
  const relink = createRelink(proposal, pairs);
  const findLinks = createLinkFinder();
  const counts = new Map<string, number>();

  function mend(pair: Pair): Source {
    const [old, { file }] = pair;
    const tally = (): unknown => counts.set(file, (counts.get(file) ?? 0) + 1);
    const editsIn = (markdown: string, offset = 0): Edit[] =>
      findLinks(markdown).flatMap((link) => {
        const text = relink(link, pair) ?? link.value;
        if (text === link.value) return [];
        tally();
        return { start: offset + link.start, end: offset + link.end, text };
      });

    function mendField(key: string, value: string): string {
      if (key !== 'thumbnail') {
        return splice(toSource(file, Buffer.from(value)), editsIn(value)).text;
      }
      const mended = relink({ value }, pair) ?? value;
      if (mended !== value) tally();
      return mended;
    }

    let source = proposal.read(old.file);
    const bodyStart = findFrontmatter(source.text)?.bodyStart ?? 0;
    source = splice(source, editsIn(source.text.slice(bodyStart), bodyStart));
    const fields = fieldsOf(source);
    for (const key of ['title', 'summary', 'description', 'thumbnail']) {
      const value = fields.get(key);
      const mended = typeof value === 'string' ? mendField(key, value) : undefined;
      if (mended !== value) source = setFields(source, { [key]: mended });
    }
    return source;
  }

  for (const pair of pairs.filter(([{ hash }]) => hash)) {
    try {
      proposal.write(mend(pair));
    } catch (error) {
      throw error instanceof Refusal ? error : new Refusal([toProblem(error, pair[0].file)]);
    }
  }
  return counts;
}
