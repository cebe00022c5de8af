import { join } from 'node:path';
import type { Problem } from '@stampwork/problems';
import { movable } from '../files/layers.js';
import { walk } from '../files/walk.js';
import type { Language } from '../settings/languages.js';
import type { Settings } from '../settings/settings.js';
import { toSegment } from '../urls/slug.js';
import type { Location } from './types.js';

/** A file in the content that is not a page. */
export interface Attachment {
  /** From the site's root. */
  file: string;
  /** The folder of the article or page that it belongs to, if any. */
  bundle?: string;
  /** Its path below that folder, or else from the root of the output. */
  name: string;
}

export interface Content {
  locations: Location[];
  attachments: Attachment[];
}

export const markdownExtension = /\.(?:md|markdown)$/i;
const notContent = new RegExp(`^content/(?:${movable.join('|').replaceAll('.', '\\.')})(?:/|$)`);
const datedFolder = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)\/(\d+)-([^/]+)$/;

export function folderOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}

/** Finds the Markdown files and what belongs to them, without opening any. */
export function discover(settings: Settings, problems: Problem[]): Content {
  const { root, languages } = settings;
  const folders = new Set(['content', ...languages.flatMap(({ contentDir }) => contentDir ?? [])]);
  const files = [...folders]
    .filter((folder) => ![...folders].some((other) => folder.startsWith(`${other}/`)))
    .flatMap((folder) =>
      walk(root, join(root, folder), problems).map((name) => `${folder}/${name}`),
    )
    .filter((file) => !notContent.test(file));

  const located = files.map((file) =>
    markdownExtension.test(file) ? locationOf(file, settings) : undefined,
  );
  const bundles = new Set(
    located.flatMap((one) =>
      one?.form === 'article' || one?.form === 'bundle' ? folderOf(one.file) : [],
    ),
  );

  const content: Content = { locations: [], attachments: [] };
  for (const [index, file] of files.entries()) {
    const location = located[index];
    const ownsFolder = location?.form === 'article' || location?.form === 'bundle';
    const bundle = outermost(bundles, ownsFolder ? folderOf(file) : file);
    if (!location) {
      const name = bundle ? file.slice(bundle.length + 1) : pathInSite(file, settings);
      content.attachments.push({ file, bundle, name });
    } else if (bundle) {
      const message = `This is not published, since \`${bundle}\` is one page and its files. For a section of pages, name that page \`_index.md\`.`;
      problems.push({ severity: 'info', file, message });
    } else if (location.form === 'article' && !location.dated) {
      const message =
        'An `article.md` takes its date from its folder. Move it to `YYYY/MM/DD/NN-slug/`, or name it `index.md`.';
      problems.push({ severity: 'error', file, message });
    } else content.locations.push(location);
  }
  return content;
}

function outermost(bundles: ReadonlySet<string>, path: string): string | undefined {
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
    if (bundles.has(path.slice(0, end))) return path.slice(0, end);
  }
  return undefined;
}

/** The content folder that a file is in, and the language that this gives it. */
function homeOf(file: string, { languages }: Settings): { folder: string; language: Language } {
  let home = { folder: '', language: languages[0] };
  for (const language of languages) {
    const folder = language.contentDir ?? '';
    if (folder.length > home.folder.length && file.startsWith(`${folder}/`))
      home = { folder, language };
  }
  return home.folder ? home : { ...home, folder: 'content' };
}

/** Languages with a folder each may well use the same names, so their files keep apart. */
function pathInSite(file: string, settings: Settings): string {
  const { folder, language } = homeOf(file, settings);
  const prefix = language.contentDir === folder ? language.prefix : '';
  return (prefix + file.slice(folder.length)).slice(1);
}

/** What `file`, a Markdown file's path from the root, says about it. */
export function locationOf(file: string, settings: Settings): Location {
  const home = homeOf(file, settings);
  const path = file.slice(home.folder.length + 1).replace(markdownExtension, '');
  const folder = folderOf(path);
  let stem = path.slice(path.lastIndexOf('/') + 1);
  const suffixed = settings.languages.find(({ code }) =>
    stem.toLowerCase().endsWith(`.${code.toLowerCase()}`),
  );
  if (suffixed) stem = stem.slice(0, -suffixed.code.length - 1);

  const form = formOf(stem.toLowerCase(), folder);
  const names = folder ? folder.split('/') : [];
  if (form === 'single') names.push(stem);

  let dated: Location['dated'];
  const [, year, month, day, ordinal, slug] =
    (form === 'article' && datedFolder.exec(folder)) || [];
  if (year && month && day && ordinal && slug) {
    const date = [year, month.padStart(2, '0'), day.padStart(2, '0')];
    names.splice(-4, 4, ...date, `${ordinal.padStart(2, '0')}-${slug}`);
    dated = { day: date.join('-'), ordinal: Number(ordinal), slug };
  }
  const segments = names.map(toSegment);
  return {
    file,
    form,
    language: suffixed ?? home.language,
    folders: segments.slice(0, -1),
    name: names.at(-1) ?? '',
    logicalPath: segments.join('/'),
    dated,
  };
}

function formOf(stem: string, folder: string): Location['form'] {
  if (stem === '_index') return 'section';
  if (stem === 'index') return folder ? 'bundle' : 'section';
  return stem === 'article' && /(?:^|\/)\d{4}(?:\/|$)/.test(folder) ? 'article' : 'single';
}
