/** Makes the HTML pages: each is its template, stamped and filled, and then the page plugins. */

import { digestOf, memoize } from '@stampwork/cache';
import { ancestorsOf } from '@stampwork/content';
import { type ContextOf, commonFields, plainFields } from '@stampwork/fields';
import { hash } from '@stampwork/files';
import type { TemplateLink } from '@stampwork/links';
import { createPagePlugins, type LoadedPlugins } from '@stampwork/plugins';
import { type Problem, toProblem } from '@stampwork/problems';
import { entryOf, type Route } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import {
  type Log,
  type Producer,
  type Product,
  type Site,
  type Subject,
  sortLog,
} from '@stampwork/site';
import { fillPage } from './fill.js';
import { createLanguageStamper } from './stamper.js';
import { type Html, readTemplateFiles } from './template-files.js';
import type { Stamped } from './template-printer.js';
import type { HtmlRoute, Page } from './types.js';

export interface PageProducer extends Producer<HtmlRoute> {
  /** The URLs from the site's root that its templates spell out. */
  templateLinks: readonly TemplateLink[];
}

const types = ['page', 'template', 'alias'] as const;
const isHtmlRoute = (route: Route): route is HtmlRoute => types.some((type) => type === route.type);

/** Compiles each template that a route uses, and reports its faults. */
export async function createPageProducer(
  pagePlugins: NonNullable<LoadedPlugins['pagePlugins']>,
  site: Site,
  contextOf: ContextOf,
  problems: Problem[],
): Promise<PageProducer> {
  const { settings, recorder } = site;
  const { index, plugins } = site.unrecorded;
  const templates = readTemplateFiles(settings, problems);
  const templateOf = memoize(templates.templateFor);
  const templateLinks: TemplateLink[] = [];
  const stamperOf = memoize((language: Language) =>
    createLanguageStamper(contextOf(language), { templateOf, templates, templateLinks, problems }),
  );

  const log: Log = [];
  recorder.withLog(log, () => {
    for (const route of index.routes.all.filter(isHtmlRoute)) {
      stamperOf(route.language).compile(templateOf(route));
    }
  });
  const compiling = sortLog(log);
  problems.push(...compiling.problems);
  // Templates share their views and partials, and so all that was read in compiling those.
  const digest = digestOf(JSON.stringify([templates.views, templates.partials]), compiling.reads);
  const versionOfTemplate = memoize(({ path, value }: Html) => hash(digest, path, value));

  const runPlugins =
    plugins && pagePlugins.length > 0
      ? await createPagePlugins(pagePlugins, { root: settings.root, file: plugins.file })
      : undefined;

  function stamp(page: Page): Stamped {
    const template = templateOf(page.route);
    try {
      return stamperOf(page.route.language).compile(template)(page);
    } catch (error) {
      recorder.report(toProblem(error, template.path));
      return '';
    }
  }

  async function produce(route: HtmlRoute): Promise<Product> {
    const queries = route.type === 'page' ? site.queriesOfPage(route) : undefined;
    const page: Page = { kind: 'current-page', route, entry: entryOf(route), queries };
    if (route.type === 'page') site.read(route.subject);
    let { html, ids, links } = fillPage(stamp(page), page, contextOf(route.language));
    if (runPlugins && html !== '') {
      const { field } = stamperOf(route.language);
      const done = await runPlugins({
        html,
        url: route.url,
        matter: page.entry && page.entry.origin !== 'folder' ? site.matterOf(page.entry) : {},
        fields: plainFields(page, field, [...commonFields, 'head', 'site']),
      });
      done.dependencies.forEach(site.hashOf);
      done.problems.forEach(recorder.report);
      html = done.html;
    }
    queries?.record();
    return { content: { content: withLineEnd(html) }, ids, links };
  }

  return {
    types,
    templateLinks,
    produce,
    nameOf: (route) => templateOf(route).path,
    versionOf(route) {
      const version = `${versionOfTemplate(templateOf(route))} ${route.language.code}`;
      if (route.type === 'alias') return `${version} ${route.to}`;
      if (route.type === 'template') return `${version} ${typeof route.template}`;
      const above = ancestorsOf<Subject>(route.subject).map(({ url }) => url);
      return `${version} ${site.idOf(route.subject)} ${route.number} ${above}`;
    },
  };
}

/** Ends a page with one line end. To trim first would copy every page once more. */
function withLineEnd(html: string): string {
  const text = `${html}\n`;
  return /\s/.test(text.charAt(text.length - 2)) ? `${html.trimEnd()}\n` : text;
}
