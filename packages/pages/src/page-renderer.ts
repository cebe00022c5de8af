import { memoize, once, type VersionOf } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { createPagePlugins, loadPlugins } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import { createTranslations, type Queries } from '@stampwork/queries';
import type { CopyRoute, LanguageSite, Route } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import { type Copy, createCopier } from './copies.js';
import type { Draft } from './drafts.js';
import { createFeedDrafter } from './feed-draft.js';
import { indexVersion } from './index-version.js';
import { type DraftContext, draftPage } from './page-draft.js';
import { createPictures, type Pictures, type Resizing } from './pictures.js';
import type { TemplateLink } from './prepare.js';
import { createRecorder, createVersions, problemsIn, type Recorder, readsIn } from './reads.js';
import { createLanguageStamper, type LanguageStamper, type StamperContext } from './stamper.js';
import { readTemplateFiles } from './template-files.js';
import { createTemplatePrinter } from './template-printer.js';
import type { HtmlRoute, RenderContext } from './types.js';
import { createWording } from './wording.js';

/** A route whose text Stampwork prints. */
export type PrintedRoute = HtmlRoute | Extract<Route, { type: 'feed' | 'text' }>;

/** A site with its templates compiled, which can make any of its routes. */
export interface PageRenderer {
  context: RenderContext;
  pictures: Pictures;
  /** The URLs within the site that its templates spell out. */
  templateLinks: readonly TemplateLink[];
  draft(route: PrintedRoute): Draft;
  copy(route: Pick<CopyRoute, 'source'>): Copy;
  versionOf: VersionOf;
  /** The path of a route's template, or else its type. */
  nameOf(route: Route): string;
  queriesOf(language: Language): Queries;
  stamperOf(language: Language): LanguageStamper;
}

export function isHtmlRoute(route: Route): route is HtmlRoute {
  return route.type === 'page' || route.type === 'template' || route.type === 'alias';
}

export function isPrintedRoute(route: Route): route is PrintedRoute {
  return isHtmlRoute(route) || route.type === 'feed' || route.type === 'text';
}

/** Compiles each template that a route uses, and reports its faults. */
export async function compileTemplates(
  context: RenderContext,
  resizing: Resizing,
  problems: Problem[],
): Promise<PageRenderer> {
  const { archive, bodies, plugins } = context;
  const templates = readTemplateFiles(archive.settings, problems);
  const recorder = createRecorder();
  const pictures = createPictures(context, resizing);
  const byFile = once(() => new Map([...bodies.keys()].map((entry) => [entry.file, entry])));
  const versionOfRead = createVersions(context, pictures, (file) => byFile().get(file));
  const templateLinks: TemplateLink[] = [];
  const shared = {
    ...recordingContext(context, recorder, versionOfRead),
    templates,
    templateLinks,
    problems,
    report: recorder.note,
    printer: createTemplatePrinter(context),
    translationsOf: createTranslations(archive.languageSites),
  };
  const stamperOf = memoize((language: Language) => {
    const languageSite = archive.languageSites.find(
      (one) => one.language === language,
    ) as LanguageSite;
    return createLanguageStamper({ ...shared, languageSite, wording: createWording(language) });
  });

  for (const route of archive.plan.routes) {
    if (isHtmlRoute(route)) stamperOf(route.language).compile(templates.templateFor(route));
  }
  problems.push(...problemsIn(recorder.shared));

  const index = once(() =>
    indexVersion(context, templates, readsIn(recorder.shared), versionOfRead),
  );
  const versionOf: VersionOf = (read) => (read === 'index' ? index() : versionOfRead(read));
  const { pagePlugins = [] } = await loadPlugins(plugins);
  const runPlugins =
    plugins && pagePlugins.length > 0
      ? await createPagePlugins(pagePlugins, { root: archive.settings.root, file: plugins.file })
      : undefined;
  const entryAtFile = (file: string): Entry => byFile().get(file) as Entry;
  const drafting: DraftContext = {
    ...context,
    pictures,
    recorder,
    versionOf,
    runPlugins,
    entryAtFile,
  };

  const draftFeed = createFeedDrafter(drafting);

  function draft(route: PrintedRoute): Draft {
    if (route.type === 'text') return draftText(route.print());
    const stamper = stamperOf(route.language);
    if (route.type === 'feed') return draftFeed(route, stamper);
    return draftPage(route, templates.templateFor(route), stamper, drafting);
  }

  return {
    context,
    pictures,
    templateLinks,
    draft,
    versionOf,
    copy: createCopier(context),
    nameOf: (route) => (isHtmlRoute(route) ? templates.templateFor(route).path : `(${route.type})`),
    stamperOf,
    queriesOf: (language) => stamperOf(language).queries,
  };
}

/** What fields and queries see of the site. Each look at a body, backlinks or a file is noted. */
function recordingContext(
  { archive, bodies, links }: RenderContext,
  { note }: Recorder,
  versionOf: VersionOf,
): Pick<StamperContext, 'archive' | 'bodies' | 'linker' | 'files'> {
  function ofFile(kind: 'file' | 'size', path: string): string {
    note(`${kind}:${path}`);
    return versionOf(`${kind}:${path}`);
  }

  return {
    archive,
    bodies: {
      get(entry) {
        note(`body:${entry.file}`);
        return bodies.get(entry);
      },
    },
    linker: {
      ...links,
      linksTo(entry) {
        note(`backlinks:${entry.file}`);
        return links.linksTo(entry);
      },
    },
    files: {
      hashOf: (path) => ofFile('file', path),
      sizeOf: (path) => Number(ofFile('size', path)),
    },
  };
}

function draftText(text: string): Draft {
  const printed = { text, pictures: [], pluginReads: [], problems: [] };
  return { notes: [], ids: [], links: [], version: () => hash(text), print: async () => printed };
}
