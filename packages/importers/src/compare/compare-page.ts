import { count } from '@stampwork/problems';
import { decodePath, hasScheme, resolveAgainst, splitUrl } from '@stampwork/urls';
import { imageName } from '../image-name.js';
import { normalUrl } from '../old-urls.js';
import type { Loss, LossRule } from './loss.js';
import { findLostText, type LostText } from './lost-text.js';
import { withoutBase } from './old-site.js';
import type { OwnContent } from './own-content.js';
import { headingTag, type Page, type Reference } from './read-page.js';
import { findTemplateSyntax } from './template-syntax.js';
import { excerpt } from './words.js';

export interface PagePair {
  url: string;
  file: string | undefined;
  old: Page;
  own: OwnContent;
  page: Page;
  /** The ids on the old page that some old page links to. */
  linkedIds: ReadonlySet<string>;
}

/** Tools number footnotes each in their own way, and only the page itself links to them. */
const footnoteId = /^(?:user-content-)?(?:fn|fnref|footnotes?)(?:[:_\d-]|$)|^markdown-toc/;

/** What one page lost. `broken` holds the addresses of its images that no longer answer. */
export function comparePage(pair: PagePair, broken: readonly string[]): Loss[] {
  const { url, file, old, own, page } = pair;
  const passages = findLostText(own.blocks, page).sort((a, b) => b.words - a.words);
  const words = passages.reduce((sum, passage) => sum + passage.words, 0);
  const texts = passages.map(({ text }) => text);
  const images = [...new Set([...findLostImages(own.references, page), ...broken])];
  const anchors = findLostAnchors(pair, passages);
  const tags = file ? findTemplateSyntax(page, old) : [];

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
      `lost ${images.length === 1 ? 'an image or embed' : `${images.length} images or embeds`}`,
      'Show each in this file, and keep its file beside it or in `site/static/`.',
    ),
    ...loss(
      'lost-anchor',
      anchors.map((id) => `#${id}`),
      `lost ${count(anchors.length, 'anchor')}`,
      `Add the id to its heading, as in \`## Title {#${anchors[0]}}\`.`,
    ),
    ...loss(
      'template-syntax',
      tags,
      'shows template syntax',
      'Write Markdown or a snippet in its place.',
    ),
  ];
}

/** The path within the site that an address on the page at `from` leads to, if it does. */
export function localPath(
  address: string,
  from: string,
  { siteUrl, basePath }: { siteUrl: string; basePath: string },
): string | undefined {
  const bare = (url: string): string => url.replace(/^(?:https?:)?\/\/(?:www\.)?/i, '//');
  const isOwnHost = `${bare(address)}/`.startsWith(`${bare(siteUrl)}/`);
  if (!isOwnHost && hasScheme.test(address)) return undefined;
  const [path] = splitUrl(resolveAgainst(address, basePath + from));
  return withoutBase(normalUrl(path), basePath);
}

/** An image is known by its name, wherever its file has gone. An embed may have become a link. */
function findLostImages(references: readonly Reference[], page: Page): string[] {
  const shown = page.references.filter(({ kind }) => kind !== 'link');
  const names = new Set(shown.map(({ url }) => imageName(url).stem.toLowerCase()));
  const isLinked = (stem: string): boolean =>
    page.references.some(({ url }) => decodePath(url).includes(stem));
  return references.flatMap(({ kind, url }) => {
    if (kind === 'link') return [];
    const { stem } = imageName(url);
    return names.has(stem.toLowerCase()) || (kind === 'embed' && isLinked(stem)) ? [] : url;
  });
}

/** Only the ids of headings count, and those that were linked to. The title's is the page's top. */
function findLostAnchors(
  { old, own, page, linkedIds }: PagePair,
  passages: readonly LostText[],
): string[] {
  const ids = new Set(page.anchors.map(({ id }) => id));
  const title = old.blocks.find(({ region }) => region.tag === 'h1');
  const texts = new Set(page.blocks.map(({ text }) => text.trim()));
  const lost = old.anchors.filter(({ id, region, block: index }) => {
    if (ids.has(id) || footnoteId.test(id) || !own.isInBody(region)) return false;
    const block = old.blocks[index];
    if (!block || block === title || passages.some((one) => one.block === block)) return false;
    // Many posts have an `Introduction`: it is the theme's only if the new page lacks it.
    if (!own.blocks.has(block) && !texts.has(block.text.trim())) return false;
    return headingTag.test(region.tag) || linkedIds.has(id);
  });
  return [...new Set(lost.map(({ id }) => id))];
}
