import type { Entry } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';
import { mergeLayers, type Settings } from '@stampwork/settings';
import { toUrl } from '@stampwork/urls';
import { describeRoute } from './describe.js';
import type { LanguageSite } from './language-site.js';
import { isList } from './lists.js';
import { pagesOf, pageUrl } from './pagination.js';
import { Plan } from './plan.js';

/** The routes of the content, and of the files that the site and its themes hold. */
export function planRoutes(
  settings: Settings,
  languageSites: readonly LanguageSite[],
  problems: Problem[],
): Plan {
  const plan = new Plan((route) => describeRoute(route, settings), problems);
  for (const languageSite of languageSites) planLanguageSite(plan, languageSite, settings);
  for (const { live, language } of languageSites) {
    for (const entry of live) {
      for (const url of entry.aliases) {
        plan.add({ type: 'alias', url, language, to: entry.url, entry });
      }
    }
  }

  planFiles(plan, settings, problems);
  for (const languageSite of languageSites) offerImpliedSections(plan, languageSite, settings);
  offerDefaults(plan, languageSites, settings);
  offerListAliases(plan, settings);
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
        const page = url.replace(/\/index\.html$/, '/');
        plan.add({ type: 'template', url: page, language, template: source });
      } else {
        plan.add({ type: 'copy', url, source });
      }
    }
  }
}

/** The pages that every site has, unless it puts something else at their URLs. */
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

/** Reserves the URLs of the entries that an error keeps from being published. */
export function addErrorPlaceholders(plan: Plan, entries: readonly Entry[]): void {
  for (const { faulty, live, url, aliases, language } of entries) {
    if (!faulty || live || !url) continue;
    for (const one of [url, ...aliases]) {
      plan.offer({ type: 'placeholder', url: one, language });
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

function planLanguageSite(plan: Plan, languageSite: LanguageSite, settings: Settings): void {
  const { live, lists, feeds, books } = languageSite;
  for (const list of lists) {
    for (const page of pagesOf(list, settings)) plan.add(page);
  }
  for (const feed of [...feeds.bySubject.values(), ...feeds.main, ...feeds.ofQueries]) {
    plan.add(feed);
  }
  for (const book of books) plan.add(book);

  // An `_index.md` that introduces a list has no page of its own.
  const intros = new Set(lists.map(({ intro }) => intro));
  const written = live.filter((entry) => entry.origin !== 'folder' && !intros.has(entry));
  for (const page of written.flatMap((entry) => pagesOf(entry, settings))) plan.add(page);
}

/** Plans each section that has no `_index.md`, unless something else is at its URL. */
function offerImpliedSections(plan: Plan, { live }: LanguageSite, settings: Settings): void {
  for (const entry of live) {
    if (entry.origin !== 'folder' || plan.findInAnyCase(entry.url)) continue;
    for (const page of pagesOf(entry, settings)) plan.offer(page);
  }
}

/** Redirects to lists, from their former URLs and, if the settings ask, from their page 1. */
function offerListAliases(plan: Plan, settings: Settings): void {
  for (const route of plan.routes) {
    if (route.type !== 'page' || route.number > 1) continue;
    const { subject, language, url: to } = route;
    const urls = [...((isList(subject) && subject.formerUrls) || [])];
    if (settings.routes.firstPage && (isList(subject) || subject.kind === 'section')) {
      urls.push(pageUrl(subject, 1, settings));
    }
    for (const url of urls) plan.offer({ type: 'alias', url, language, to });
  }
}
