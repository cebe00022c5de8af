import { posix } from 'node:path';
import { memoize } from '@stampwork/cache';
import { dataExtension, readDataFile } from '../../markdown/site/data-file.js';
import { type Table, tableOf } from '../../markdown/site/values.js';
import type { Call, Definition } from '../../shortcodes/call.js';
import { playerHtml } from '../../shortcodes/fallback.js';
import { createRunner } from '../../templates/evaluate.js';
import {
  memberOf,
  Struct,
  type TemplateFunction,
  toText,
  Unsupported,
} from '../../templates/values.js';
import type { Links } from '../links.js';
import type { ZolaPage } from '../pages.js';
import { literalsIn } from '../shortcode-syntax.js';
import type { ZolaSite } from '../site.js';
import { termUrlOf } from '../slugs.js';
import { functions } from './functions.js';
import { parseTera } from './parse.js';

/** The shortcodes that Zola had of its own until 0.16. */
const builtInTemplates = new Map([
  ['youtube', playerHtml('https://www.youtube-nocookie.com/embed/{{ id }}', 'YouTube video')],
  ['vimeo', playerHtml('https://player.vimeo.com/video/{{ id }}', 'Vimeo video')],
  ['streamable', playerHtml('https://streamable.com/e/{{ id }}', 'Streamable video')],
  ['gist', '<script src="{{ url }}.js{% if file %}?file={{ file }}{% endif %}"></script>'],
]);

const component = /\{%-?\s*component\s+([\w.]+)\s*\((.*?)\)[^()]*?%\}(.*?)\{%-?\s*endcomponent/gs;

/** The template of a shortcode or component. A built-in one has no `file`. */
interface Found {
  file?: string;
  text: string;
  defaults?: Table;
}

export interface Templates {
  definitionOf(call: Call, page: ZolaPage): Definition | undefined;
  /** Runs a template for a page. Throws `Unsupported` if it needs more than an import can give. */
  run(name: string, text: () => string, page: ZolaPage, variables?: Table): string;
}

export function createTemplates(site: ZolaSite, links: Links): Templates {
  const files = site.filesOf('templates');
  const runner = createRunner(parseTera);

  const run: Templates['run'] = (name, text, page, given) => {
    const known = new Map(Object.entries({ ...functions, ...siteFunctions(site, links, page) }));
    const variables = {
      config: { mode: 'build', ...site.values, ...page.owner.values },
      [page.isSection ? 'section' : 'page']: pageObject(page, links),
      lang: page.language,
      ...given,
    };
    const functionNamed = (wanted: string): TemplateFunction | undefined => known.get(wanted);
    return toText(runner(name, text, { variables, functionNamed, escapes: !name.endsWith('.md') }));
  };

  const findTemplate = memoize((name: string): Found | undefined => {
    const paths = [`shortcodes/${name}.html`, `shortcodes/${name}.md`];
    const file = files.find(({ path }) => paths.includes(path))?.from;
    const text = file ? site.source.text(file) : undefined;
    if (text !== undefined) return { file, text };
    const builtIn = builtInTemplates.get(name);
    return findComponent(name) ?? (builtIn ? { text: builtIn } : undefined);
  });

  function findComponent(name: string): Found | undefined {
    for (const { from: file } of files.filter(({ path }) => path.endsWith('.html'))) {
      for (const [, own, list = '', text = ''] of site.source.text(file).matchAll(component)) {
        if (own === name) return { file, text, defaults: literalsIn(list) };
      }
    }
    return undefined;
  }

  return {
    run,
    definitionOf({ name, ordinal }, page) {
      const found = findTemplate(name);
      if (!found) return undefined;
      const { file, text, defaults } = found;
      return {
        file,
        isMarkdown: file?.endsWith('.md') ?? false,
        template: () => ({ text, parse: parseTera }),
        render(_call, { args, inner }) {
          const variables = { nth: ordinal + 1, body: inner?.trim(), ...defaults, ...args };
          return run(`${name} ${file}`, () => text, page, variables);
        },
      };
    },
  };
}

function pageObject(page: ZolaPage, links: Links): Struct {
  const { title, description, date, extra = {}, taxonomies = {} } = page.fields;
  return new Struct({
    title,
    description,
    date,
    // A TOML time is read with milliseconds that its author never typed.
    extra: () => JSON.parse(JSON.stringify(extra).replace(/(?<=T\d\d:\d\d:\d\d)\.000/g, '')),
    taxonomies,
    lang: page.language,
    slug: posix.basename(page.url),
    path: page.url,
    permalink: page.url,
    relative_path: page.name,
    colocated_path: page.stem === 'index' ? `${posix.dirname(page.name)}/` : undefined,
    assets: () => links.assetsOf(page).map(({ name }) => `/${name}`),
  });
}

/** The functions that depend on the site or the page. Each takes a table of named arguments. */
function siteFunctions(
  site: ZolaSite,
  links: Links,
  page: ZolaPage,
): Record<string, TemplateFunction> {
  function findPage({ path }: Table): Struct {
    const found = links.find(toText(path));
    if (!found) throw new Unsupported(`the page \`${toText(path)}\``);
    return pageObject(found, links);
  }

  function findFile({ path, url }: Table): string {
    const typed = toText(path).replace(/^@\//, 'content/');
    const file = ['.', 'static', 'content']
      .map((top) => posix.join(top, typed))
      .find(site.source.isFile);
    if (!file) throw new Unsupported(`the file \`${toText(url ?? path)}\``);
    return file;
  }

  function loadData(named: Table): unknown {
    const file = findFile(named);
    if (named.format === 'plain' || !/\.(?:json|toml|ya?ml|csv|bib|xml)$/i.test(file)) {
      return site.source.text(file);
    }
    if (!dataExtension.test(file)) throw new Unsupported(`the data in \`${file}\``);
    return readDataFile(site.source, file);
  }

  const urlOf = ({ path }: Table): string => links.urlOf(toText(path), page);
  const byName: Record<string, (named: Table) => unknown> = {
    get_url: urlOf,
    get_page: findPage,
    get_section: findPage,
    get_taxonomy_url: ({ kind, name }) => termUrlOf(toText(kind), toText(name), page.owner, site),
    load_data: loadData,
    trans: ({ key }) => memberOf(page.owner.values.translations, toText(key)),
    // Stampwork resizes images itself and writes their sizes, so this gives the original, with no size.
    resize_image: (named) => ({ url: urlOf(named) }),
    get_image_metadata: () => ({ width: '', height: '' }),
  };
  return Object.fromEntries(
    Object.entries(byName).map(([name, run]) => [name, (named: unknown) => run(tableOf(named))]),
  );
}
