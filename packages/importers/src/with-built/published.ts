/** What a built site published, read in the two ways that holding a source against it needs. */

import type { BuiltFolder } from '../built/folder.js';
import { readBuilt } from '../built/read.js';
import type { OldContent } from '../compare/compare-page.js';
import { type OldFile, readBuiltFiles, urlsOfBuilt } from '../compare/old-site.js';
import { textOf } from '../markdown/site/values.js';
import type { OldPage, OldSite, ReadOptions } from '../model.js';
import { normalUrl } from '../old-urls.js';
import type { Text } from './match.js';

export interface Published {
  built: BuiltFolder;
  /** The site as its built pages alone would be imported. */
  site: OldSite;
  /** Each of its files as `compare` reads it. */
  files: OldFile[];
  /** The pages that an author wrote. */
  texts: (Text & { page: OldPage })[];
  /** What answered a URL, whether or not that is percent-encoded. */
  at(url: string): Found | undefined;
}

interface Found {
  file: OldFile;
  /** Only for a page. */
  content?: OldContent;
  /** Only for one that an author wrote. */
  page?: OldPage;
}

/** `source` is the model of the site's source, if that can be read without the built pages. */
export async function readPublished(
  built: BuiltFolder,
  source: OldSite | undefined,
  options: ReadOptions,
): Promise<Published> {
  const site = await readBuilt(built, options);
  const siteUrl = [site.settings.siteUrl, source?.settings.siteUrl, options.baseUrl]
    .map((one) => textOf(one) ?? '')
    .find((one) => URL.canParse(one));
  const { origin, pathname } = new URL(siteUrl ?? 'https://example.org');
  const basePath = pathname.replace(/\/$/, '');
  const address = { siteUrl: origin + basePath, basePath };

  const { urlOf, nameAt } = urlsOfBuilt(built, address);
  const spelt = (url = ''): string => {
    const name = nameAt(normalUrl(url));
    return name === undefined ? '' : urlOf(name);
  };
  const written = [...site.pages, ...(source?.pages ?? [])].filter(
    ({ kind }) => kind !== 'section',
  );
  const writtenUrls = new Set(written.flatMap(({ url }) => (url ? spelt(url) : [])));
  for (const { url } of source?.lists ?? []) writtenUrls.delete(spelt(url));
  const isList = (url: string): boolean => !writtenUrls.has(url);
  const files = await readBuiltFiles(
    built,
    { address, isList, onProgress: options.onProgress },
    [],
  );
  const byUrl = new Map(files.map((file) => [file.url, file]));
  const pages = new Map(site.pages.map((page) => [spelt(page.url), page]));

  function at(url: string): Found | undefined {
    const file = byUrl.get(spelt(url));
    return file?.kind === 'page'
      ? { file, content: file.content, page: pages.get(file.url) }
      : file && { file };
  }

  const texts = site.pages.flatMap((page) => {
    const blocks = at(page.url ?? '')?.content?.own.blocks ?? [];
    const text = blocks.flatMap(({ zone, text }) => (zone === 'body' ? text : [])).join(' ');
    return page.kind === 'section' ? [] : { page, title: textOf(page.fields.title) ?? '', text };
  });
  return { built, site, files, texts, at };
}
