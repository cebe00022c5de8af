/** Reads every page of a built site once, and keeps what each says of itself. */

import { setImmediate } from 'node:timers/promises';
import { type Problem, toProblem } from '@stampwork/problems';
import type { Root } from 'hast';
import { loadMedia } from '../html/restore.js';
import { attribute, elementsIn, isElement } from '../html/tree.js';
import type { ReadOptions } from '../model.js';
import { type Addresses, findAddresses, urlOfFile } from './addresses.js';
import { type Alignment, alignPages } from './align.js';
import { detach, type FeedItem, readFeed, readSitemaps } from './feeds.js';
import type { BuiltFolder } from './folder.js';
import type { PlacedFeed } from './lists.js';
import { readMetadata, type Survey, surveyPage } from './survey.js';

export interface SurveyedSite extends Alignment {
  addresses: Addresses;
  surveys: Survey[];
  /** The names of the pages and feeds that could not be read. */
  unread: string[];
  feeds: PlacedFeed[];
  /** The entries of the feeds, by the URL of their page. */
  items: Map<string, FeedItem>;
  /** The URLs that a feed or a sitemap has. */
  announced: Set<string>;
  problems: Problem[];
  /** A page's tree, with the real addresses of pictures that a script would have loaded. */
  read(name: string): Root;
}

export async function surveySite(built: BuiltFolder, options: ReadOptions): Promise<SurveyedSite> {
  const { baseUrl, onProgress } = options;
  const problems: Problem[] = [];
  const unread = new Set<string>();

  function read(name: string): Root {
    const tree = built.read(name);
    loadMedia(tree);
    return tree;
  }

  async function tryRead(name: string): Promise<Root | undefined> {
    // A signal is only handled between tasks.
    await setImmediate();
    try {
      return unread.has(name) ? undefined : read(name);
    } catch (error) {
      unread.add(name);
      const message = `This page was copied as it is. ${toProblem(error).message}`;
      problems.push({ severity: 'warning', rule: 'import-limit', file: name, message });
      return undefined;
    }
  }

  const feeds = built.feeds.flatMap((name) => {
    const feed = readFeed(name, built);
    if (!feed) unread.add(name);
    return feed ?? [];
  });
  const mapped = readSitemaps(built);
  const own = [
    ...feeds.flatMap(({ items }) => items.slice(0, 3).map(({ link }) => link)),
    ...mapped.slice(0, 50),
  ];
  const others: string[] = [];
  let sampled = 0;
  const alignment = await alignPages(built.pages, async (name) => {
    onProgress?.({ stage: `aligning page ${++sampled}` });
    const tree = await tryRead(name);
    const { canonical, redirect } = tree ? readMetadata(tree) : { canonical: '', redirect: '' };
    if (!tree || redirect) return undefined;
    if (canonical) own.push(canonical);
    const links = elementsIn(tree).filter((one) => isElement(one, 'a', 'link'));
    others.push(...links.slice(0, 30).map((link) => detach(attribute(link, 'href'))));
    return tree;
  });
  const addresses = findAddresses(built, { own, others }, baseUrl);

  const surveys: Survey[] = [];
  for (const [done, name] of built.pages.entries()) {
    onProgress?.({ stage: 'reading pages', done, total: built.pages.length });
    const tree = await tryRead(name);
    if (tree) surveys.push(surveyPage(name, tree, alignment.bodyOf(tree), addresses));
  }

  const items = new Map<string, FeedItem>();
  // The feeds nearest the root are the main ones, whose ids count.
  const placed = feeds
    .sort((a, b) => a.name.split('/').length - b.name.split('/').length)
    .map((feed) => {
      const url = urlOfFile(feed.name);
      const entries = feed.items.flatMap((item) => {
        const target = addresses.locate(item.link, url);
        if (!item.link || !target?.exists || target.rest.includes('#comment')) return [];
        if (!items.has(target.url)) items.set(target.url, item);
        return target.url;
      });
      return { ...feed, url, entries };
    });
  const announced = new Set([
    ...items.keys(),
    ...mapped.flatMap((one) => addresses.locate(one, '/')?.url ?? []),
  ]);
  return {
    ...alignment,
    addresses,
    surveys,
    unread: [...unread],
    feeds: placed,
    items,
    announced,
    problems,
    read,
  };
}
