import { type BuiltInRule, sample, search, textOf } from '../rule.js';
import { corrections } from '../spellings.js';

// Whole words, but not the parts of a file name, a path or an identifier.
const word = /(?<![\p{L}\p{N}_/@#]|\w\.)[A-Za-z]{4,}(?![\p{L}\p{N}_/(]|\.\w)/gu;

export const spelling: BuiltInRule = {
  name: 'spelling',
  weight: 1,
  needs: 'spelling',
  check({ blocks, spelling = 'british' }) {
    const foreign = spelling === 'british' ? 'American' : 'British';
    return search(blocks, [word]).flatMap((span) => {
      const found = textOf(span);
      const correction = corrections[spelling].get(found.toLowerCase());
      if (!correction) return [];
      const { block, start } = span;
      const hasCapital = /^[A-Z]/.test(found);
      // Within a sentence a capital marks a name, which keeps its spelling. Headings use them
      // freely.
      const opens = start === 0 || /[.!?:] $/.test(block.text.slice(Math.max(0, start - 2), start));
      if (hasCapital && !opens && block.node.type !== 'heading') return [];
      const expected = hasCapital ? found.charAt(0) + correction.slice(1) : correction;
      const reason = `${foreign} spelling ${sample(span)}. Write \`${expected}\`.`;
      return [{ ...span, reason, expected: [expected] }];
    });
  },
  // The examples run with British spelling set.
  good: [
    'The colour of the centre is grey.',
    'They sailed to Pearl Harbor.',
    'The program reads color.css and sets text_color.',
    'A humorous, laborious prize of any size.',
  ],
  bad: [['Colors are organized by behavior.', 'Colors', 'organized', 'behavior']],
};
