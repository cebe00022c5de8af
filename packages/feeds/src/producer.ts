/** Assembles the feed at a route as plain data, and prints it in its format. */

import { memoize } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import {
  absoluteBodyOf,
  authorsOf,
  type ContextOf,
  enclosureOf,
  excerptOf,
  type FieldContext,
  pageOfFeed,
  plainTitleOf,
  titleOfFeed,
} from '@stampwork/fields';
import type { Problem } from '@stampwork/problems';
import { type FeedRoute, feedIdOf } from '@stampwork/routes';
import type { Producer, Site } from '@stampwork/site';
import { atom } from './atom.js';
import type { Enclosure, Feed, FeedItem } from './feed.js';
import { jsonFeed } from './json-feed.js';
import { checkPodcast, episodeOf, podcastOf } from './podcast.js';
import { rss } from './rss.js';

const printers = { rss, atom, json: jsonFeed };

/** How many items are kept for the next feed. Each holds a whole body. */
const mostKept = 4000;

/** Makes the producer of feeds, and reports what podcast apps would refuse. */
export function createFeedProducer(
  site: Site,
  contextOf: ContextOf,
  problems: Problem[],
): Producer<FeedRoute> {
  const { index } = site.unrecorded;
  const readId = site.defineRead('feed-id', (entry: Entry) => feedIdOf(entry, index));
  for (const route of index.routes.all) {
    if (route.type === 'feed') problems.push(...checkPodcast(route, contextOf(route.language)));
  }

  // A post is in the feed of each of its terms, so its item is made once for all of them.
  const itemMaker = memoize((content: 'full' | 'excerpt') =>
    site.recorder.share((entry: Entry): FeedItem => {
      const context = contextOf(entry.language);
      readId(entry);
      const html = content === 'full' ? absoluteBodyOf(entry, context) : undefined;
      return { id: feedIdOf(entry, index), html, ...itemOf(entry, context) };
    }, mostKept),
  );

  return {
    types: ['feed'],
    versionOf({ url, format, source }) {
      const subject =
        source.kind === 'term' ? source.term : source.kind === 'section' && source.section;
      return `${format} ${feedIdOf(url, index)} ${source.kind} ${subject && site.idOf(subject)}`;
    },
    produce(route) {
      const { url, source, language, format } = route;
      const context = contextOf(language);
      const { siteUrl, author } = site.settings;
      const own = source.kind === 'query' ? source.settings : undefined;
      const makeItem = itemMaker(own?.content === 'excerpt' ? 'excerpt' : 'full');
      const feed: Feed = {
        id: feedIdOf(url, index),
        title: titleOfFeed(route, context),
        description: own?.description
          ? context.wording.translate(own.description)
          : language.siteDescription,
        language: language.code,
        url: siteUrl + pageOfFeed(route, context),
        feedUrl: siteUrl + url,
        author,
        podcast: own?.podcast && podcastOf(own.podcast, context),
        items: site.feedEntriesOf(route).map((entry) =>
          // Podcast apps refuse an episode that has no title.
          own?.podcast
            ? { ...makeItem(entry), title: plainTitleOf(entry, context) }
            : makeItem(entry),
        ),
      };
      return { content: { content: printers[format](feed) } };
    },
  };
}

/** All of an item but its id and its body. */
function itemOf(entry: Entry, context: FieldContext): Omit<FeedItem, 'id'> {
  const { site, languageSite } = context;
  const { url, title, date, updated } = site.read(entry);
  const terms = [...languageSite.taxonomies.keys()]
    .filter((name) => name !== 'series' && name !== 'authors')
    .flatMap((name) => languageSite.termsOf(entry, name));
  const enclosure = enclosureIn(entry, site);
  return {
    url: site.settings.siteUrl + url,
    title: title.text,
    summary: excerptOf(entry, context),
    published: date && new Date(date.time),
    updated: updated && new Date(updated.time),
    categories: [...new Set(terms.map(({ label }) => label))],
    authors: authorsOf(entry, context),
    enclosure,
    episode: enclosure && episodeOf(entry, site),
  };
}

function enclosureIn(entry: Entry, site: Site): Enclosure | undefined {
  const file = enclosureOf(entry, site);
  if (!file) return undefined;
  // RSS demands a length, and by convention 0 stands for one that is not known.
  const length = file.source ? site.sizeOf(file.source.path) : (file.length ?? 0);
  return { url: site.absoluteUrl(file.url), length, type: file.type };
}
