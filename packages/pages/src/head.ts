import { type Entry, isEntry, type List } from '@stampwork/content';
import { absoluteUrl, type FeedFormat } from '@stampwork/routes';
import type { Root } from 'hast';
import { type FieldContext, thumbnailOf } from './fields.js';
import { element, text } from './nodes.js';
import type { Page } from './types.js';

export interface HeadContext extends FieldContext {
  translationsOf(subject: Entry | List): (Entry | List)[];
  /** The title of a page that is only a template. */
  titleOf(page: Page): string | undefined;
}

const mediaTypes: Record<FeedFormat, string> = {
  rss: 'application/rss+xml',
  atom: 'application/atom+xml',
  json: 'application/feed+json',
};

const schemaTypes: Record<string, string> = { article: 'BlogPosting', home: 'WebSite' };

export function isIndexable({ route, entry }: Pick<Page, 'route' | 'entry'>): boolean {
  if (route.type === 'page') return entry?.listed ?? true;
  return (
    route.type === 'template' &&
    typeof route.template !== 'string' &&
    !route.url.endsWith('/404.html')
  );
}

function plainTitle(subject: Entry | List, { wording }: Pick<FieldContext, 'wording'>): string {
  if (isEntry(subject)) return subject.title.text;
  return subject.intro?.fields.has('title') ? subject.intro.title.text : wording.title(subject);
}

/** The fields under `head`, all plain text, from which `<!-- meta:head -->` is stamped. */
export function headFields(page: Page, context: HeadContext): object {
  const { archive, languageSite, wording } = context;
  const { route, entry } = page;
  const { siteName, siteDescription, code } = route.language;
  const absolute = (url: string | undefined): string | undefined =>
    url && absoluteUrl(url, archive);
  const subject = route.type === 'page' ? route.subject : undefined;
  const number =
    route.type === 'page' && route.number > 1 && `${wording.translate('Page')} ${route.number}`;
  const name = (subject ? plainTitle(subject, context) : context.titleOf(page)) ?? siteName;
  const isArticle = entry?.kind === 'article';
  const hasNoAddress = route.type === 'template' && route.url.endsWith('/404.html');
  const image = absolute(entry && thumbnailOf(entry, context));

  const head = {
    name,
    title: [name, number, name !== siteName && siteName].filter(Boolean).join(' · '),
    description: entry?.summary?.text ?? siteDescription,
    url: hasNoAddress ? undefined : absolute(route.type === 'alias' ? route.to : route.url),
    robots: !isIndexable(page) && 'noindex',
    ogType: isArticle ? 'article' : 'website',
    image,
    card: image ? 'summary_large_image' : 'summary',
    published: isArticle ? entry.date?.iso : undefined,
    modified: isArticle ? entry.updated?.iso : undefined,
    section: entry?.series[0]?.label ?? (entry?.parent?.listed && entry.parent.title.text),
    feedUrl: absolute(languageSite.feeds.rss),
  };

  const isTranslatable = subject && !number && !head.robots;
  return Object.assign(head, {
    feeds: feedsOf(subject, name, context),
    alternates: isTranslatable ? alternatesOf(subject, context) : [],
    jsonLd: head.robots
      ? undefined
      : script({
          '@context': 'https://schema.org',
          '@type': schemaTypes[subject?.kind ?? ''] ?? 'WebPage',
          [isArticle ? 'headline' : 'name']: name,
          description: head.description,
          url: head.url,
          image,
          inLanguage: code,
          datePublished: head.published,
          dateModified: head.modified,
          author: isArticle ? personOf(authorOf(entry, context)) : undefined,
        }),
  });
}

/** A list's own feed, and then the site's. */
function feedsOf(
  subject: Entry | List | undefined,
  name: string,
  { archive, languageSite }: HeadContext,
): object[] {
  const { siteName } = languageSite.language;
  const feeds = Object.entries(languageSite.feeds).map(([format, url]) => ({
    url: url && absoluteUrl(url, archive),
    mediaType: mediaTypes[format as FeedFormat],
    title: siteName,
  }));
  if (!subject || isEntry(subject) || !subject.feedUrl) return feeds;
  const url = absoluteUrl(subject.feedUrl, archive);
  return [{ url, mediaType: mediaTypes.rss, title: `${name} · ${siteName}` }, ...feeds];
}

/** Search engines want a page to list itself among its translations. */
function alternatesOf(subject: Entry | List, { archive, translationsOf }: HeadContext): object[] {
  const others = translationsOf(subject);
  if (others.length === 0) return [];
  return [subject, ...others].map(({ url, language }) => ({
    url: url && absoluteUrl(url, archive),
    language: language.code,
  }));
}

function personOf(name: string | undefined): object | undefined {
  return name ? { '@type': 'Person', name } : undefined;
}

export function authorOf(
  entry: Entry | undefined,
  { archive }: Pick<FieldContext, 'archive'>,
): string | undefined {
  const own = entry?.fields.get('author')?.value;
  return typeof own === 'string' && own !== '' ? own : archive.settings.author;
}

function script(data: object): Root {
  // Nothing is escaped in a `<script>`, so the JSON may not hold what would end one.
  const value = JSON.stringify(data).replaceAll('<', '\\u003c');
  return {
    type: 'root',
    children: [element('script', { type: 'application/ld+json' }, text(value))],
  };
}
