/** Joins the template transform to the fields and queries of one language. */

import { memoize } from '@stampwork/cache';
import { ancestorsOf } from '@stampwork/content';
import {
  entryOfItem,
  type FieldContext,
  pagingFields,
  readField,
  siteFields,
  urlOfFileField,
} from '@stampwork/fields';
import type { TemplateLink } from '@stampwork/links';
import { gapNode, leadOf } from '@stampwork/markdown';
import { didYouMean, fromMessage, type Problem, ProblemError } from '@stampwork/problems';
import type { Item } from '@stampwork/queries';
import { createStamper, type StamperOptions } from '@stampwork/rehype-query-slots';
import type { LanguageSite } from '@stampwork/routes';
import { isRelative } from '@stampwork/settings';
import type { Subject } from '@stampwork/site';
import type { Root } from 'hast';
import { VFileMessage } from 'vfile-message';
import { compileBodyViews } from './body-views.js';
import { feedFields, type HeadContext, headFields } from './head.js';
import { createMistakeFinder } from './mistakes.js';
import { headPartial, type PrepareContext, prepareTemplate } from './prepare.js';
import { scribereFields, scribereHead, scribereViews } from './scribere.js';
import type { Html, TemplateFiles } from './template-files.js';
import { type BodyGap, createTemplatePrinter, type Stamped } from './template-printer.js';
import type { HtmlRoute, Page } from './types.js';

interface Templates {
  templates: TemplateFiles;
  templateOf(route: HtmlRoute): Html;
  /** These are filled in as templates are compiled. */
  problems: Problem[];
  templateLinks: TemplateLink[];
}

export interface LanguageStamper {
  /** Makes a template a function of the page, and reports its faults the first time. */
  compile(template: Html): (page: Page) => Stamped;
  /** A field of a page or of a query's result. */
  field(item: unknown, name: string): unknown;
}

export function createLanguageStamper(
  given: FieldContext,
  { templates, templateOf, problems, templateLinks }: Templates,
): LanguageStamper {
  const { site, languageSite } = given;
  const { settings, recorder } = site;
  const { language } = languageSite;
  const head = settings.meta
    ? { value: scribereHead(settings.meta) }
    : templates.partials[headPartial];
  const globals = { site: siteFields(given, problems) };
  const preparing: PrepareContext = {
    ...given,
    headHasTitle: /<title[\s>]/i.test(head?.value ?? ''),
    findMistakes: createMistakeFinder(
      site.unrecorded.index,
      languageSite,
      Object.keys(globals.site),
      templates.views,
    ),
  };
  const titles = new Map<string | undefined, string | undefined>();
  const context: HeadContext = {
    ...given,
    titleOf: ({ route }) => titles.get(templateOf(route).path),
    feedFields: recorder.share((feed) => feedFields(feed, given)),
  };

  function prepare(tree: Root, file: string | undefined): void {
    const facts = prepareTemplate(tree, file, preparing);
    titles.set(file, facts.title);
    templateLinks.push(...facts.links);
    problems.push(...facts.problems);
  }

  function pageField(page: Page, name: string): unknown {
    const { route } = page;
    if (name === 'head') {
      page.head ??= headFields(page, context);
      return page.head;
    }
    if (name === 'url') return route.url;
    if (name === 'site') return globals.site;
    // These are paths into `head`, and never keys of the frontmatter.
    if (name.startsWith('head.')) return undefined;
    if (route.type === 'alias' && name === 'target') return route.to;
    if (route.type !== 'page') return name === 'title' ? context.titleOf(page) : undefined;
    if (name === 'pageNumber') return route.number > 1 && route.number;
    if (Object.hasOwn(scribereFields, name))
      return scribereFields[name]?.(route.subject, page.queries?.run('page-items') ?? [], context);
    const value = readField(route.subject, name, context);
    const isPaging = value === undefined && Object.hasOwn(pagingFields, name);
    return isPaging ? pagingFields[name]?.(route, context) : value;
  }

  function field(item: unknown, name: string): unknown {
    if (!isPage(item)) return readField(item, name, context);
    return item.part ? readField(item.part, name, context) : pageField(item, name);
  }

  const leadIn = memoize(leadOf);

  function bodyView(item: unknown, page: Page, isLead = false): Root | undefined {
    const entry = entryOfItem(item);
    const body = entry && site.bodyOf(entry)?.body;
    const lead = body && isLead ? leadIn(body) : undefined;
    if (!entry || !body?.html.length || (isLead && !lead)) return undefined;
    // A view for a part that showed a body through itself would never end.
    const views = bodyViews.size > 0 && !page.part ? bodyViews : undefined;
    const gap: BodyGap = { type: 'body', entry, lead, views };
    return { type: 'root', children: [gapNode(gap)] };
  }

  const compileSlots = createStamper<Page>({
    queries: queryTable(given),
    views: {
      article: bodyView,
      // A second name, so that a site's own `article` view can use it.
      body: bodyView,
      lead: (item, page) => bodyView(item, page, true),
      ...scribereViews,
      ...templates.views,
    },
    partials: { ...templates.partials, ...(head && { [headPartial]: head }) },
    globals,
    language: language.code,
    field,
    urlOf: (value) => urlOfFileField(value, site),
    dottedKeys: true,
    current: (href, { route }) => currentOf(href, route, languageSite),
    isCurrent: (href, { route }, item) => isCurrent(href, route, item, languageSite),
    prepare,
    report: (message) => recorder.report(toTemplateProblem(message)),
  }).compileWith(createTemplatePrinter(site));

  const compile: LanguageStamper['compile'] = memoize((template) => {
    const stamp = compileSlots(template);
    return (page) => {
      try {
        return stamp(page, recorder.log);
      } catch (error) {
        if (!(error instanceof VFileMessage)) throw error;
        throw new ProblemError(error.reason, toTemplateProblem(error));
      }
    };
  });
  const bodyViews = compileBodyViews(templates.views, compile, problems);

  return { field, compile };
}

function isPage(item: unknown): item is Page {
  return (item as Partial<Page> | undefined)?.kind === 'current-page';
}

/** The queries as the stamper takes them. */
function queryTable({
  site,
  languageSite: { language },
}: FieldContext): StamperOptions<Page>['queries'] {
  const table: Record<string, (page: Page) => readonly Item[]> = {};
  for (const [name, query] of site.settings.queries) {
    table[name] = isRelative(query)
      ? ({ queries }) => queries?.run(name) ?? []
      : Object.assign(() => site.query(name, language), { isShared: true });
  }
  return table;
}

/** The `aria-current` of a link in a `<nav>`: to the page itself, or to a section that holds it. */
function currentOf(
  href: string,
  route: HtmlRoute,
  { home, language }: LanguageSite,
): string | undefined {
  if (href === route.url) return 'page';
  // Everything is below the home page.
  if (href === '/' || href === home.url || href === `${language.prefix}/`) return undefined;
  if (route.type === 'page') {
    // A list's first page is not the section of its second.
    if (href === route.subject.url) return undefined;
    if (ancestorsOf<Subject>(route.subject).some(({ url }) => url === href)) return 'true';
  }
  return href.endsWith('/') && route.url.startsWith(href) ? 'true' : undefined;
}

/** Whether a link gives a `data-current-class`. A menu's link to a list does on all its pages. */
function isCurrent(
  typed: string,
  route: HtmlRoute,
  item: unknown,
  languageSite: LanguageSite,
): boolean {
  const href = /^\/.*(?<!\/|\.html)$/.test(typed) ? `${typed}/` : typed;
  if ((item as Partial<Item> | undefined)?.kind === 'pointer') return href === route.url;
  if (route.type === 'page' && href === route.subject.url) return true;
  return currentOf(href, route, languageSite) !== undefined;
}

/** The fields that are dates as text, and those to format instead. */
const isoNames = new Map([
  ['date', 'isoDate'],
  ['updated', 'isoUpdated'],
]);

function toTemplateProblem(message: VFileMessage): Problem {
  const { actual = '', expected, ruleId } = message;
  const problem = fromMessage(message, message.file ?? '');
  const iso = ruleId === 'date' && isoNames.get(actual);
  if (iso) {
    const text = `\`${actual}\` is not in the form YYYY-MM-DD, which a pattern needs. For a page's date, write \`${iso}\`.`;
    return { ...problem, message: text };
  }
  const cure = expected ? ` ${didYouMean(actual, expected)}` : '';
  return { ...problem, message: problem.message + cure };
}
