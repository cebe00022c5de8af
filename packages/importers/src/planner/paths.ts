/** How the URLs of an old site relate to the files of the new one. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defaultTheme } from '@stampwork/files';
import { outputPathOf, slugify } from '@stampwork/urls';
import { createNumbering } from '../markdown/heading-ids.js';
import { type Table, tableOf, textOf } from '../markdown/site/values.js';
import type { OldPage } from '../model.js';

/** Where the URLs and files of a language are. */
export interface LanguagePaths {
  /** What its URLs start with, such as `/de`. */
  prefix: string;
  /** The folder of its files, and what follows their names, as `.de` does in `index.de.md`. */
  folder: string;
  suffix: string;
  isDefault: boolean;
}

/** Without a code, those of the default language. */
export function languagePaths(settings: Table, language?: string): LanguagePaths {
  const languages = tableOf(settings.languages);
  const main = textOf(settings.language) ?? Object.keys(languages)[0];
  const code = language && language in languages ? language : main;
  const isDefault = code === main;
  const folder = textOf(tableOf(languages[code ?? '']).contentDir);
  return {
    prefix: isDefault && !settings.languageInSubdir ? '' : `/${code?.toLowerCase()}`,
    folder: folder ?? 'content',
    suffix: isDefault || folder ? '' : `.${code}`,
    isDefault,
  };
}

/** A URL without its language's prefix, as settings have it. */
export function localPath(settings: Table, one: { url: string; language?: string }): string {
  const { prefix } = languagePaths(settings, one.language);
  return one.url.toLowerCase().startsWith(`${prefix}/`) ? one.url.slice(prefix.length) : one.url;
}

/** The `_index.md` of a folder such as `tags/tea`, or of the home page if that is empty. */
export function indexFile(settings: Table, folder: string, language?: string): string {
  const paths = languagePaths(settings, language);
  return [paths.folder, folder, `_index${paths.suffix}.md`].filter(Boolean).join('/');
}

/** A path of the new site from its language's folder, such as `/posts/tea/pot.png`. */
export function pathInContent(file: string, settings: Table): string {
  const folders = Object.values(tableOf(settings.languages)).map((one) =>
    textOf(tableOf(one).contentDir),
  );
  const top = [...folders, 'content'].find((one) => one && file.startsWith(`${one}/`));
  return file.slice(top?.length);
}

/** The path that the site's address ends in, such as `/blog`. */
export function basePathOf({ siteUrl }: Table): string {
  const address = textOf(siteUrl) ?? '';
  return URL.canParse(address) ? new URL(address).pathname.replace(/\/$/, '') : '';
}

/** What two URLs share if one file would answer both, on any file system. */
export function keyOf(url: string): string {
  return outputPathOf(url).normalize().toLowerCase();
}

/** Where a file goes that is to be at this URL. It may replace an asset of the theme. */
export function staticPathOf(url: string): string {
  const path = url.slice(1) + (url.endsWith('/') ? 'index.html' : '');
  const isThemes = path.startsWith('assets/') && existsSync(join(defaultTheme(), path));
  return isThemes ? `site/${path}` : `site/static/${path}`;
}

/** A path below `content/`, renamed where Stampwork would take it for something else. */
export function contentPathOf(path: string): string {
  return path
    .replace(/^(?:templates|assets)(?=\/)/, '$&-pages')
    .replace(/((?:^|\/)\d{4}\/(?:.*\/)?article)(?=\.(?:[\w-]+\.)?md$)/i, '$1-page');
}

/** A URL as frontmatter needs it, where a colon starts a token and `#` a fragment. */
export function asUrlField(url: string): string {
  return url.replaceAll(':', '\\:').replace(/[#?]/g, encodeURIComponent);
}

/** Names that mean something else in `content/`, or to Windows. */
const reserved = /^(?:_?index|article|con|prn|aux|nul|com\d|lpt\d|node_modules)$|^_/;

/** A name for a file or folder that any disk takes, and that has no dot to pass for a language. */
export function fileName(text: string, fallback: string): string {
  const name = [...slugify(text).replace(/[.~@]+/g, '-')].slice(0, 60).join('');
  const trimmed = name.replace(/^-+|-+$/g, '') || fallback;
  return reserved.test(trimmed) ? `${trimmed.replace(/^_+/, '')}-page` : trimmed;
}

/** What a page's file is chosen by. */
interface Unplaced extends Pick<OldPage, 'kind' | 'url' | 'language'> {
  /** By default, the last part of its URL. */
  name?: string;
  /** The folder of an article. By default, `posts`. */
  section?: string;
}

/** A page in one of these folders would be taken for a post, a template or a term. */
const specialFolder = /^(?:posts\/|(?:assets|templates|tags|series|categories|authors)(?:\/|$))/;

/**
 * Gives a file to each page that had none. An article gets a folder for its images, and the file of
 * a page or section follows its URL. Earlier pages have the first choice of names.
 */
export function chooseFiles<Page extends Unplaced>(
  pages: readonly Page[],
  settings: Table,
): (Page & { file: string })[] {
  const numbered = createNumbering();
  return pages.map((page) => {
    const { kind, url, language, section = 'posts' } = page;
    const { folder, suffix } = languagePaths(settings, language);
    const local = url === undefined ? '' : localPath(settings, { url, language });
    const segments = local
      .replace(/\.\w+$/, '')
      .split('/')
      .filter(Boolean);
    const name = fileName(page.name ?? segments.at(-1) ?? '', 'untitled');
    // Each language has names of its own, so that translations can share a folder.
    const scope = `${folder}${suffix}/`;
    const unique = (path: string): string => numbered(scope + path).slice(scope.length);
    const path = segments.map((segment) => fileName(segment, name)).join('/');

    if (kind === 'article') {
      return { ...page, file: `${folder}/${unique(`${section}/${name}`)}/index${suffix}.md` };
    }
    if (kind === 'section') {
      const own = unique(contentPathOf(`${path}/`).slice(0, -1));
      return { ...page, file: indexFile(settings, own, language) };
    }
    const own = specialFolder.test(path || name) ? `pages/${path || name}` : path || name;
    return { ...page, file: `${folder}/${unique(own)}${suffix}.md` };
  });
}
