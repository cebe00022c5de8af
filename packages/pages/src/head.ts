import { type Entry, type FeedFormat, isEntry, type List } from '@stampwork/archive';
import type { Root } from 'hast';
import { type FieldContext, thumbnailOf } from './fields.js';
import { element, text } from './nodes.js';
import type { Page } from './types.js';
import { absoluteUrl } from './urls.js';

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

export function isIndexable({ route, entry }: Pick<Page, 'route' | 'entry'>): boolean {
  if (route.type === 'page') return entry?.listed ?? true;
  return (
    route.type === 'template' &&
    typeof route.template !== 'string' &&
    !route.url.endsWith('/404.html')
  );
}

export function plainTitle(
  subject: Entry | List,
  { wording }: Pick<FieldContext, 'wording'>,
): string {
  if (isEntry(subject)) return subject.title.text;
  return subject.intro?.fields.has('title') ? subject.intro.title.text : wording.title(subject);
}

/** The fields under `head`, all plain text, from which `<!-- meta:head -->` is stamped. */
export function headFields(page: Page, context: HeadContext): object {
  const { archive, edition, wording } = context;
  const { route, entry } = page;
  const { siteName, siteDescription, code } = route.language;
  const absolute = (url: string | undefined): string | undefined =>
    url && absoluteUrl(url, archive);
  const subject = route.type === 'page' ? route.subject : undefined;
  const number =
    route.type === 'page' && route.number > 1 && `${wording.say('Page')} ${route.number}`;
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
    feedUrl: absolute(edition.feeds.rss),
  };

  const feeds = Object.entries(edition.feeds).map(([format, url]) => ({
    url: absolute(url),
    mediaType: mediaTypes[format as FeedFormat],
    title: siteName,
  }));
  if (subject && !isEntry(subject) && subject.feedUrl) {
    feeds.unshift({
      url: absolute(subject.feedUrl),
      mediaType: mediaTypes.rss,
      title: `${name} · ${siteName}`,
    });
  }

  const others = subject && !number && isIndexable(page) ? context.translationsOf(subject) : [];
  const alternates = (subject && others.length > 0 ? [subject, ...others] : []).map(
    ({ url, language }) => ({
      url: absolute(url),
      language: language.code,
    }),
  );

  const author = authorOf(entry, context);
  const jsonLd = script({
    '@context': 'https://schema.org',
    '@type': isArticle ? 'BlogPosting' : subject?.kind === 'home' ? 'WebSite' : 'WebPage',
    [isArticle ? 'headline' : 'name']: name,
    description: head.description,
    url: head.url,
    image,
    inLanguage: code,
    datePublished: head.published,
    dateModified: head.modified,
    author: isArticle && author ? { '@type': 'Person', name: author } : undefined,
  });
  return { ...head, feeds, alternates, jsonLd: head.robots ? undefined : jsonLd };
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
