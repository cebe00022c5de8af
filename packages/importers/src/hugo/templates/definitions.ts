import { once } from '@stampwork/cache';
import { dataExtension, readDataFile } from '../../markdown/site/data-file.js';
import { merge, type Table, tableOf } from '../../markdown/site/values.js';
import type { Call, Definition } from '../../shortcodes/call.js';
import { createRunner } from '../../templates/runner.js';
import { memberOf, type TemplateFunction, toText, Unsupported } from '../../templates/values.js';
import { builtInTemplates } from '../built-in-shortcodes.js';
import type { HugoPage } from '../pages.js';
import type { References } from '../references.js';
import type { HugoSite, MountedFile } from '../site.js';
import { functions } from './functions.js';
import { type PageContext, shortcodeObject } from './objects.js';
import { parseGoTemplate } from './parse.js';
import { resourceList } from './resources.js';
import { siteFunctions } from './site-functions.js';

export interface Definitions {
  /** Whether the site or a theme has a shortcode of this name. */
  has(name: string): boolean;
  definitionOf(call: Call, page: HugoPage): Definition | undefined;
  /** The files in `assets/` that templates have linked to so far. Hugo published only those. */
  linkedAssets(): MountedFile[];
}

/** The templates of a site's shortcodes, ready to be run. */
export function createDefinitions(
  site: HugoSite,
  {
    pages,
    references,
    filesOf,
  }: Pick<PageContext, 'pages' | 'filesOf'> & { references: References },
): Definitions {
  const { source } = site;
  const shortcodes = templatesIn(site.filesOf('layouts'), 'shortcodes');
  const partials = templatesIn(site.filesOf('layouts'), 'partials');
  const run = createRunner(parseGoTemplate);
  const data = once(() => readTree(site, site.filesOf('data')));
  const translations = once(() => readTree(site, site.filesOf('i18n')));
  const siteUrl = /^https?:/.test(site.baseUrl ?? '')
    ? (site.baseUrl ?? '').replace(/\/$/, '')
    : '';

  const linked = new Set<MountedFile>();
  const assets = once(() =>
    resourceList(
      site.filesOf('assets').map((file) => ({
        name: file.path,
        link() {
          linked.add(file);
          return `/${file.path}`;
        },
        text: () => source.text(file.from),
      })),
    ),
  );

  /** Go drops the comments of an HTML template. */
  const textOf = (file: string) => () => source.text(file).replace(/<!--(?:(?!\{\{).)*?-->/gs, '');

  function runTemplate(
    name: string,
    text: () => string,
    dot: unknown,
    context: PageContext,
  ): unknown {
    const own = siteFunctions(context, {
      assets,
      words: (code) => wordsIn(memberOf(translations(), code)),
      partial(wanted, value) {
        const file = partials.get(wanted.toLowerCase().replace(/^\/|\.(?:html|svg)$/g, ''));
        if (!file) throw new Unsupported(`the partial \`${wanted}\``);
        return runTemplate(file, textOf(file), value, context);
      },
    });
    return run(name, text, {
      variables: { '.': dot, $: dot },
      escapes: !name.endsWith('.md'),
      functionNamed: (wanted) => lookUp(wanted, own),
    });
  }

  return {
    linkedAssets: () => [...linked],
    has: (name) => shortcodes.has(name.toLowerCase()),
    definitionOf(call, page) {
      const file = shortcodes.get(call.name.toLowerCase());
      const isInline = call.name.endsWith('.inline');
      const given = isInline
        ? call.inner?.filter((one) => typeof one === 'string').join('')
        : builtInTemplates.get(call.name);
      if (!file && given === undefined) return undefined;
      return {
        file,
        render(_call, input, store) {
          const findPage = (reference: string): HugoPage | undefined =>
            references.find(reference, page);
          const urlOf = (reference: string): string => references.urlOf(reference, page);
          const context = { site, pages, page, siteUrl, filesOf, data, findPage, urlOf, store };
          const dot = shortcodeObject(call, input, context);
          return toText(
            runTemplate(file ?? given ?? '', file ? textOf(file) : () => given ?? '', dot, context),
          );
        },
      };
    },
  };
}

/** `strings.HasPrefix` is `hasPrefix` too, and `safe.HTML` is `safeHTML`. */
function lookUp(name: string, own: Record<string, TemplateFunction>): TemplateFunction | undefined {
  const full = name.toLowerCase();
  for (const key of [full, full.replace('.', ''), full.replace(/^(?!resources|images)\w+\./, '')]) {
    if (Object.hasOwn(own, key)) return own[key];
    if (Object.hasOwn(functions, key)) return functions[key];
  }
  return undefined;
}

/** The source file of each template by name. The site's own comes before a theme's, and HTML before Markdown. */
function templatesIn(layouts: readonly MountedFile[], folder: string): Map<string, string> {
  const pattern = new RegExp(`^_?${folder}/([^.]+)(?:\\.html)?(?:\\.html|\\.md|\\.svg)?$`);
  const named = layouts.flatMap(({ path, from }) => {
    const name = pattern.exec(path)?.[1];
    return name ? [[name.toLowerCase(), from] as const] : [];
  });
  return new Map(named.reverse());
}

/** The values of data files, nested by their paths. */
function readTree({ source }: HugoSite, files: readonly MountedFile[]): Table {
  const trees = files
    .filter(({ path }) => dataExtension.test(path))
    .map(({ path, from }) => {
      const keys = path.replace(dataExtension, '').split('/');
      return keys.reduceRight((value, key) => ({ [key]: value }), readOrRefuse(from)) as Table;
    });
  return trees.reverse().reduce(merge, {});

  function readOrRefuse(file: string): unknown {
    try {
      return readDataFile(source, file);
    } catch {
      throw new Unsupported(`the data in \`${file}\``);
    }
  }
}

/** An older file of translations is a list of ids. */
function wordsIn(file: unknown): unknown {
  if (!Array.isArray(file)) return file;
  return Object.fromEntries(file.map(tableOf).map(({ id, translation }) => [id, translation]));
}
