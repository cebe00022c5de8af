import { count, type Problem } from '@stampwork/problems';
import { findLostText, type LostText } from './lost-text.js';
import type { OwnContent } from './own-content.js';
import { findLostMedia, isCover } from './pictures.js';
import type { Anchor, Page, Reference } from './read-page.js';
import { findTemplateSyntax } from './template-syntax.js';
import { excerpt } from './words.js';

export type LossRule =
  'lost-url' | 'lost-text' | 'lost-image' | 'lost-anchor' | 'template-syntax' | 'newly-public';

/** One kind of difference at one URL. */
export interface Loss extends Problem {
  rule: LossRule;
  url: string;
  /** Each passage, image, anchor or tag. The message names only the first few. */
  items?: string[];
}

/** An old page, and the part of it that has to be kept. */
export interface OldContent {
  page: Page;
  own: OwnContent;
  /** Its ids that some old page links to. */
  linkedIds: ReadonlySet<string>;
}

/** What an old page had and the new one lacks, and the template syntax that only the new one shows. */
export interface Difference {
  passages: LostText[];
  media: Reference[];
  anchors: Anchor[];
  syntax: string[];
}

/** The ids that tools give to footnotes and to the end of an excerpt. Only their own markup links to them. */
const generatedId =
  /^(?:user-content-)?(?:fn|fnref|fr|footnotes?)(?:[:_\d-]|$)|^markdown-toc|^more(?:-\d+)?$/;

export function comparePage(old: OldContent, page: Page): Difference {
  const passages = findLostText(old.own.blocks, page);
  return {
    passages,
    media: findLostMedia(old.own.references, page),
    anchors: findLostAnchors(old, page, passages),
    syntax: findTemplateSyntax(page, old.page),
  };
}

/** Only the ids of headings count, and those that were linked to. The title's is the page's top. */
function findLostAnchors(
  { page: old, own, linkedIds }: OldContent,
  page: Page,
  passages: readonly LostText[],
): Anchor[] {
  const seen = new Set(page.anchors.map(({ id }) => id));
  const title = old.blocks.find(({ tag, zone }) => tag === 'h1' && zone !== 'page');
  const kept = new Set(own.blocks);
  for (const { block } of passages) kept.delete(block);
  return old.anchors.filter(({ id, zone, isFrame, isHeading, block: index }) => {
    if (seen.has(id) || (generatedId.test(id) && !isHeading) || zone !== 'body' || isFrame)
      return false;
    const block = old.blocks[index];
    if (!block || block === title || !kept.has(block)) return false;
    return (isHeading || linkedIds.has(id)) && seen.add(id);
  });
}

/** The losses of the page at `url`, which comes from `file`. */
export function describeDifference(
  { passages, media, anchors, syntax }: Difference,
  url: string,
  file: string | undefined,
): Loss[] {
  const words = passages.reduce((sum, passage) => sum + passage.words, 0);
  const texts = passages.toSorted((a, b) => b.words - a.words).map(({ text }) => text);
  const images = [...new Set(media.map((one) => one.url))];

  function loss(rule: LossRule, items: string[], fault: string, cure: string): Loss[] {
    if (items.length === 0) return [];
    const quote = (item: string): string =>
      rule === 'lost-text' ? `“${excerpt(item)}”` : `\`${excerpt(item)}\``;
    const sample = [...items.slice(0, 3).map(quote), ...(items.length > 3 ? ['…'] : [])].join(', ');
    const message = `\`${url}\` ${fault}: ${sample}. ${cure}`;
    return [{ severity: 'warning', rule, url, file, message, items }];
  }

  const place = file ? 'this file' : "the list's `_index.md`";
  return [
    ...loss('lost-text', texts, `lost ${count(words, 'word')}`, `Put the text in ${place}.`),
    ...loss(
      'lost-image',
      images,
      `lost ${describeMedia(media)}`,
      'Show each in this file, and keep its file beside it or in `site/static/`.',
    ),
    ...loss(
      'lost-anchor',
      anchors.map(({ id }) => `#${id}`),
      `lost ${count(anchors.length, 'anchor')}`,
      `Add the id to its heading, as in \`## Title {#${anchors[0]?.id}}\`.`,
    ),
    ...loss(
      'template-syntax',
      file ? syntax : [],
      'shows template syntax',
      'Write Markdown or a snippet in its place.',
    ),
  ];
}

function describeMedia(media: readonly Reference[]): string {
  const nounOf = (one: Reference): string => {
    if (one.kind === 'embed') return 'player';
    return isCover(one) ? 'cover' : 'image';
  };
  const nouns = [...new Map(media.map((one) => [one.url, nounOf(one)])).values()];
  return [...new Set(nouns)]
    .map((noun) => count(nouns.filter((one) => one === noun).length, noun))
    .join(' and ');
}
