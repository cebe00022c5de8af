import { join } from 'node:path';
import { walk } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { movable, type Settings } from '@stampwork/settings';
import { dataExtensions } from './data/formats.js';
import { reportForeignPages } from './foreign-pages.js';
import { folderOf, locationOf, markdownExtension, ownsFolder, pathInSite } from './location.js';
import type { Content } from './types.js';

const pageName = /\/(?:article|_?index)(?:\.([\w-]+))?\.(?:md|markdown)$/i;
const pageTable = new RegExp(`/_pages(?:\\.([\\w-]+))?\\.(?:${dataExtensions})$`, 'i');
const notContent = new RegExp(`^content/(?:${movable.join('|').replaceAll('.', '\\.')})(?:/|$)`);

/** `content`, and the folder of each language that has one. They may lie within one another. */
export function contentFolders({ languages }: Settings): string[] {
  return [...new Set(['content', ...languages.flatMap(({ contentDir }) => contentDir ?? [])])];
}

/** Finds the Markdown files and what belongs to them. */
export function discover(settings: Settings, problems: Problem[]): Required<Content> {
  const { root } = settings;
  const folders = contentFolders(settings);
  const files = folders
    .filter((folder) => !folders.some((other) => folder.startsWith(`${other}/`)))
    .flatMap((folder) =>
      walk(root, join(root, folder), problems).map((name) => `${folder}/${name}`),
    );
  const content = classifyFiles(files, settings, problems);
  reportForeignPages(root, content, problems);
  return content;
}

/** Sorts files into pages and attachments by their paths alone. */
export function classifyFiles(
  all: readonly string[],
  settings: Settings,
  problems: Problem[],
): Required<Content> {
  const files = all.filter((file) => !notContent.test(file));
  const located = files.map((file) =>
    markdownExtension.test(file) ? locationOf(file, settings) : undefined,
  );
  const bundles = new Set(
    located.flatMap((one) => (one && ownsFolder(one) ? folderOf(one.file) : [])),
  );

  const owners = files.map((file, index) => {
    const location = located[index];
    return outermost(bundles, location && ownsFolder(location) ? folderOf(file) : file);
  });
  const leftOut = new Set(
    files.filter((file, index) => owners[index] && pageName.test(file)).map(folderOf),
  );

  const content: Required<Content> = { files: all, locations: [], pageTables: [], attachments: [] };
  for (const [index, file] of files.entries()) {
    const location = located[index];
    const bundle = owners[index];
    const table = location ? null : pageTable.exec(file);
    if (table) {
      const [, code] = table;
      const isKnown =
        !code || settings.languages.some((one) => one.code.toLowerCase() === code.toLowerCase());
      if (bundle || !isKnown) problems.push(notPublished(file, bundle, isKnown ? undefined : code));
      else content.pageTables.push(file);
    } else if (!location) {
      const name = bundle ? file.slice(bundle.length + 1) : pathInSite(file, settings);
      const isDoubtful = leftOut.size > 0 && outermost(leftOut, file) !== undefined;
      content.attachments.push({ file, bundle, name, isDoubtful });
    } else if (bundle) {
      problems.push(notPublished(file, bundle, pageName.exec(file)?.[1]));
    } else if (location.form === 'article' && !location.dated) {
      const message =
        'An `article.md` takes its date from its folder. Move it to `YYYY/MM/DD/NN-slug/`, or name it `index.md`.';
      problems.push({ severity: 'error', rule: 'misplaced-article', file, message });
    } else {
      content.locations.push(location);
    }
  }
  return content;
}

/** The problem of a page that is within another's folder, or has an unknown language's suffix. */
function notPublished(file: string, bundle: string | undefined, language?: string): Problem {
  const reason = bundle ? `, since \`${bundle}\` is one page and its files` : '';
  const cure = language
    ? `For a translation, add \`${language}\` to \`languages\`.`
    : 'For a section of pages, name that page `_index.md`.';
  const message = `This is not published${reason}. ${cure}`;
  return { severity: 'info', rule: 'unpublished-file', file, message };
}

/** The outermost of `bundles` that holds `path`. */
function outermost(bundles: ReadonlySet<string>, path: string): string | undefined {
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
    if (bundles.has(path.slice(0, end))) return path.slice(0, end);
  }
  return undefined;
}
