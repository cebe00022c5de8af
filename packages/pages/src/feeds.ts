/** Describes the feed at a route as plain data, which `@stampwork/feeds` prints. */

import type { Entry } from '@stampwork/content';
import { atom, type Enclosure, type Feed, type FeedItem, jsonFeed, rss } from '@stampwork/feeds';
import { absoluteUrl, type FeedFormat, type FeedRoute, feedIdOf } from '@stampwork/routes';
import { authorsOf } from './fields/authors.js';
import type { FieldContext } from './fields/context.js';
import { enclosureOf } from './fields/enclosure.js';
import { excerptOf, plainTitleOf } from './fields/entry.js';
import { pageOfFeed, titleOfFeed } from './fields/feeds.js';
import { episodeOf, podcastOf } from './podcast.js';

/** What it is about a feed that its items depend on. */
export interface ItemOptions {
  hasBodies: boolean;
  isPodcast: boolean;
}

const printers = { rss, atom, json: jsonFeed };

export function printFeedAs(format: FeedFormat, feed: Feed): string {
  return printers[format](feed);
}

export function itemOptionsOf({ source }: FeedRoute): ItemOptions {
  const own = source.kind === 'query' ? source.settings : undefined;
  return { hasBodies: own?.content !== 'excerpt', isPodcast: own?.podcast !== undefined };
}

/** All of a feed but its items. */
export function feedOf(route: FeedRoute, context: FieldContext): Omit<Feed, 'items'> {
  const { archive, wording } = context;
  const { siteUrl, author } = archive.settings;
  const { source, language } = route;
  const own = source.kind === 'query' ? source.settings : undefined;
  return {
    id: feedIdOf(route.url, archive),
    title: titleOfFeed(route, context),
    description: own?.description ? wording.translate(own.description) : language.siteDescription,
    language: language.code,
    url: siteUrl + pageOfFeed(route, context),
    feedUrl: siteUrl + route.url,
    author,
    podcast: own?.podcast && podcastOf(own.podcast, context),
  };
}

/** All of an item but its body. */
export function itemOf(entry: Entry, { isPodcast }: ItemOptions, context: FieldContext): FeedItem {
  const { archive, languageSite } = context;
  const names = [...languageSite.taxonomies.keys()].filter(
    (name) => name !== 'series' && name !== 'authors',
  );
  const terms = names.flatMap((name) => languageSite.termsOf(entry, name));
  const enclosure = enclosureIn(entry, context);
  return {
    id: feedIdOf(entry, archive),
    url: archive.settings.siteUrl + entry.url,
    // Podcast apps refuse an episode that has no title.
    title: isPodcast ? plainTitleOf(entry, context) : entry.title.text,
    summary: excerptOf(entry, context),
    published: entry.date && new Date(entry.date.time),
    updated: entry.updated && new Date(entry.updated.time),
    categories: [...new Set(terms.map(({ label }) => label))],
    authors: authorsOf(entry, context),
    enclosure,
    episode: enclosure && episodeOf(entry, context),
  };
}

function enclosureIn(entry: Entry, context: FieldContext): Enclosure | undefined {
  const file = enclosureOf(entry, context);
  if (!file) return undefined;
  // RSS demands a length, and by convention 0 stands for one that is not known.
  const length = file.source ? context.files.sizeOf(file.source.path) : (file.length ?? 0);
  return { url: absoluteUrl(file.url, context.archive), length, type: file.type };
}
