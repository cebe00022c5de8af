import { posix } from 'node:path';
import { readToml } from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { trimSlashes } from '@stampwork/urls';
import picomatch from 'picomatch';
import { merge, type Table, tableOf, textOf, textsOf } from '../../markdown/site/values.js';
import type { SourceFolder } from '../../source-folder.js';
import type { Calendar } from './calendar.js';
import { parseYaml } from './yaml.js';

/** A site's `_config` file, with Jekyll's defaults filled in. */
export interface Config {
  file: string;
  /** All of it, as written. */
  values: Table;
  /** The scheme and host. */
  origin?: string;
  /** Empty, or a path such as `/blog`. */
  basePath: string;
  timeZone: string;
  permalink: string;
  /** The settings of each collection, `posts` among them. */
  collections: Map<string, Table>;
  /** Those that the settings, the Gemfile, the theme or GitHub Pages turn on. */
  plugins: Set<string>;
  markdownExtensions: string[];
  folders: Record<
    'source' | 'collections' | 'data' | 'includes' | 'layouts' | 'plugins' | 'output',
    string
  >;
}

/** The plugins that a gem brings with it, as far as they change what is published. */
const bundledPlugins: Record<string, string[]> = {
  'github-pages': ['jekyll-optional-front-matter', 'jekyll-readme-index'],
  minima: ['jekyll-feed'],
  'minimal-mistakes-jekyll': ['jekyll-feed'],
};

export function readConfig(
  source: SourceFolder,
  fallbackUrl: string | undefined,
  problems: Problem[],
): Config {
  const found = ['_config.yml', '_config.yaml', '_config.toml'].find(source.isFile);
  const file = found ?? '_config.yml';
  const values = found ? readValues(source, file) : {};
  const folder = (key: string, usual: string): string =>
    trimSlashes(textOf(values[key])?.replace(/^\.(?:\/|$)/, '') ?? usual);

  return {
    file,
    values,
    ...addressOf(values, source, fallbackUrl),
    timeZone: timeZoneOf(values, file, problems),
    permalink: textOf(values.permalink) ?? 'date',
    collections: collectionsOf(values),
    plugins: pluginsOf(values, source),
    markdownExtensions: (textOf(values.markdown_ext) ?? 'markdown,mkdown,mkdn,mkd,md')
      .split(',')
      .map((extension) => `.${extension.trim().toLowerCase()}`),
    folders: {
      source: folder('source', ''),
      collections: folder('collections_dir', ''),
      data: folder('data_dir', '_data'),
      includes: folder('includes_dir', '_includes'),
      layouts: folder('layouts_dir', '_layouts'),
      plugins: folder('plugins_dir', '_plugins'),
      output: folder('destination', '_site'),
    },
  };
}

function readValues(source: SourceFolder, file: string): Table {
  const text = source.text(file);
  if (!file.endsWith('.toml')) return tableOf(parseYaml(text, file));
  try {
    return Object.fromEntries(readToml(text, 1));
  } catch (error) {
    const problem = toProblem(error, file);
    throw new ProblemError(problem.message, { ...problem, rule: 'import-source' });
  }
}

/** The address from `url` and `baseurl`, or else the given one, or that in the `CNAME` file of GitHub Pages. */
function addressOf(
  values: Table,
  source: SourceFolder,
  fallbackUrl: string | undefined,
): Pick<Config, 'origin' | 'basePath'> {
  const cname = posix.join(textOf(values.source) ?? '', 'CNAME');
  const domain = source.isFile(cname) ? /\S+/.exec(source.text(cname))?.[0] : undefined;
  // Octopress calls the base path `root`.
  const baseUrl = textOf(values.baseurl ?? (values.source && values.root)) ?? '';
  const url = textsOf([baseUrl.includes('//') ? baseUrl : '', values.url, fallbackUrl, domain])
    .map(withScheme)
    .flatMap((address) => (URL.canParse(address) ? new URL(address) : []))
    .find(({ hostname }) => !/^(?:localhost|127\.0\.0\.1|0\.0\.0\.0)$/.test(hostname));
  const typedPath = baseUrl.includes('//') ? '' : trimSlashes(baseUrl);
  const path = typedPath || (url ? trimSlashes(url.pathname) : '');
  return { origin: url?.origin, basePath: path && `/${path}` };
}

function withScheme(address: string): string {
  return /^https?:/.test(address) ? address : `https://${trimSlashes(address)}`;
}

function timeZoneOf(values: Table, file: string, problems: Problem[]): string {
  const timeZone = textOf(values.timezone);
  if (!timeZone) return 'UTC';
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return timeZone;
  } catch {
    const message = `\`${timeZone}\` is no IANA time zone, so dates were read in UTC. Set \`timeZone\` in site/site.json.`;
    problems.push({ severity: 'warning', rule: 'import-setting', file, message });
    return 'UTC';
  }
}

function collectionsOf({ collections }: Table): Map<string, Table> {
  const given = Array.isArray(collections)
    ? Object.fromEntries(textsOf(collections).map((label) => [label, {}]))
    : tableOf(collections);
  const all = { ...given, posts: { ...tableOf(given.posts), output: true } };
  return new Map(Object.entries(all).map(([label, settings]) => [label, tableOf(settings)]));
}

function pluginsOf(values: Table, source: SourceFolder): Set<string> {
  const gemfile = source.isFile('Gemfile') ? source.text('Gemfile') : '';
  const gems = [...gemfile.matchAll(/^[ \t]*gem[ \t(]+["']([\w-]+)/gm)].map((match) => match[1]);
  const names = textsOf([values.plugins, values.gems, values.theme, gems].flat());
  return new Set(names.flatMap((name) => [name, ...textsOf(bundledPlugins[name])]));
}

/** What it takes to read a site's files. */
export interface SiteContext {
  source: SourceFolder;
  config: Config;
  calendar: Calendar;
  now: Date;
  problems: Problem[];
}

/** The frontmatter that `defaults` gives to a path. `type` is a collection, `pages` or `drafts`. */
export type Defaults = (path: string, type: string | undefined) => Table;

export function readDefaults({ values, folders }: Config): Defaults {
  const container = folders.collections && `${folders.collections}/`;
  const shorten = (path: string): string =>
    path.startsWith(container) ? path.slice(container.length) : path;

  const sets = (Array.isArray(values.defaults) ? values.defaults : []).map((set) => {
    const scope = tableOf(tableOf(set).scope);
    const path = shorten(textOf(scope.path)?.replace(/^\//, '') ?? '');
    const covers = path.includes('*')
      ? picomatch([path, `${path}/**`])
      : (file: string) => file.startsWith(path);
    const type = textOf(scope.type)?.replace(/^(?:page|post|draft)$/, '$&s');
    return { path, type, covers, values: tableOf(tableOf(set).values) };
  });
  // A longer path wins, then a scope that names a type, then the later one.
  sets.sort((a, b) => a.path.length - b.path.length || Number(!!a.type) - Number(!!b.type));

  return (path, type) =>
    sets
      .filter((set) => (!set.type || set.type === type) && set.covers(shorten(path)))
      .reduce((merged, set) => merge(merged, set.values), {});
}
