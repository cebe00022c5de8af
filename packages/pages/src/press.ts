import { isEntry, type List } from '@stampwork/content';
import { didYouMean, fromMessage, type Problem, ProblemError } from '@stampwork/problems';
import { createQueries, type Item, type Queries } from '@stampwork/queries';
import { createStamper, type StamperOptions } from '@stampwork/rehype-query-slots';
import { entryOf, type LanguageSite } from '@stampwork/routes';
import type { Element, Root } from 'hast';
import { VFileMessage } from 'vfile-message';
import type { Bodies } from './bodies.js';
import { currentOf } from './current.js';
import { bodyFields, originalOf, readField, siteFields } from './fields.js';
import { type HeadContext, headFields } from './head.js';
import type { Loading, Pictures } from './pictures.js';
import { headPartial, type Preparation, prepareTemplate, type TemplateLink } from './prepare.js';
import { scribereFields, scribereHead, scribereViews } from './scribere.js';
import type { Html, TemplateFiles } from './template-files.js';
import type { HtmlRoute, Page, Read } from './types.js';

export interface PressContext extends Omit<HeadContext, 'titleOf'> {
  files: TemplateFiles;
  printed: Bodies;
  pictures: Pictures;
  problems: Problem[];
  /** Filled in as templates are compiled. */
  found: { links: TemplateLink[]; wantsResizing: boolean };
}

export type Stamp = (route: HtmlRoute, reads: Set<Read>) => string;

/** Stamps the pages of one language. */
export interface Press {
  languageSite: LanguageSite;
  queries: Queries;
  /** Reports the faults of a template, the first time that it is given. */
  compile(template: Html): Stamp;
}

export function createPress(given: PressContext): Press {
  const { archive, languageSite, files, wording, linker, problems, found } = given;
  const { settings } = archive;
  const head = settings.meta ? { value: scribereHead(settings.meta) } : files.partials[headPartial];
  const site = siteFields(archive, languageSite);
  const preparation: Preparation = {
    siteFields: Object.keys(site),
    headHasTitle: /<title[\s>]/i.test(head?.value ?? ''),
    translate: wording.translate,
    archiveUrl: languageSite.archive.url,
    problems,
    links: found.links,
    titles: new Map(),
  };
  const context: HeadContext = {
    ...given,
    titleOf: ({ route }) => preparation.titles.get(files.templateFor(route).path),
  };
  const queries = createQueries({
    ...given,
    settings,
    facts: {
      linksTo: linker.linksTo,
      headingsOf: (entry) => given.bodies.get(entry)?.headings ?? [],
    },
  });

  function pageField(page: Page, name: string): unknown {
    const { route } = page;
    if (name === 'head') {
      page.head ??= headFields(page, context);
      return page.head;
    }
    if (name === 'url') return route.url;
    if (route.type === 'alias' && name === 'target') return route.to;
    if (route.type !== 'page') return name === 'title' ? context.titleOf(page) : undefined;
    if (name === 'pageNumber') return route.number > 1 && route.number;
    if (Object.hasOwn(scribereFields, name)) {
      return scribereFields[name]?.(
        page,
        queries.named.get('page-items')?.run(route) ?? [],
        wording.translate,
      );
    }
    return readField(route.subject, name, context);
  }

  function bodyView(item: unknown, page: Page): Root | undefined {
    if (typeof item !== 'object' || item === null || !isEntry(item)) return undefined;
    noteBody(item, page);
    return given.printed.onPage(originalOf(item, given), page);
  }

  function field(item: unknown, name: string, _as: unknown, page: () => Page): unknown {
    if (isPage(item)) return pageField(item, name);
    if (bodyFields.has(name)) noteBody(Object(item), page());
    return readField(item, name, context);
  }

  const stamper = createStamper<Page>({
    queries: queryTable(queries),
    // Under a second name too, for a site's own `article` view to use.
    views: { article: bodyView, body: bodyView, ...scribereViews, ...files.views },
    partials: { ...files.partials, ...(head && { [headPartial]: head }) },
    globals: { site },
    language: languageSite.language.code,
    field,
    current: (href, { route }) => currentOf(href, route, languageSite),
    prepare: (tree, file) => prepareTemplate(tree, file, preparation),
    report: (message) => problems.push(toTemplateProblem(message)),
    filter(slot) {
      const loading = loadingOf(slot);
      found.wantsResizing ||= loading?.responsive ?? false;
      return (
        loading &&
        ((html, page) =>
          html.includes('<img') ? given.pictures.applyLoading(html, loading, page().reads) : html)
      );
    },
  });

  const compiled = new Map<Html, Stamp>();
  function compile(template: Html): Stamp {
    const stamp = stamper.toHtml(template);
    return (route, reads) => {
      const entry = entryOf(route);
      try {
        return `${stamp({ route, entry, shown: [], defined: new Set(), reads }).trimEnd()}\n`;
      } catch (error) {
        if (error instanceof VFileMessage) throw new ProblemError(error.reason, error);
        throw error;
      }
    };
  }

  return {
    languageSite,
    queries,
    compile(template) {
      const stamp = compiled.get(template) ?? compile(template);
      compiled.set(template, stamp);
      return stamp;
    },
  };
}

function noteBody(item: object, page: Page): void {
  const entry = isEntry(item) ? item : (item as List).intro;
  if (entry && entry !== page.entry) page.reads.add(`body:${entry.file}`);
}

function isPage(item: unknown): item is Page {
  return (item as Partial<Page> | undefined)?.defined instanceof Set;
}

/** A query that no template names is never run. */
function queryTable({ named }: Queries): StamperOptions<Page>['queries'] {
  const table = {};
  for (const [name, { query, isRelative, run }] of named) {
    const ofPage = ({ route, entry, reads }: Page): readonly Item[] => {
      if (entry && query.source === 'backlinks') reads.add(`backlinks:${entry.file}`);
      return run(route.type === 'page' ? route : undefined);
    };
    Object.defineProperty(table, name, {
      enumerable: true,
      get: () => (isRelative ? ofPage : run()),
    });
  }
  return table;
}

function loadingOf({ properties: { dataImages, dataSizes } }: Element): Loading | undefined {
  if (dataImages === undefined) return undefined;
  const words = String(dataImages).split(/\s+/);
  return {
    lazy: words.includes('lazy'),
    responsive: words.includes('responsive'),
    sizes: dataSizes?.toString(),
  };
}

function toTemplateProblem(message: VFileMessage): Problem {
  const problem = fromMessage(message, message.file ?? '');
  const { actual, expected } = message;
  return expected
    ? { ...problem, message: `${problem.message} ${didYouMean(actual ?? '', expected)}` }
    : problem;
}
