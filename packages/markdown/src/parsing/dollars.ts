import type { Nodes, Root } from 'mdast';
import { endOf, startOf } from '../lines.js';
import { eachNode, holdsPhrasing } from '../mdast.js';
import type { Mask } from './masks.js';

// Pandoc's rule: no space just inside either sign, and no digit after the second.
const formula = /\$(?:`[^`]+`\$|(?!\s)(?:\\.|[^$\\`])+(?<!\s)\$(?!\d))/sy;
const dollarOrLiteral = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|\$\$(?:.+?\$\$)?|\$/gs;

/**
 * Keeps the dollars of prices and variables. `remark-math` pairs any two, and what stands between
 * them is then lost as Markdown.
 */
export function maskPlainDollars(source: string, tree: Root): Mask[] {
  if (!source.includes('$')) return [];
  const masks: Mask[] = [];

  eachNode(tree, (node) => {
    if (!holdsPhrasing(node)) return true;
    const from = firstFalsePair(node, source);
    if (from === undefined) return false;
    // With that pair gone, the signs after it pair anew.
    const block = source.slice(0, endOf(node));
    dollarOrLiteral.lastIndex = from;
    for (let token = dollarOrLiteral.exec(block); token; token = dollarOrLiteral.exec(block)) {
      if (token[0] !== '$') continue;
      const end = endOfFormula(block, token.index);
      if (end) dollarOrLiteral.lastIndex = end;
      else masks.push({ kind: 'symbol', start: token.index });
    }
    return false;
  });
  return masks;
}

function firstFalsePair(node: Nodes, source: string): number | undefined {
  if (node.type === 'inlineMath') {
    const start = startOf(node);
    return source[start + 1] === '$' || endOfFormula(source, start) ? undefined : start;
  }
  if (!('children' in node)) return undefined;
  for (const child of node.children) {
    const start = firstFalsePair(child, source);
    if (start !== undefined) return start;
  }
  return undefined;
}

/** Where the formula that starts at `start` ends, if one does. */
export function endOfFormula(source: string, start: number): number | undefined {
  formula.lastIndex = start;
  const inner = formula.exec(source)?.[0].slice(1, -1);
  if (inner === undefined) return undefined;
  const end = formula.lastIndex;
  if (/^[`_]|\^|\\[a-z]/i.test(inner) && !/^_[A-Z]{3}|^[A-Z_]{3,}\\/.test(inner)) return end;
  const [before, after] = [source.charAt(start - 1), source.slice(end, end + 3)];
  return isAmount(before, inner) || isVariable(before, inner, after) ? undefined : end;
}

/** As in `5$/month or 50$`. */
function isAmount(before: string, inner: string): boolean {
  return /\d/.test(before) && /\d$/.test(inner);
}

/** Whether the second sign starts a name, as the first does: `$HOME/$USER`, `df$a and df$b`. */
function isVariable(before: string, inner: string, after: string): boolean {
  if (!/^[\w{(?@#!]/.test(inner) || !/^[a-z_{(]/i.test(after)) return false;
  // But `$k-$means` is maths.
  const endsInOperator = /(?:[-/:=,;.@&|<>+*_"([{]|\W'|\P{ASCII}(?<!\p{sc=Greek}))$/u.test(inner);
  if (endsInOperator) return !/^[a-z][-=]$/i.test(inner);
  if (/\w/.test(before) || (/^\{\w+\}$/.test(inner) && after.startsWith('{'))) return true;
  return /^[a-z_]\w{2,}$/i.test(inner) && /^[\w{]{3}/.test(after);
}
