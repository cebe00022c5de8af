import { isEntry, placeOfField, topSectionOf } from '@stampwork/content';
import { readText, type SiteFile } from '@stampwork/files';
import { didYouMean, type Problem, toProblem } from '@stampwork/problems';
import { entryOf, type PageRoute } from '@stampwork/routes';
import { mergeLayers, type Settings } from '@stampwork/settings';
import type { HtmlRoute } from './types.js';

/** A template, view or partial as the stamper takes it. `path` is from the site's root. */
export interface Html {
  value: string;
  path: string;
}

export interface TemplateFiles {
  views: Record<string, Html>;
  partials: Record<string, Html>;
  templateFor(route: HtmlRoute): Html;
  /** All that has been read so far. */
  loaded(): Html[];
}

export function readTemplateFiles(settings: Settings, problems: Problem[]): TemplateFiles {
  const { layers } = settings;
  const read = new Map<SiteFile, Html>();

  function load(source: SiteFile): Html {
    const html = read.get(source) ?? { value: '', path: source.file };
    try {
      if (!read.has(source)) html.value = readText(source, problems);
    } catch (error) {
      problems.push(toProblem(error, source.file));
    }
    read.set(source, html);
    return html;
  }

  function loadAll(kind: 'views' | 'partials'): Record<string, Html> {
    const files = [...mergeLayers(layers, kind)].filter(([name]) => name.endsWith('.html'));
    return Object.fromEntries(
      files.map(([name, source]) => [name.slice(0, -'.html'.length), load(source)]),
    );
  }

  /** A site's general template beats a theme's particular one, so that a site keeps one look. */
  function find(names: readonly string[], folder = ''): SiteFile | undefined {
    for (const { templates } of layers) {
      for (const name of names) {
        const source = templates.get(`${folder}${name}.html`);
        if (source) return source;
      }
    }
    return undefined;
  }

  function choose(route: PageRoute): SiteFile | undefined {
    const { subject } = route;
    const section = isEntry(subject) ? topSectionOf(subject) : subject.taxonomy;
    const inOrder = (names: string[]): SiteFile | undefined =>
      (section && find(names, `${section}/`)) || find(names);
    const entry = entryOf(route);
    const own = entry?.layout && inOrder([entry.layout.replace(/\.html$/, '')]);
    if (entry?.layout && !own) {
      const known = [...mergeLayers(layers, 'templates').keys()].map((name) =>
        name.replace(/\.html$/, ''),
      );
      const message = `There is no template \`${entry.layout}\`. ${didYouMean(entry.layout, known.sort())}`;
      problems.push({ severity: 'error', ...placeOfField(entry, 'layout'), message });
    }
    return own || inOrder(candidatesFor(route));
  }

  return {
    loaded: () => [...read.values()],
    views: loadAll('views'),
    partials: loadAll('partials'),
    templateFor(route) {
      // The default theme has a template for everything.
      if (route.type === 'page') return load(choose(route) as SiteFile);
      const wanted = route.type === 'alias' ? 'alias' : route.template;
      return load(typeof wanted === 'string' ? (find([wanted]) as SiteFile) : wanted);
    },
  };
}

function candidatesFor({ subject }: PageRoute): string[] {
  const { kind } = subject;
  if (kind === 'article') return ['article'];
  if (kind === 'page') return ['page', 'article'];
  if (kind === 'section' || kind === 'home' || kind === 'terms') return [kind, 'summary-index'];
  const taxonomy = isEntry(subject) ? undefined : subject.taxonomy;
  return [taxonomy === 'tags' ? 'tag' : (taxonomy ?? 'archive'), 'summary-index'];
}
