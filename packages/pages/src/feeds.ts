import type { Entry } from '@stampwork/content';
import { atom, type FeedItem, jsonFeed, rss } from '@stampwork/feeds';
import { type Archive, type FeedRoute, guidOf, type LanguageSite } from '@stampwork/routes';
import type { Bodies } from './bodies.js';
import { authorOf } from './head.js';

const printers = { rss, atom, json: jsonFeed };

export function printFeed(
  { format, term, url, language }: FeedRoute,
  entries: readonly Entry[],
  context: { archive: Archive; languageSite: LanguageSite; printed: Bodies },
): string {
  const { siteUrl, author } = context.archive.settings;
  const toItem = (entry: Entry): FeedItem => ({
    id: siteUrl + guidOf(entry, context.archive.ledger),
    url: siteUrl + entry.url,
    title: entry.title.text,
    summary: entry.summary?.text,
    html: context.printed.inFeed(entry),
    published: new Date(entry.date?.time ?? 0),
    updated: entry.updated && new Date(entry.updated.time),
    tags: entry.tags.map(({ label = '' }) => label),
    author: authorOf(entry, context),
  });
  return printers[format]({
    title: term ? `${term.label} · ${language.siteName}` : language.siteName,
    description: language.siteDescription,
    language: language.code,
    url: siteUrl + (term?.url ?? context.languageSite.home.url ?? '/'),
    feedUrl: siteUrl + url,
    author,
    items: entries.map(toItem),
  });
}
