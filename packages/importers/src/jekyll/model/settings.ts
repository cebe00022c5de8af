import { tableOf, textOf } from '../../markdown/site/values.js';
import type { OldSite } from '../../model.js';
import type { JekyllSite } from '../site/site.js';
import { termsOf } from './selection.js';

/** Whether the old pages had their TeX typeset. If not, a dollar sign is plain text. */
export function usesMath({ source, config, documents }: JekyllSite): boolean {
  const { includes, layouts } = config.folders;
  const templates = [includes, layouts]
    .flatMap(source.files)
    .filter((path) => /\.(?:html|liquid)$/.test(path));
  const typesetter = /mathjax|katex|"math(?:_engine)?":(?!false)/i;
  return (
    typesetter.test(JSON.stringify(config.values)) ||
    templates.some((path) => typesetter.test(source.text(path))) ||
    documents.some(
      ({ own, body }) =>
        typesetter.test(JSON.stringify(own ?? {})) ||
        /^\$\$|<script[^>]*(?:mathjax|katex)/im.test(body),
    )
  );
}

/** The settings that describe the site, its Markdown and its taxonomies. */
export function readSettings(site: JekyllSite, math: boolean): Partial<OldSite> {
  const { source, config, documents } = site;
  const { values, origin, basePath, timeZone, plugins } = config;
  const home = documents.find(({ writtenUrl }) => writtenUrl === '/');
  const language = textOf(values.lang ?? values.language ?? values.locale)?.replace('_', '-');
  const domain = source.isFile('CNAME') ? /^[^\s/:]+$/m.exec(source.text('CNAME'))?.[0] : undefined;
  const keys = documents.some(({ own }) => own?.category) ? ['categories', 'category'] : undefined;
  const tags = termsOf('tags', site).length > 0 ? {} : undefined;
  const categories = termsOf('categories', site).length > 0 ? { keys } : undefined;
  const image = textOf(home?.own?.image ? undefined : home?.data.image);

  return {
    settings: {
      siteName:
        textOf(values.title ?? values.name ?? home?.data.title) ?? (origin && new URL(origin).host),
      siteUrl: origin && `${origin}${basePath}/`,
      siteDescription: textOf(values.description ?? values.tagline)?.replace(/\s+/g, ' '),
      author: textOf(tableOf(values.author).name ?? values.author),
      language: language && /^[a-z]{2,3}(?:-\w{2,4})*$/i.test(language) ? language : undefined,
      timeZone: timeZone === 'UTC' ? undefined : timeZone,
      customDomain: domain,
      image: image && /^(?:\/|https?:)/.test(image) ? image : undefined,
      markdown: {
        smartQuotes: true,
        wikiLinks: false,
        math: math ? undefined : false,
        emoji: plugins.has('jemoji') || undefined,
        breaks: tableOf(values.kramdown).hard_wrap === true || undefined,
      },
      taxonomies: tags || categories ? { tags, categories } : undefined,
    },
  };
}
