// Markdown does not look into a block of HTML, and sites that left maths to a script put formulas
// there for that reason: `<div>$$x$$</div>`. These steps find them after the HTML has been parsed.
import type { ElementContent, Root as Hast, Parents, Text } from 'hast';
import type { Root } from 'mdast';
import { decodeString } from 'micromark-util-decode-string';
import type { VFile } from 'vfile';
import { tokenizeHtml } from '../checks/html-tokens.js';
import { reportBrackets } from '../checks/math.js';
import { indexLines, type Position, startOf } from '../lines.js';
import { eachNode } from '../mdast.js';
import { endOfFormula } from '../parsing/dollars.js';
import {
  type BracketedFormula as Formula,
  readBracketedFormulas,
} from '../parsing/math-brackets.js';
import { looksLikeTex } from '../parsing/math-nodes.js';
import type { Range } from '../parsing/source-text.js';
import { warn } from '../report.js';
import { element } from '../tree.js';

const mayHoldFormula = /\$|\\[([b]/;
const dollars = /\\.|(?<!\$)\$\$((?:\\.|[^$\\])+)\$\$(?!\$)|\$+/gs;
/** What follows a `$$` that is meant to open a formula, and is no price. */
const opensFormula = /^[^$]*(?:\\[a-z]{2}|[\^=])/i;
const escapedDollar = /&(?:#36|#x24|dollar);/i;

/** The elements whose text is not prose. */
const literal = new Set(
  'code kbd math noscript pre samp script select style svg textarea title tt'.split(' '),
);

/**
 * The texts in a file's raw HTML that may hold a formula, each with the offsets of the blocks that have
 * it. They are known by their words, since the HTML parser does not keep the position of every text.
 */
const rawTexts = new WeakMap<VFile, Map<string, number[]>>();

export function remarkNoteHtml(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('<') || !mayHoldFormula.test(source)) return;
    const texts = new Map<string, number[]>();
    eachNode(tree, (node) => {
      if (node.type !== 'html' || !mayHoldFormula.test(node.value)) return;
      for (const { kind, typed } of tokenizeHtml(node.value)) {
        if (kind !== 'text' || !mayHoldFormula.test(typed) || escapedDollar.test(typed)) continue;
        const text = typed.replace(/&#?\w+;/g, (entity) => decodeString(entity)).trim();
        const blocks = texts.get(text) ?? [];
        blocks.push(startOf(node));
        texts.set(text, blocks);
      }
    });
    if (texts.size > 0) rawTexts.set(file, texts);
  };
}

/** Gives each formula in raw HTML the markup that one in Markdown has before it is typeset. */
export function rehypeMathInHtml(): (tree: Hast, file: VFile) => undefined {
  return (tree, file) => {
    const texts = rawTexts.get(file);
    if (!texts) return;
    const source = String(file);
    const lines = indexLines(source);

    function visit(parent: Parents): void {
      parent.children = parent.children.flatMap((node) => {
        if (node.type === 'element' && !literal.has(node.tagName)) visit(node);
        return node.type === 'text' && mayHoldFormula.test(node.value) ? split(node) : node;
      }) as ElementContent[];
    }

    function split(node: Text): ElementContent[] {
      const block = texts?.get(node.value.trim())?.shift();
      if (block === undefined) return [node];
      /** Where the source has the start of this part of the text, up to a line end or an entity. */
      function placeOf({ start, end }: Range): Position {
        const [opening = ''] = node.value.slice(start, end).split(/[\n<>&]/, 1);
        const offset = Math.max(block as number, source.indexOf(opening, block));
        return lines.positionOf(offset, offset + opening.length);
      }

      const parts: ElementContent[] = [];
      let done = 0;
      for (const formula of formulasIn(node.value, file, placeOf)) {
        if (formula.start < done) continue;
        const className = ['language-math', `math-${formula.style}`];
        const code = element('code', { className }, [{ type: 'text', value: formula.tex.trim() }]);
        parts.push({ type: 'text', value: node.value.slice(done, formula.start) });
        parts.push({ ...code, position: placeOf(formula) });
        done = formula.end;
      }
      return done === 0 ? [node] : [...parts, { type: 'text', value: node.value.slice(done) }];
    }

    visit(tree);
  };
}

/** The formulas in a text, in order. Those that will still show as text are reported. */
function formulasIn(text: string, file: VFile, placeOf: (range: Range) => Position): Formula[] {
  const formulas: Formula[] = [];
  for (const { 0: signs, 1: tex, index: start } of text.matchAll(dollars)) {
    if (start < (formulas.at(-1)?.end ?? 0)) continue;
    const end = signs === '$' ? endOfFormula(text, start) : start + signs.length;
    if (!end) continue;
    if (tex?.trim()) formulas.push({ start, end, tex, style: 'display' });
    else if (signs === '$')
      formulas.push({ start, end, tex: text.slice(start + 1, end - 1), style: 'inline' });
    else if (signs === '$$' && opensFormula.test(text.slice(end, end + 200))) {
      const reason =
        'This `$$` has no partner before the next HTML tag, so its formula shows as text. Take the tags out of the formula, or write `&#36;` to show the signs.';
      warn(file, 'unclosed-math', reason, placeOf({ start, end }));
    }
  }

  const bracketed = readBracketedFormulas(text, () => true);
  if (file.data.markdown?.mathBrackets) {
    return [...formulas, ...bracketed].sort((one, other) => one.start - other.start);
  }
  const shown = bracketed.find(
    (one) =>
      looksLikeTex(one.tex) &&
      !formulas.some(({ start, end }) => start < one.start && one.start < end),
  );
  if (shown && !file.messages.some(({ ruleId }) => ruleId === 'math-brackets')) {
    reportBrackets(text.slice(shown.start, shown.end), placeOf(shown), file);
  }
  return formulas;
}
