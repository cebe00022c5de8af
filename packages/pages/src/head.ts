import type { Entry } from '@stampwork/content';
import {
  authorsOf,
  excerptOf,
  type FieldContext,
  feedsOfPage,
  plainTitleOf,
  socialImageOf,
  titleOfFeed,
} from '@stampwork/fields';
import { type FeedFormat, type FeedRoute, isIndexable, isList } from '@stampwork/routes';
import type { Subject } from '@stampwork/site';
import type { Root } from 'hast';
import type { Page } from './types.js';

export interface HeadContext extends FieldContext {
  /** The title of a page that is only a template. */
  titleOf(page: Page): string | undefined;
  /** Gives one object for each feed, so that its view is stamped once for all pages. */
  feedFields(feed: FeedRoute): object;
}

const mediaTypes: Record<FeedFormat, string> = {
  rss: 'application/rss+xml',
  atom: 'application/atom+xml',
  json: 'application/feed+json',
};

const schemaTypes: Record<string, string> = { article: 'BlogPosting', home: 'WebSite' };

function plainTitle(subject: Subject, context: FieldContext): string {
  return isList(subject) ? context.wording.title(subject) : plainTitleOf(subject, context);
}

/** The home page is described as the site is, unless its `_index.md` has a summary. */
function descriptionOf({ route, entry }: Page, context: FieldContext): string | undefined {
  const { siteDescription } = route.language;
  const isHome = entry?.logicalPath === '';
  if (isHome && siteDescription) return entry.summary?.text ?? siteDescription;
  return (entry && excerptOf(entry, context)) ?? siteDescription;
}

/** The fields under `head`, all plain text, from which `<!-- meta:head -->` is stamped. */
export function headFields(page: Page, context: HeadContext): object {
  const { site, languageSite, wording } = context;
  const { route, entry } = page;
  const { siteName, code } = route.language;
  const absolute = (url: string | undefined): string | undefined => url && site.absoluteUrl(url);
  const subject = route.type === 'page' ? route.subject : undefined;
  const number =
    route.type === 'page' && route.number > 1 && `${wording.translate('Page')} ${route.number}`;
  const name = (subject ? plainTitle(subject, context) : context.titleOf(page)) ?? siteName;
  const isArticle = entry?.kind === 'article';
  const hasNoAddress = route.type === 'template' && route.url.endsWith('/404.html');
  const parent = entry?.parent && site.read(entry.parent);
  const image = absolute(socialImageOf(entry, site));

  const head = {
    name,
    title: [name, number, name !== siteName && siteName].filter(Boolean).join(' · '),
    description: descriptionOf(page, context),
    url: hasNoAddress ? undefined : absolute(route.type === 'alias' ? route.to : route.url),
    robots: !isIndexable(route) && 'noindex',
    ogType: isArticle ? 'article' : 'website',
    image,
    card: image ? 'summary_large_image' : 'summary',
    published: isArticle ? entry.date?.iso : undefined,
    modified: isArticle ? entry.updated?.iso : undefined,
    section:
      (entry && languageSite.termsOf(entry, 'series')[0]?.label) ??
      (parent?.listed && parent.title.text),
    feedUrl: absolute(languageSite.feeds.main.find(({ format }) => format === 'rss')?.url),
  };

  const isTranslatable = subject && !number && !head.robots;
  return Object.assign(head, {
    outputs: subject && outputUrlsOf(subject, context),
    feeds: feedsOfPage(subject, context).map(context.feedFields),
    alternates: isTranslatable ? alternatesOf(subject, context) : [],
    jsonLd: head.robots
      ? undefined
      : jsonLdScript({
          '@context': 'https://schema.org',
          '@type': schemaTypes[subject?.kind ?? ''] ?? 'WebPage',
          [isArticle ? 'headline' : 'name']: name,
          description: head.description,
          url: head.url,
          image,
          inLanguage: entry?.textLanguage.code ?? code,
          datePublished: head.published,
          dateModified: head.modified,
          author: isArticle ? personsOf(entry, context) : undefined,
        }),
  });
}

/** The field `outputs` with absolute URLs. Only a site with a plugins file can have any. */
function outputUrlsOf(subject: Subject, { site }: FieldContext): object | undefined {
  if (!site.unrecorded.plugins) return undefined;
  const urls = Object.entries(site.outputFieldsOf(subject));
  return Object.fromEntries(urls.map(([name, url]) => [name, site.absoluteUrl(url)]));
}

/** An item of `head.feeds`. */
export function feedFields(feed: FeedRoute, context: FieldContext): object {
  return {
    url: context.site.absoluteUrl(feed.url),
    mediaType: mediaTypes[feed.format],
    title: titleOfFeed(feed, context),
  };
}

/** A page's translations and the page itself, which search engines want to find among them. */
function alternatesOf(subject: Subject, { site }: FieldContext): object[] {
  const others = site.translationsOf(subject).map(site.read);
  if (others.length === 0) return [];
  return [subject, ...others].map(({ url, language }) => ({
    url: url && site.absoluteUrl(url),
    language: language.code,
  }));
}

function personsOf(entry: Entry, context: FieldContext): object | undefined {
  const persons = authorsOf(entry, context).map((author) => ({ '@type': 'Person', ...author }));
  return persons.length > 1 ? persons : persons[0];
}

function jsonLdScript(data: object): Root {
  // Nothing is escaped in a `<script>`, so the JSON may not hold what would end one.
  const value = JSON.stringify(data).replaceAll('<', '\\u003c');
  const properties = { type: 'application/ld+json' };
  const children = [{ type: 'text' as const, value }];
  return { type: 'root', children: [{ type: 'element', tagName: 'script', properties, children }] };
}
