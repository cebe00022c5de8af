/** Which feeds a page points to, and what they are called. */

import type { Entry } from '@stampwork/content';
import { type FeedRoute, isList, type List, selectionOf } from '@stampwork/routes';
import type { FieldContext } from './context.js';
import { plainTitleOf } from './entry.js';

/** The feeds that hold what a list or a section shows. */
export function feedsOfSubject(subject: Entry | List, { languageSite }: FieldContext): FeedRoute[] {
  const { bySubject, ofQueries } = languageSite.feeds;
  const owner = isList(subject) && subject.kind !== 'term' ? subject.intro : subject;
  const own = owner && bySubject.get(owner);
  const query = selectionOf(subject)?.query;
  return [...ofQueries.filter((feed) => queryOf(feed) === query), ...(own ? [own] : [])];
}

/** The feeds that a page's head names: its own, the site's, then those that have no other page. */
export function feedsOfPage(subject: Entry | List | undefined, context: FieldContext): FeedRoute[] {
  const { feeds, queryLists } = context.languageSite;
  const others = feeds.ofQueries.filter(
    (feed) =>
      !isCopyOfMain(feed, feeds.main) &&
      (subject?.kind === 'home' ||
        !queryLists.some(({ selection }) => selection.query === queryOf(feed))),
  );
  const own = subject ? feedsOfSubject(subject, context) : [];
  return [...new Set([...own, ...feeds.main, ...others])];
}

/** Whether a feed is one of the site's main feeds again, at another path. */
function isCopyOfMain({ source, format }: FeedRoute, main: readonly FeedRoute[]): boolean {
  if (source.kind !== 'query') return false;
  const { query, title, content, podcast } = source.settings;
  const isPlain = query === 'latest-posts' && !title && content !== 'excerpt' && !podcast;
  return isPlain && main.some((feed) => feed.format === format && feed.source.kind === 'latest');
}

export function titleOfFeed({ source, language }: FeedRoute, context: FieldContext): string {
  const { siteName } = language;
  if (source.kind === 'term') return `${context.site.read(source.term).label} · ${siteName}`;
  if (source.kind === 'section') return `${plainTitleOf(source.section, context)} · ${siteName}`;
  const own = source.kind === 'query' && source.settings.title;
  return own ? context.wording.translate(own) : siteName;
}

/** The page that shows what a feed holds. */
export function pageOfFeed(feed: FeedRoute, { site, languageSite }: FieldContext): string {
  const { source } = feed;
  const { queryLists, home } = languageSite;
  if (source.kind === 'section') return site.read(source.section).url;
  const list =
    source.kind === 'term'
      ? site.read(source.term)
      : queryLists.find(({ selection }) => selection.query === queryOf(feed));
  return list?.url ?? home.url ?? '/';
}

function queryOf({ source }: FeedRoute): string | undefined {
  return source.kind === 'query' ? source.settings.query : undefined;
}
