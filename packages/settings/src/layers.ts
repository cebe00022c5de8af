import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { nameFrom, type SiteFile, walk } from '@stampwork/files';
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

/** The files of a site or of a theme: for each kind, by path below that kind's folder. */
export type Layer = Record<(typeof kinds)[number], Map<string, SiteFile>>;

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
export function mergeLayers(layers: readonly Layer[], kind: keyof Layer): Map<string, SiteFile> {
  return new Map(layers.toReversed().flatMap((layer) => [...layer[kind]]));
}

/** The folder that the `theme` setting names: a path from the root, or an installed package. */
export function findTheme(root: string, theme: string, place: Place): string {
  const modules = createRequire(join(root, 'package.json')).resolve.paths(theme) ?? [];
  const folder = [root, dirname(join(root, place.file ?? '')), ...modules]
    .map((from) => resolve(from, theme))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (folder) return folder;
  throw new ProblemError(
    `The theme \`${theme}\` is neither a folder nor an installed package. Correct the path, or install it.`,
    { rule: 'invalid-setting', ...place },
  );
}
