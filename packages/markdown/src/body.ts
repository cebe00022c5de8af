import type { Problem } from '@stampwork/problems';
import type { AssetUrl } from '@stampwork/rehype-asset-urls';
import type { VFile } from 'vfile';
import { placeAsWritten } from './comments.js';
import type { Heading } from './rehype/headings.js';
import { termId } from './remark/terms.js';
import { wikiFallback, wikiTarget } from './remark/wiki-links.js';

export type { Heading };

/** A URL in a body. */
export interface Link {
  /** As the author wrote it, when that was a relative URL. */
  relative?: string;
  /** From the site's root without the base path, or a bare `#fragment`, or a full URL. */
  url: string;
  /** `image` for the `src` of an `<img>`, `file` for anything else that the page loads. */
  kind: 'link' | 'image' | 'file';
  /**
   * For `[[name#heading]]` and `![[name]]`: the name and heading, which only the index can resolve.
   */
  wiki?: string;
  /** For a wiki link that may be code, such as `x[[1]]`: the text to show if it finds nothing. */
  fallback?: string;
  line?: number;
  column?: number;
}

export interface Term {
  name: string;
  id: string;
}

/** A rendered body: plain data, and a pure function of its source and the settings. */
export interface Body {
  html: string;
  headings: Heading[];
  ids: string[];
  /** All but those to its own ids: first those within the site, and then those with a host. */
  links: Link[];
  /**
   * The glossary terms that it names, each once, spelled as in the glossary, with their popovers'
   * ids.
   */
  terms: Term[];
  words: number;
  /** Plain text on one line: all before `<!--more-->`, or the start of the first paragraph. */
  excerpt: string;
  /** The JSON that the site's plugins left in `file.data`. */
  data: Record<string, unknown>;
  problems: Problem[];
}

/** What a body holds that our own steps left in `file.data`. */
export function toBody(file: VFile, rest: Pick<Body, 'html' | 'data' | 'problems'>): Body {
  const {
    assetUrls = [],
    bodyOutline,
    bodyTerms = [],
    bodyWords = 0,
    bodyExcerpt = '',
  } = file.data;
  return {
    headings: bodyOutline?.headings ?? [],
    ids: bodyOutline?.ids ?? [],
    links: placeAsWritten(file, assetUrls.map(toLink)),
    terms: [...bodyTerms].map((name) => ({ name, id: termId(name) })),
    words: bodyWords,
    excerpt: bodyExcerpt,
    ...rest,
    problems: placeAsWritten(file, rest.problems),
  };
}

/** The body of a file that could not be rendered. */
export function emptyBody(problems: Problem[], file?: VFile): Body {
  const facts = { headings: [], ids: [], links: [], terms: [], words: 0, excerpt: '', data: {} };
  return { html: '', ...facts, problems: file ? placeAsWritten(file, problems) : problems };
}

const followed = new Set(['action', 'cite', 'formaction', 'longdesc', 'ping']);

function toLink(asset: AssetUrl): Link {
  const { original, url, place } = asset;
  const link: Link = { url, kind: kindOf(asset) };
  const wiki = wikiTarget(url);
  if (wiki !== undefined) link.wiki = wiki;
  const fallback = wikiFallback(url);
  if (fallback !== undefined) link.fallback = fallback;
  if (!/^(?:[/\\#]|https?:)/i.test(original)) link.relative = original;
  if (place) {
    link.line = place.start.line;
    link.column = place.start.column;
  }
  return link;
}

function kindOf({ tagName, attribute }: AssetUrl): Link['kind'] {
  if (tagName === 'img' && attribute === 'src') return 'image';
  return tagName === 'a' || tagName === 'area' || followed.has(attribute) ? 'link' : 'file';
}
