import type { Language, Settings } from '@stampwork/settings';
import { toSegment } from '@stampwork/urls';
import type { Location } from './types.js';

export const markdownExtension = /\.(?:md|markdown)$/i;

const datedFolder = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)\/(\d+)-([^/]+)$/;

/** The parts of a name that starts with a day, such as `2024-03-01-tea` or `2024-03-01`. */
export function splitDatedName(name: string): { day: string; rest: string } | undefined {
  const [, day, rest = ''] = /^(\d{4}-\d\d?-\d\d?)(?:[-_ ]+(.*))?$/.exec(name) ?? [];
  return day === undefined ? undefined : { day, rest };
}

export function folderOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')));
}

/** Whether a page is a bundle, to which the other files in its folder belong. */
export function ownsFolder({ form }: Location): boolean {
  return form === 'article' || form === 'bundle';
}

/** The content folder that a file is in, and the language that this gives it. */
function contentFolderOf(
  file: string,
  { languages }: Settings,
): { folder: string; language: Language } {
  let home = { folder: '', language: languages[0] };
  for (const language of languages) {
    const folder = language.contentDir ?? '';
    if (folder.length > home.folder.length && file.startsWith(`${folder}/`)) {
      home = { folder, language };
    }
  }
  return home.folder ? home : { ...home, folder: 'content' };
}

/** A file's path in the output. Each language's folder keeps its prefix, as their names may clash. */
export function pathInSite(file: string, settings: Settings): string {
  const { folder, language } = contentFolderOf(file, settings);
  const prefix = language.contentDir === folder ? language.prefix : '';
  return (prefix + file.slice(folder.length)).slice(1);
}

/** What `file`, a Markdown file's path from the root, says about it. */
export function locationOf(file: string, settings: Settings): Location {
  const home = contentFolderOf(file, settings);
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
  const match = form === 'article' ? datedFolder.exec(folder) : undefined;
  const [, year, month, day, ordinal, slug] = match ?? [];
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
