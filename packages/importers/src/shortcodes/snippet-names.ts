import { createStamper } from '@stampwork/rehype-query-slots';
import { normalHtml } from './generalize.js';

/** A snippet that would serve one call. */
export interface SnippetDraft {
  shortcode: string;
  html: string;
  /** The keys of the arguments that it takes. */
  fields: string[];
  /** The values that are worked into it. */
  fixed: string[];
}

export interface SnippetNames {
  /** The name by which to call a draft, such as `Image:link`. Without one, it is written out. */
  nameOf(draft: SnippetDraft): string | undefined;
  /** The HTML of each snippet, by that name. */
  snippets: Map<string, string>;
}

interface Variant {
  draft: SnippetDraft;
  /** The HTML of the drafts that it stands for. */
  serves: Set<string>;
  uses: number;
}

/** Beyond this many, a shortcode's variants are no longer one place to edit. */
const fewVariants = 3;

/**
 * Chooses as few snippets as will serve all the drafts. A snippet drops what lacks an argument, so
 * one with more fields often serves a call with fewer.
 */
export function nameSnippets(drafts: readonly SnippetDraft[]): SnippetNames {
  const names = new Map<string, string>();
  const snippets = new Map<string, string>();
  for (const shortcode of new Set(drafts.map((draft) => draft.shortcode))) {
    const variants = variantsOf(drafts.filter((draft) => draft.shortcode === shortcode));
    const kept = variants.filter(({ uses }) => uses > 1 || variants.length <= fewVariants);
    for (const { draft, serves } of kept) {
      const wanted = snippetName(shortcode) + variantName(draft, kept[0]?.draft);
      let name = wanted;
      for (let number = 2; snippets.has(name); number++) name = `${wanted}-${number}`;
      snippets.set(name, draft.html);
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
function variantsOf(drafts: readonly SnippetDraft[]): Variant[] {
  const variants: Variant[] = [];
  for (const draft of drafts.toSorted((a, b) => b.fields.length - a.fields.length)) {
    let variant =
      variants.find(({ serves }) => serves.has(draft.html)) ??
      variants.find((other) => canServe(other.draft, draft));
    if (!variant) {
      variant = { draft, serves: new Set(), uses: 0 };
      variants.push(variant);
    }
    variant.serves.add(draft.html);
    variant.uses++;
  }
  return variants.sort((a, b) => b.uses - a.uses);
}

function canServe(wider: SnippetDraft, { html, fields }: SnippetDraft): boolean {
  if (wider.fields.length <= fields.length) return false;
  const { toHtml } = createStamper({
    field: (_item, name, as) => (fields.includes(name) ? `${name}-${as}` : undefined),
  });
  const stamp = (snippet: string): string =>
    normalHtml(toHtml(snippet)({})).replaceAll(' alt=""', '');
  return stamp(wider.html) === stamp(html);
}

/** Names a variant for what sets it apart from the usual form. */
function variantName(draft: SnippetDraft, usual: SnippetDraft | undefined): string {
  if (!usual || draft === usual) return '';
  const extra = [...new Set([...draft.fixed, ...draft.fields])].filter(
    (word) => /^\p{L}[\w-]{0,19}$/u.test(word) && ![...usual.fixed, ...usual.fields].includes(word),
  );
  const fallback = draft.fields.length < usual.fields.length ? 'plain' : 'other';
  return `:${extra.slice(0, 3).join('-').toLowerCase() || fallback}`;
}
