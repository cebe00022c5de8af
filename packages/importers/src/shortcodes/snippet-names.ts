import { createStamper } from '@stampwork/rehype-query-slots';
import { normalHtml } from './placeholders.js';

/** A snippet that would serve one call. */
export interface SnippetCandidate {
  shortcode: string;
  html: string;
  /** The keys of the arguments that it takes. */
  fields: string[];
  /** The values of the arguments that are fixed in its HTML. */
  fixed: string[];
}

export interface SnippetNames {
  /** The name of the snippet that serves a candidate, such as `Image:link`. Without one, the call is written out. */
  nameOf(candidate: SnippetCandidate): string | undefined;
  /** The HTML of each snippet, by that name. */
  snippets: Map<string, string>;
}

interface Variant {
  candidate: SnippetCandidate;
  /** The HTML of the candidates that it stands for. */
  serves: Set<string>;
  uses: number;
}

/** The most snippets that one shortcode gets. More would be harder to edit than its output in the pages. */
const fewVariants = 3;

/**
 * Chooses as few snippets as will serve all the candidates. A snippet drops what lacks an argument, so
 * one with more fields often serves a call with fewer.
 */
export function nameSnippets(candidates: readonly SnippetCandidate[]): SnippetNames {
  const names = new Map<string, string>();
  const snippets = new Map<string, string>();
  for (const shortcode of new Set(candidates.map((candidate) => candidate.shortcode))) {
    const variants = variantsOf(
      candidates.filter((candidate) => candidate.shortcode === shortcode),
    );
    const kept = variants.filter(({ uses }) => uses > 1 || variants.length <= fewVariants);
    for (const { candidate, serves } of kept) {
      const wanted = snippetName(shortcode) + variantName(candidate, kept[0]?.candidate);
      let name = wanted;
      for (let number = 2; snippets.has(name); number++) name = `${wanted}-${number}`;
      snippets.set(name, candidate.html);
      for (const html of serves) names.set(`${shortcode} ${html}`, name);
    }
  }
  return { snippets, nameOf: ({ shortcode, html }) => names.get(`${shortcode} ${html}`) };
}

/** `Youtube` for `youtube`, and `PullQuote` for `pull-quote`. */
export function snippetName(shortcode: string): string {
  const words = shortcode.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  // `Term` is built in.
  return /^\p{L}/u.test(name) && name !== 'Term' ? name : `Site${name}`;
}

/** The most used first. */
function variantsOf(candidates: readonly SnippetCandidate[]): Variant[] {
  const variants: Variant[] = [];
  for (const candidate of candidates.toSorted((a, b) => b.fields.length - a.fields.length)) {
    let variant =
      variants.find(({ serves }) => serves.has(candidate.html)) ??
      variants.find((other) => canServe(other.candidate, candidate));
    if (!variant) {
      variant = { candidate, serves: new Set(), uses: 0 };
      variants.push(variant);
    }
    variant.serves.add(candidate.html);
    variant.uses++;
  }
  return variants.sort((a, b) => b.uses - a.uses);
}

function canServe(wider: SnippetCandidate, { html, fields }: SnippetCandidate): boolean {
  if (wider.fields.length <= fields.length) return false;
  const { toHtml } = createStamper({
    field: (_item, name, as) => (fields.includes(name) ? `${name}-${as}` : undefined),
  });
  const stamp = (snippet: string): string =>
    normalHtml(toHtml(snippet)({})).replaceAll(' alt=""', '');
  return stamp(wider.html) === stamp(html);
}

/** Names a variant for what sets it apart from the usual form. */
function variantName(candidate: SnippetCandidate, usual: SnippetCandidate | undefined): string {
  if (!usual || candidate === usual) return '';
  const extra = [...new Set([...candidate.fixed, ...candidate.fields])].filter(
    (word) => /^\p{L}[\w-]{0,19}$/u.test(word) && ![...usual.fixed, ...usual.fields].includes(word),
  );
  const fallback = candidate.fields.length < usual.fields.length ? 'plain' : 'other';
  return `:${extra.slice(0, 3).join('-').toLowerCase() || fallback}`;
}
