import type { Problem } from '@stampwork/problems';
import type { VFile } from 'vfile';
import { placeAsWritten } from './comments.js';
import { type Link, toLink } from './links.js';
import type { Heading } from './rehype/headings.js';
import { termId } from './remark/terms.js';

export type { Heading, Link };

export interface Term {
  name: string;
  id: string;
}

/** A rendered body: plain data, and a pure function of its source and the settings. */
export interface Body {
  html: string;
  headings: Heading[];
  ids: string[];
  /** Without those to its own ids. */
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
  const ids = bodyOutline?.ids ?? [];
  // Links to its own ids, such as each heading's link to itself, need no resolving or checking.
  const own = new Set<string>();
  for (const id of ids) own.add(`#${id}`).add(`#${encodeURIComponent(id)}`);
  const links = assetUrls.filter(({ url }) => !own.has(url)).map(toLink);
  return {
    headings: bodyOutline?.headings ?? [],
    ids,
    links: placeAsWritten(file, links),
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
