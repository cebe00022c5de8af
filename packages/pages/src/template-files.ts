import { readFileSync } from 'node:fs';
import { type Entry, placeOfField, topSectionOf } from '@stampwork/content';
import { attempt, readText, type SiteFile } from '@stampwork/files';
import { didYouMean, type Place, type Problem, toProblem } from '@stampwork/problems';
import {
  entryOf,
  isList,
  type List,
  type PageRoute,
  selectionOf,
  taxonomyOf,
} from '@stampwork/routes';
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
}

export function readTemplateFiles(settings: Settings, problems: Problem[]): TemplateFiles {
  const { layers } = settings;
  const read = new Map<SiteFile, Html>();
  checkUnstampedFiles(settings, problems);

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

  /**
   * The first of these templates in the first layer that has any. So a site's general template beats
   * a theme's particular one, and the site keeps one look.
   */
  function find(names: readonly string[], folder = ''): SiteFile | undefined {
    for (const { templates } of layers) {
      for (const name of names) {
        const source = templates.get(`${folder}${name}.html`);
        if (source) return source;
      }
    }
    return undefined;
  }

  /** The template that a page asks for by name, in `lists` or in its frontmatter. */
  function layoutOf(route: PageRoute): { name: string; place(): Place } | undefined {
    const selection = selectionOf(route.subject);
    if (selection?.layout) {
      return {
        name: selection.layout,
        place: () => settings.placeOf('lists', selection.path, 'layout'),
      };
    }
    const entry = entryOf(route);
    return entry?.layout
      ? { name: entry.layout, place: () => placeOfField(entry, 'layout') }
      : undefined;
  }

  function choose(route: PageRoute): SiteFile | undefined {
    const { subject } = route;
    const section = isList(subject) ? taxonomyOf(subject)?.name : topSectionOf(subject);
    const inOrder = (names: string[]): SiteFile | undefined =>
      (section && find(names, `${section}/`)) || find(names);
    const layout = layoutOf(route);
    const own = layout && inOrder([layout.name.replace(/\.html$/, '')]);
    if (layout && !own) {
      const known = [...mergeLayers(layers, 'templates').keys()].map((name) =>
        name.replace(/\.html$/, ''),
      );
      const message = `There is no template \`${layout.name}\`. ${didYouMean(layout.name, known.sort())}`;
      problems.push({ severity: 'warning', rule: 'unknown-layout', ...layout.place(), message });
    }
    return own || inOrder(candidatesFor(subject));
  }

  return {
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

/** The names of the templates that could stamp a page, the most particular first. */
function candidatesFor(subject: Entry | List): string[] {
  const { kind } = subject;
  if (kind === 'article') return ['article'];
  if (kind === 'page') return ['page', 'article'];
  if (kind === 'query') return ['summary-index'];
  if (!isList(subject) || kind === 'home' || kind === 'terms') return [kind, 'summary-index'];
  const name = taxonomyOf(subject)?.name ?? 'archive';
  return [name === 'tags' ? 'tag' : name, 'summary-index'];
}

const textFile = /\.(?:xml|rss|atom|opml|xhtml|svg|json|txt|md)$/i;
const slot = /<[a-z][^<>]{0,500}\sdata-(?:query|field|partial)[=-]/i;

/** Reports each file in `pages/` that has a slot, but is copied as it is because it is not HTML. */
function checkUnstampedFiles({ layers }: Settings, problems: Problem[]): void {
  for (const [name, { file, path }] of mergeLayers(layers, 'pages')) {
    const text = (textFile.test(name) && attempt(() => readFileSync(path, 'utf8'))) || '';
    const index = text.search(slot);
    if (index === -1) continue;
    problems.push({
      severity: 'info',
      rule: 'unstamped-file',
      file,
      line: text.slice(0, index).split('\n').length,
      message:
        'Only `.html` files are stamped, so this slot is published as it is. For a feed, use `feeds` in `site.json`.',
    });
  }
}
