import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { attempt, nameFrom, type SiteFile, walk } from '@stampwork/files';
import { type Place, type Problem, ProblemError } from '@stampwork/problems';

/** The files and folders that may stand in `content/` as well as in `site/`. */
export const movable = ['site.json', 'queries.json', 'templates', 'assets'];

const kinds = [
  'templates',
  'partials',
  'views',
  'pages',
  'snippets',
  'archetypes',
  'assets',
  'static',
  'data',
  'book',
] as const;

export type Kind = (typeof kinds)[number];

/** The files of a site or of a theme: for each kind, by path below that kind's folder. */
export type Layer = Record<Kind, Map<string, SiteFile>>;

/** Finds a file or folder of the site. Where there is none, gives its usual place. */
export function locate(root: string, name: string, problems: Problem[]): SiteFile {
  const usual = { file: `site/${name}`, path: join(root, 'site', name) };
  const other = { file: `content/${name}`, path: join(root, 'content', name) };
  if (!movable.includes(name) || !existsSync(other.path)) return usual;
  if (!existsSync(usual.path)) return other;
  const message = `\`${usual.file}\` and \`${other.file}\` both exist. Keep one of them.`;
  problems.push({ severity: 'error', rule: 'duplicate-file', file: other.file, message });
  return usual;
}

/** The site, then its theme, then the default theme: the order in which a name is looked up. */
export function readLayers(root: string, themes: readonly string[], problems: Problem[]): Layer[] {
  const layer = (folderOf: (kind: string) => string): Layer => {
    const filesIn = (folder: string): Map<string, SiteFile> =>
      new Map(
        walk(root, folder, problems).map((name) => {
          const path = join(folder, name);
          return [name, { file: nameFrom(root, path), path }];
        }),
      );
    return Object.fromEntries(kinds.map((kind) => [kind, filesIn(folderOf(kind))])) as Layer;
  };
  return [
    layer((kind) => locate(root, kind, problems).path),
    ...themes.map((theme) => layer((kind) => join(theme, kind))),
  ];
}

/** One kind of file from all layers, where the first to have a name wins. */
export function mergeLayers(layers: readonly Layer[], kind: Kind): Map<string, SiteFile> {
  return new Map(layers.toReversed().flatMap((layer) => [...layer[kind]]));
}

/** The `queries.json` of the site and then of each theme, where there is one. */
export function findQueryFiles(
  root: string,
  themes: readonly string[],
  problems: Problem[],
): SiteFile[] {
  const ofThemes = themes
    .map((theme) => join(theme, 'queries.json'))
    .map((path) => ({ file: nameFrom(root, path), path }));
  return [locate(root, 'queries.json', problems), ...ofThemes].filter(({ path }) =>
    existsSync(path),
  );
}

/**
 * The folder that the `theme` setting names: a path from the root or from the settings, an installed
 * package, or a theme that comes with Stampwork.
 */
export function findTheme(
  theme: string,
  { root, defaultTheme }: { root: string; defaultTheme: string },
  place?: Place,
): string {
  const modules = createRequire(join(root, 'package.json')).resolve.paths(theme) ?? [];
  const included = join(defaultTheme, 'themes');
  const names = attempt(() => readdirSync(included).sort()) ?? [];
  const folder = [root, dirname(join(root, place?.file ?? 'site/site.json')), ...modules]
    .map((from) => resolve(from, theme))
    .find((path) => attempt(() => statSync(path).isDirectory()));
  if (folder) return folder;
  if (names.includes(theme)) return join(included, theme);
  const own = names.length > 0 ? ` Stampwork itself has \`${names.join('`, `')}\`.` : '';
  throw new ProblemError(
    `The theme \`${theme}\` is neither a folder nor an installed package. Correct the path, or install it.${own}`,
    { rule: 'invalid-setting', ...place },
  );
}
