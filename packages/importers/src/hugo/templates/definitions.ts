import { memoize, once } from '@stampwork/cache';
import { readDataTree } from '../../markdown/site/data-file.js';
import { type Table, tableOf } from '../../markdown/site/values.js';
import type { Call, Definition } from '../../shortcodes/call.js';
import { createRunner } from '../../templates/evaluate.js';
import { memberOf, type TemplateFunction, toText, Unsupported } from '../../templates/values.js';
import { builtInTemplates } from '../built-in-shortcodes.js';
import type { MountedFile } from '../mounts.js';
import type { HugoPage } from '../pages.js';
import type { References } from '../references.js';
import type { HugoSite } from '../site.js';
import { functions } from './functions.js';
import { type PageContext, shortcodeObject } from './objects.js';
import { parseGoTemplate } from './parse.js';
import { resourceList } from './resources.js';
import { siteFunctions } from './site-functions.js';

export interface Definitions {
  definitionOf(call: Call, page: HugoPage): Definition | undefined;
  /** The files in `assets/` that templates have linked to so far. Hugo published only those. */
  linkedAssets(): MountedFile[];
}

/** The templates of a site's shortcodes, ready to be run. */
export function createDefinitions(
  site: HugoSite,
  {
    references,
    ...shared
  }: Pick<PageContext, 'pages' | 'filesOf' | 'markdownOf'> & { references: References },
): Definitions {
  const { source } = site;
  const shortcodesIn = memoize((folder: string) =>
    templatesIn(site.filesOf('layouts'), folder, 'shortcodes'),
  );
  const partials = templatesIn(site.filesOf('layouts'), '', 'partials');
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

  const textOf = memoize((file: string) =>
    file.endsWith('.md') ? source.text(file) : withoutComments(source.text(file)),
  );
  const partialFile = (name: string): string | undefined =>
    partials.get(name.toLowerCase().replace(/^\/|\.(?:html|svg)$/g, ''));
  const partialNamed = memoize((name: string) => {
    const file = partialFile(name);
    return file ? parseGoTemplate(textOf(file)) : undefined;
  });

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
        const file = partialFile(wanted);
        if (!file) throw new Unsupported(`the partial \`${wanted}\``);
        return runTemplate(file, () => textOf(file), value, context);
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
    definitionOf(call, page) {
      // Since 0.146, a folder of `layouts/` may have shortcodes for the pages at and below its path.
      const folders = page.segments.map(
        (_, depth) => `${page.segments.slice(0, depth + 1).join('/')}/`,
      );
      const file = ['', ...folders]
        .map((folder) => shortcodesIn(folder.toLowerCase()).get(call.name.toLowerCase()))
        .findLast(Boolean);
      const isInline = call.name.endsWith('.inline');
      const given = isInline
        ? call.inner?.filter((one) => typeof one === 'string').join('')
        : builtInTemplates.get(call.name);
      if (!file && given === undefined) return undefined;
      const text = (): string => (file ? textOf(file) : (given ?? ''));
      return {
        file,
        template: () => ({ text: text(), parse: parseGoTemplate, partialNamed }),
        render(_call, input, store) {
          const findPage = (reference: string): HugoPage | undefined =>
            references.find(reference, page);
          const urlOf = (reference: string): string => references.urlOf(reference, page);
          const context = { ...shared, site, page, siteUrl, data, findPage, urlOf, store };
          const dot = shortcodeObject(call, input, context);
          return toText(runTemplate(file ?? given ?? '', text, dot, context));
        },
      };
    },
  };
}

/** Go drops the comments of an HTML template, with what they print. Their other actions still count. */
function withoutComments(template: string): string {
  const control = /\{\{-?\s*(?:(?:if|else|end|with|range|define|block)\b|\$\w*\s*:?=).*?\}\}/gs;
  return template.replace(/\{\{.*?\}\}|<!--(.*?)-->/gs, (typed, comment?: string) =>
    comment === undefined ? typed : (comment.match(control)?.join('') ?? ''),
  );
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
function templatesIn(
  layouts: readonly MountedFile[],
  top: string,
  folder: string,
): Map<string, string> {
  const pattern = new RegExp(`^_?${folder}/([^.]+)(?:\\.html)?(?:\\.html|\\.md|\\.svg)?$`);
  const named = layouts.flatMap(({ path, from }) => {
    const name = path.toLowerCase().startsWith(top) && pattern.exec(path.slice(top.length))?.[1];
    return name ? [[name.toLowerCase(), from] as const] : [];
  });
  return new Map(named.reverse());
}

/** A data file that cannot be read stops only the shortcodes that need it. */
function readTree({ source }: HugoSite, files: readonly MountedFile[]): Table {
  return readDataTree(source, files, (file) => {
    throw new Unsupported(`the data in \`${file}\``);
  });
}

/** An older file of translations is a list of ids. */
function wordsIn(file: unknown): unknown {
  if (!Array.isArray(file)) return file;
  return Object.fromEntries(file.map(tableOf).map(({ id, translation }) => [id, translation]));
}
