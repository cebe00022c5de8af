import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import {
  contentFolders,
  type Entry,
  folderOf,
  locationOf,
  markdownExtension,
} from '@stampwork/content';
import { isInside, isLitter } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import type { SiteIndex } from '@stampwork/routes';
import type { Settings } from '@stampwork/settings';
import { decodePath } from '@stampwork/urls';
import { datedFolder } from '../dated-folder.js';
import { filesMeant, ownFolder, urlsMeant } from '../locate.js';
import { isTaken, type Rename } from '../transaction.js';

interface Destination {
  /** In the order in which they are done: folders, and then files, which may lie within those. */
  renames: Rename[];
  /** The URL that was asked for, if one was. */
  url?: string;
}

/** Where an entry goes: a path below its content folder, with no extension, and its form there. */
interface Target {
  path: string;
  form: Entry['form'];
}

const dated = /(?:^|\/)\d{4}\/\d\d?\/\d\d?\/\d+-[^/]+$/;
const stems = { article: 'article', bundle: 'index', section: '_index' };

/** Works out what `mv` has to rename for an entry and its translations. */
export function destinationOf(entry: Entry, typed: string, index: SiteIndex): Destination {
  const { settings } = index;
  if (entry.logicalPath === '') {
    throw invalid('The home page cannot be moved. Set `routes.home` instead.');
  }
  const isUrl =
    /^https?:\/\//i.test(typed) ||
    (typed.startsWith('/') && !isInside(settings.root, typed) && !markdownExtension.test(typed));
  const url = isUrl ? askedUrl(typed, settings) : undefined;
  // The folder's name is what ties such a file to its term, so only its URL may change.
  if (introducesTerm(entry, index)) {
    if (url) return { renames: [], url };
    throw invalid(
      `\`${entry.file}\` belongs to a term by its folder's name. To move the term's page, give a URL.`,
    );
  }
  const family = [entry, ...translationsOf(entry, index)];
  const target = url
    ? targetOfUrl(entry, url)
    : targetOfPath(entry, typed, hasFiles(family, settings), index);
  if (!target) return { renames: [], url };

  const all = family
    .toSorted((a, b) => Number(a.form === 'single') - Number(b.form === 'single'))
    .flatMap((one) => renamesOf(one, target, index));
  const renames = [...new Map(all.map((one) => [one.from, one])).values()].filter(
    ({ from, to }) => from !== to,
  );
  return { renames, url };
}

function introducesTerm(entry: Entry, { routes }: SiteIndex): boolean {
  const route = routes.find(entry.url);
  return route?.type === 'page' && route.subject.kind === 'term' && route.subject.intro === entry;
}

/**
 * The same page in other languages. `about.md` and `about/index.md` have one logical path, and so
 * have `My Post.md` and `my-post.md`: where there are such twins, only the spelling tells them apart.
 */
function translationsOf(entry: Entry, { entries, settings }: SiteIndex): Entry[] {
  const spelling = (one: Entry): string => {
    const path = ownFolder(one) ?? `${folderOf(one.file)}/${one.name}`;
    return `${one.form} ${path.slice(homeOf(one.file, settings).length)}`;
  };
  const alike = entries.filter(
    ({ logicalPath, form }) =>
      logicalPath === entry.logicalPath && (form === 'section') === (entry.form === 'section'),
  );
  const hasTwins = new Set(alike.map(({ language }) => language)).size < alike.length;
  return alike.filter(
    (one) => one.language !== entry.language && (!hasTwins || spelling(one) === spelling(entry)),
  );
}

function askedUrl(typed: string, settings: Settings): string {
  const [asTyped = '', asFolder = ''] = urlsMeant(typed, settings);
  if (asTyped.includes('://') || asTyped.split('/').includes('..')) {
    throw invalid(`\`${typed}\` is not on this site. Give a URL such as \`/new-name/\`.`);
  }
  return /(?<!\/index)\.html?$/.test(asTyped) ? asTyped : asFolder;
}

/** The path at which an entry would get a URL. Nothing if its present URL is not from its path. */
function targetOfUrl(entry: Entry, url: string): Target | undefined {
  const prefix = `${entry.language.prefix}${entry.dated ? '/content' : ''}/`;
  const pathOf = (one: string): string =>
    one.startsWith(prefix) ? decodePath(one.slice(prefix.length)).replace(/\/$|\.html$/, '') : '';
  const path = pathOf(url);
  const follows = pathOf(entry.url).toLowerCase() === entry.logicalPath;
  return follows && path && dated.test(path) === Boolean(entry.dated)
    ? { path, form: entry.form }
    : undefined;
}

function targetOfPath(entry: Entry, typed: string, needsFolder: boolean, index: SiteIndex): Target {
  const { settings } = index;
  const home = homeOf(entry.file, settings);
  const file = withinHome(typed, home, settings);
  const below = (path: string): string => path.slice(home.length + 1);
  const inFolder = (path: string, form: Entry['form']): Target => {
    if (entry.form === 'section') return { path, form: 'section' };
    return { path, form: dated.test(path) ? 'article' : form };
  };

  if (markdownExtension.test(file)) {
    const { form, name, logicalPath } = locationOf(file, settings);
    if (logicalPath === '') {
      throw invalid(`\`${file}\` is the home page. Choose another place.`);
    }
    if (form !== 'single') return inFolder(below(folderOf(file)), form);
    const path = below(`${folderOf(file)}/${name}`);
    return entry.form === 'section' || needsFolder ? inFolder(path, 'bundle') : { path, form };
  }
  const form = entry.form === 'single' ? 'single' : 'bundle';
  const name = entry.dated?.slug ?? entry.name;
  const day = /^(\d{4})\/(\d\d?)\/(\d\d?)$/
    .exec(below(file))
    ?.slice(1)
    .map((part) => part.padStart(2, '0'));
  if (day) return inFolder(below(datedFolder(home, day.join('-'), name, index)), form);
  const isFolder = statSync(join(settings.root, file), { throwIfNoEntry: false })?.isDirectory();
  // As the shell's `mv` does, unless that folder is itself a page.
  const isInto = isFolder && !bundlesOf(index).has(file);
  return inFolder(below(isInto ? `${file}/${name}` : file), form);
}

function withinHome(typed: string, home: string, { root }: Settings): string {
  const top = typed.split(/[/\\]/, 1)[0] ?? '';
  // `site/a.md` names a folder that exists, so it is not short for `content/site/a.md`.
  const isShort = !isAbsolute(typed) && !existsSync(join(root, top));
  const meant = filesMeant(typed, root).slice(0, isShort ? undefined : -2);
  const file = meant.find((one) => `${one}/`.startsWith(`${home}/`));
  if (file) return file;
  throw invalid(`\`${typed}\` is outside \`${home}/\`. Give a path inside it, or a URL.`);
}

/** The content folder that a file is in. */
function homeOf(file: string, settings: Settings): string {
  const homes = contentFolders(settings).sort();
  return homes.findLast((home) => file.startsWith(`${home}/`)) ?? 'content';
}

/** Whether the folders of a page and its translations hold anything else. */
function hasFiles(family: readonly Entry[], { root }: Settings): boolean {
  const pages = new Set(family.map(({ file }) => file));
  return family
    .flatMap((entry) => ownFolder(entry) ?? [])
    .some((folder) =>
      readdirSync(join(root, folder)).some(
        (name) => !isLitter(name) && !pages.has(`${folder}/${name}`),
      ),
    );
}

function invalid(message: string): ProblemError {
  return new ProblemError(message, { rule: 'invalid-destination' });
}

function bundlesOf({ entries }: SiteIndex): Set<string | undefined> {
  return new Set(entries.filter(({ form }) => form !== 'section').map(ownFolder));
}

function renamesOf(entry: Entry, { path, form }: Target, index: SiteIndex): Rename[] {
  const base = `${homeOf(entry.file, index.settings)}/${path}`;
  const folder = ownFolder(entry);
  const name = posix.basename(entry.file);
  // The language and the extension: `.de.md`.
  const ending = folder ? name.replace(/^[^.]*/, '') : name.slice(entry.name.length);
  const file = form === 'single' ? base + ending : `${base}/${stems[form]}${ending}`;
  // A file may become the `_index.md` of a folder that exists. As its `index.md`, it would hide the
  // folder's pages.
  const isFileOnly = form === 'single' || (form === 'section' && !folder);
  refuseUnusable(isFileOnly ? file : base, folder ?? entry.file, index);

  if (!folder || form === 'single') return [{ from: entry.file, to: file }];
  const within = form === entry.form ? [] : [{ from: `${base}/${name}`, to: file }];
  return [{ from: folder, to: base }, ...within];
}

function refuseUnusable(to: string, from: string, index: SiteIndex): void {
  if (to === from) return;
  const refuse = (fault: string, rule = 'invalid-destination'): never => {
    throw new ProblemError(`\`${to}\` ${fault}. Choose another place.`, { rule });
  };
  if (isTaken(index.settings.root, to, from)) refuse('exists already', 'path-taken');
  if (to.startsWith(`${from}/`)) refuse('is inside the folder that is being moved');
  if (to.split('/').some(isLitter) || /^content\/(?:assets|templates)(?:\/|$)/.test(to)) {
    refuse('is where no page is looked for');
  }
  const bundle = [...bundlesOf(index)].find((one) => one && to.startsWith(`${one}/`));
  if (bundle) refuse(`is inside \`${bundle}\`, which is one page and its files`);
}
