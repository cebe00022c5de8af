import { memoize } from '@stampwork/cache';
import { gapNode } from '@stampwork/markdown';
import { didYouMean, fromMessage, type Problem, ProblemError } from '@stampwork/problems';
import { createQueries, type Item, type Queries } from '@stampwork/queries';
import { createStamper, type Printer, type StamperOptions } from '@stampwork/rehype-query-slots';
import type { Root } from 'hast';
import { VFileMessage } from 'vfile-message';
import { currentOf } from './current.js';
import { siteFields } from './fields/site.js';
import { checkSiteImage } from './fields/social-image.js';
import { entryOfItem, readField } from './fields.js';
import { feedFields, type HeadContext, headFields } from './head.js';
import { headPartial, type PrepareContext, prepareTemplate, type TemplateLink } from './prepare.js';
import type { Note } from './reads.js';
import { scribereFields, scribereHead, scribereViews } from './scribere.js';
import type { Html, TemplateFiles } from './template-files.js';
import { type BodyGap, compact, markLoading, type Stamped } from './template-printer.js';
import { createFieldNames } from './templates/field-names.js';
import type { Page } from './types.js';

export interface StamperContext extends Omit<HeadContext, 'titleOf' | 'feedFields'> {
  templates: TemplateFiles;
  printer: Printer<Stamped>;
  /** Is called with each fault of a template, while it is compiled or while it runs. */
  report(problem: Problem): void;
  /** These are filled in as templates are compiled. */
  problems: Problem[];
  templateLinks: TemplateLink[];
}

/** A template as a function of the page. Either form leaves gaps for bodies, images and URLs. */
export interface CompiledTemplate {
  toText(page: Page, notes: Note[]): Stamped;
  toTree(page: Page): Root;
}

/** The templates, fields and queries of one language. */
export interface LanguageStamper {
  context: HeadContext;
  queries: Queries;
  /** Reports the faults of a template, the first time that it is given. */
  compile(template: Html): CompiledTemplate;
  /** A field of a page or of a query's result. */
  field(item: unknown, name: string): unknown;
}

export function createLanguageStamper(given: StamperContext): LanguageStamper {
  const { archive, languageSite, templates, wording, linker, bodies } = given;
  const { settings } = archive;
  const head = settings.meta
    ? { value: scribereHead(settings.meta) }
    : templates.partials[headPartial];
  const site = siteFields(given, given.problems);
  checkSiteImage(given, given.problems);
  const preparing: PrepareContext = {
    ...given,
    headHasTitle: /<title[\s>]/i.test(head?.value ?? ''),
    fieldNames: createFieldNames(archive, languageSite, Object.keys(site)),
  };
  const titles = new Map<string | undefined, string | undefined>();
  const context: HeadContext = {
    ...given,
    titleOf: ({ route }) => titles.get(templates.templateFor(route).path),
    feedFields: memoize((feed) => feedFields(feed, given)),
  };
  const queries = createQueries({
    ...given,
    settings,
    facts: { linksTo: linker.linksTo, headingsOf: (entry) => bodies.get(entry)?.headings ?? [] },
  });

  function prepare(tree: Root, file: string | undefined): void {
    const { title, links, problems } = prepareTemplate(tree, file, preparing);
    titles.set(file, title);
    given.templateLinks.push(...links);
    given.problems.push(...problems);
  }

  function pageField(page: Page, name: string): unknown {
    const { route } = page;
    if (name === 'head') {
      page.head ??= headFields(page, context);
      return page.head;
    }
    if (name === 'url') return route.url;
    if (name === 'site') return site;
    if (route.type === 'alias' && name === 'target') return route.to;
    if (route.type !== 'page') return name === 'title' ? context.titleOf(page) : undefined;
    if (name === 'pageNumber') return route.number > 1 && route.number;
    if (Object.hasOwn(scribereFields, name)) {
      const items = queries.named.get('page-items')?.run(route) ?? [];
      return scribereFields[name]?.(page, items, wording.translate);
    }
    return readField(route.subject, name, context);
  }

  function field(item: unknown, name: string): unknown {
    return isPage(item) ? pageField(item, name) : readField(item, name, context);
  }

  function bodyView(item: unknown): Root | undefined {
    const entry = entryOfItem(item);
    if (!entry || !bodies.get(entry)?.html.length) return undefined;
    const gap: BodyGap = { type: 'body', file: entry.file };
    return { type: 'root', children: [gapNode(gap)] };
  }

  const stamper = createStamper<Page>({
    queries: queryTable(queries),
    // `body` is a second name for `article`, so that a site's own `article` view can use it.
    views: { article: bodyView, body: bodyView, ...scribereViews, ...templates.views },
    partials: { ...templates.partials, ...(head && { [headPartial]: head }) },
    globals: { site },
    language: languageSite.language.code,
    field,
    dottedKeys: true,
    current: (href, { route }) => currentOf(href, route, languageSite),
    prepare,
    report: (message) => given.report(toTemplateProblem(message)),
    filterNodes: markLoading,
  });
  const compileText = stamper.compileWith(given.printer);
  const compileTree = memoize(stamper.toTree);

  const compile = memoize((template: Html): CompiledTemplate => {
    const stamp = compileText(template);
    return {
      toTree: (page) => compileTree(template)(page),
      toText(page, notes) {
        try {
          return compact(stamp(page, notes));
        } catch (error) {
          if (!(error instanceof VFileMessage)) throw error;
          throw new ProblemError(error.reason, toTemplateProblem(error));
        }
      },
    };
  });

  return { context, queries, compile, field };
}

function isPage(item: unknown): item is Page {
  return (item as Partial<Page> | undefined)?.kind === 'current-page';
}

/** The queries as the stamper takes them. One that no template names is never run. */
function queryTable({ named }: Queries): StamperOptions<Page>['queries'] {
  const table = {};
  for (const [name, { isRelative, run }] of named) {
    const ofPage = ({ route }: Page): readonly Item[] =>
      run(route.type === 'page' ? route : undefined);
    Object.defineProperty(table, name, {
      enumerable: true,
      get: () => (isRelative ? ofPage : run()),
    });
  }
  return table;
}

function toTemplateProblem(message: VFileMessage): Problem {
  const { actual, expected } = message;
  const problem = fromMessage(message, message.file ?? '');
  const cure = expected ? ` ${didYouMean(actual ?? '', expected)}` : '';
  return { ...problem, message: problem.message + cure };
}
