import { posix } from 'node:path';
import { decodePath } from '@stampwork/urls';
import { replaceOutsideCode } from '../markdown/parse.js';
import { linkBetween } from '../markdown/site/other-files.js';
import type { ContentFile } from './content.js';
import type { ZolaPage } from './pages.js';

/** Finds pages and their files by their paths below `content/`, with or without `@/`. */
export interface Links {
  find(path: string): ZolaPage | undefined;
  /** The files that were published with a page or a section. */
  assetsOf(page: ZolaPage): ContentFile[];
  /** Where a template's path to a page or a file leads. */
  urlOf(path: string, from: ZolaPage): string;
  /** A body whose `@/` links name the files of the new site. */
  convert(body: string, from: ZolaPage): string;
}

const internalLink = /(?<=\]\(\s*<?|^ {0,3}\[[^\]]+\]:\s*<?)@\/[^#)>\n]*?\.md/gm;

export function createLinks(pages: readonly ZolaPage[], assets: readonly ContentFile[]): Links {
  const byName = new Map(pages.map((page) => [page.name, page]));
  const assetsByName = new Map(assets.map((asset) => [asset.name, asset]));
  const nameOf = (path: string): string => decodePath(path).replace(/^(?:@|\/?content)?\//, '');
  const find = (path: string): ZolaPage | undefined => byName.get(nameOf(path));

  return {
    find,
    assetsOf({ file, stem }) {
      const folder = posix.dirname(file);
      if (stem === 'index') return assets.filter((one) => one.file.startsWith(`${folder}/`));
      return stem === '_index' ? assets.filter((one) => posix.dirname(one.file) === folder) : [];
    },
    urlOf(typed, from) {
      if (/^(?:[a-z]+:|\/\/)/i.test(typed)) return typed;
      const [path = '', fragment = ''] = typed.split(/(?=#)/);
      const page = find(path);
      if (page) return encodeURI(page.url) + fragment;
      const asset = assetsByName.get(nameOf(path));
      const isOwn = from.stem === 'index' && asset?.file.startsWith(`${posix.dirname(from.file)}/`);
      if (asset && isOwn) return linkBetween(from.file, asset.file);
      return posix.join('/', asset?.name ?? typed.replace(/^\/?static\//, ''));
    },
    convert: (body, from) =>
      replaceOutsideCode(body, internalLink, ([typed]) => {
        const page = find(typed);
        if (!page) return typed;
        return page.language === from.language
          ? linkBetween(from.file, page.file)
          : encodeURI(page.url);
      }),
  };
}
