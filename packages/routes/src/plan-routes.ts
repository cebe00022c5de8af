import type { Entry, List } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import { mergeLayers, type Settings } from '@stampwork/settings';
import { toUrl } from '@stampwork/urls';
import { describeRoute } from './describe.js';
import type { FeedFormat, LanguageSite } from './language-site.js';
import { listsBelow } from './lists.js';
import { type PageRoute, Plan } from './plan.js';

/** The routes of the content, and of the files that the site and its themes hold. */
export function planRoutes(
  settings: Settings,
  languageSites: readonly LanguageSite[],
  problems: Problem[],
): Plan {
  const plan = new Plan(describeRoute, problems);
  for (const languageSite of languageSites) planLanguageSite(plan, languageSite, settings);
  for (const { live, language } of languageSites) {
    for (const entry of live) {
      for (const url of entry.aliases) {
        plan.add({ type: 'alias', url, language, to: entry.url, entry });
      }
    }
  }

  planFiles(plan, settings, problems);
  offerDefaults(plan, languageSites, settings);
  return plan;
}

const fileFolders = [
  ['assets', '/assets/'],
  ['static', '/'],
  ['pages', '/'],
] as const;

function planFiles(plan: Plan, { languages, layers }: Settings, problems: Problem[]): void {
  const [language] = languages;
  for (const [kind, folder] of fileFolders) {
    for (const [name, source] of mergeLayers(layers, kind)) {
      const url = urlOfFile(folder + name, source, problems);
      if (url === undefined) continue;
      if (kind === 'pages' && /\.html?$/i.test(name)) {
        const pageUrl = url.replace(/\/index\.html$/, '/');
        plan.add({ type: 'template', url: pageUrl, language, template: source });
      } else {
        plan.add({ type: 'copy', url, source });
      }
    }
  }
}

function offerDefaults(
  plan: Plan,
  languageSites: readonly LanguageSite[],
  settings: Settings,
): void {
  const [main] = settings.languages;
  for (const { language, home } of languageSites) {
    const { prefix } = language;
    plan.offer({ type: 'template', url: `${prefix}/404.html`, language, template: '404' });
    if (settings.search) {
      plan.offer({ type: 'template', url: `${prefix}/search/`, language, template: 'search' });
    }
    if (home.url && language === main) {
      plan.offer({ type: 'alias', url: '/', language, to: home.url });
    }
  }
  plan.offer({ type: 'template', url: '/404.html', language: main, template: '404' });
}

/**
 * Puts the "not found" page where an error keeps an entry from being. The build fails in any case,
 * and so the error is reported once, not again at every link to the entry.
 */
export function addErrorPlaceholders(plan: Plan, entries: readonly Entry[]): void {
  for (const { faulty, live, url, aliases, language } of entries) {
    if (!faulty || live || !url) continue;
    for (const one of [url, ...aliases]) {
      plan.offer({ type: 'template', url: one, language, template: '404' });
    }
  }
}

export function urlOfFile(
  path: string,
  { file }: Pick<SiteFile, 'file'>,
  problems: Problem[],
): string | undefined {
  try {
    return toUrl(path);
  } catch (error) {
    problems.push(toProblem(error, file));
    return undefined;
  }
}

function planLanguageSite(plan: Plan, languageSite: LanguageSite, { pageSize }: Settings): void {
  const { language, home, live, feeds } = languageSite;
  const lists = [
    home,
    ...[languageSite.archive, languageSite.tags, languageSite.series].flatMap(listsBelow),
  ];
  const byUrl = new Map(lists.map((list) => [list.url, list]));

  const entries = live.filter((entry) => {
    if (entry.form !== 'section') return true;
    const list = entry.logicalPath === '' && home.url ? home : byUrl.get(entry.url);
    if (!list?.url || list.intro) return true;
    entry.url = list.url;
    if (entry.hash) list.intro = entry;
    return false;
  });

  for (const list of lists) {
    if (!list.url) continue;
    // The home page shows its query, and an index of terms is no use in pieces.
    const isWhole = list.kind === 'home' || list.kind === 'terms';
    const items = list.kind === 'terms' ? list.children : list.entries;
    for (const page of paginate(list, list.url, items, isWhole ? Infinity : pageSize)) {
      plan.add(page);
    }
    if (list.feedUrl) {
      plan.add({ type: 'feed', url: list.feedUrl, language, format: 'rss', term: list });
    }
  }
  for (const [format, url] of Object.entries(feeds) as [FeedFormat, string | undefined][]) {
    if (url) plan.add({ type: 'feed', url, language, format });
  }

  const pagesOf = (entry: Entry): PageRoute[] =>
    paginate(entry, entry.url, entry.children, pageSize);
  const written = entries.filter(({ hash }) => hash);
  const implied = entries.filter(({ hash }) => !hash);
  for (const page of written.flatMap(pagesOf)) plan.add(page);
  for (const page of implied.flatMap(pagesOf)) plan.offer(page);
}

function paginate(
  subject: Entry | List,
  url: string,
  all: readonly (Entry | List)[],
  size: number,
): PageRoute[] {
  const { language, folderUrl } = subject;
  if (all.length <= size) {
    return [{ type: 'page', url, language, subject, items: all, number: 1, urls: [url] }];
  }
  const ending = url.endsWith('/') ? '/' : '.html';
  const urls = Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    index === 0 ? url : `${folderUrl}page/${index + 1}${ending}`,
  );
  return urls.map((url, index) => {
    const items = all.slice(index * size, (index + 1) * size);
    return { type: 'page', url, language, subject, items, number: index + 1, urls };
  });
}
