import { posix } from 'node:path';
import { decodePath } from '@stampwork/urls';
import { groupBy } from '../group-by.js';
import { dataExtension } from '../markdown/site/data-file.js';
import { publishedFiles } from '../markdown/site/other-files.js';
import { modelPages, replaceLayoutPages, withholdDuplicates } from '../markdown/site/pages.js';
import { showsDescription } from '../markdown/site/theme.js';
import { joinSite, type OldSite, type ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { convertBodies } from './bodies.js';
import { type Content, type ContentFile, readContent } from './content.js';
import { readLists } from './lists.js';
import { mathSyntaxOf } from './math.js';
import { readMenus } from './menus.js';
import { describePages, type HugoPage } from './pages.js';
import { readSettings } from './settings.js';
import { type HugoSite, openHugoSite } from './site.js';
import { patternFor } from './urls.js';

export function readHugo(source: SourceFolder, options: ReadOptions): OldSite {
  const site = openHugoSite(source, options);
  const content = readContent(site);
  const described = withholdDuplicates(describePages(content.pages, site), content.problems);
  const { pages, replacements } = replaceLayoutPages(described);
  content.resources.push(...sharedResources(pages, content));
  const math = mathSyntaxOf(pages, site);
  const { bodies, assets, ...shortcodes } = convertBodies(pages, content, math, site);
  return joinSite([
    readSettings(pages, math, site),
    modelPages(
      pages,
      bodies,
      showsDescription(source, site.filesOf('layouts'), site.missingThemes),
    ),
    replacements,
    readLists(pages, site),
    shortcodes,
    readFiles(content, pages, site),
    {
      patterns: patternsOf(pages),
      menus: readMenus(pages, site),
      files: publishedFiles(assets),
      problems: content.problems,
    },
  ]);
}

/** Bundles that `translationKey` joins share their files. Each gets a copy of the others' files that it names. */
function sharedResources(pages: readonly HugoPage[], { resources }: Content): ContentFile[] {
  const bundles = pages.filter(
    ({ fields, path }) => fields.translationkey && path.endsWith('/index.md'),
  );
  const own = new Set(resources.map(({ file }) => file));
  return [...groupBy(bundles, ({ fields }) => fields.translationkey).values()].flatMap((group) => {
    const folders = group
      .filter(({ withheld }) => !withheld)
      .map(({ file }) => `${posix.dirname(file)}/`);
    const shared = folders.flatMap((folder) =>
      resources
        .filter((one) => one.file.startsWith(folder) && !('document' in one))
        .map((one) => ({ one, name: one.file.slice(folder.length) })),
    );
    return group.flatMap(({ file, document: { head, body } }) =>
      shared
        .filter(({ name }) => decodePath(head + body).includes(name))
        .map(({ one, name }) => ({ ...one, file: posix.join(file, '..', name) }))
        .filter((copy) => !own.has(copy.file)),
    );
  });
}

/** The site's own patterns, and for each the one that reads a dated file's name as Hugo can. */
function patternsOf(pages: readonly HugoPage[]): string[] {
  const own = pages.flatMap(({ kind, owner: language, segments }) =>
    kind === 'page' ? (patternFor({ kind, language, segments, sections: [] }) ?? []) : [],
  );
  const patterns = [...new Set(own)].map((pattern) =>
    posix.join('/', pattern, /\.\w+$/.test(pattern) ? '' : '/'),
  );
  return [
    ...patterns,
    ...patterns.map((pattern) => pattern.replace(/:slug\w*/, ':name')),
    '/:sections/:name/',
  ];
}

/** Bundles keep their files. What else Hugo published keeps its URL. */
function readFiles(content: Content, pages: readonly HugoPage[], site: HugoSite): Partial<OldSite> {
  const sections = new Map(
    pages.filter((page) => page.isSection).map((page) => [posix.dirname(page.file), page]),
  );
  const isWithheld = (file: string): boolean =>
    file.includes('/') &&
    (Boolean(sections.get(posix.dirname(file))?.withheld) || isWithheld(posix.dirname(file)));
  const loose = content.looseFiles
    .filter(({ file }) => !isWithheld(file))
    .map(({ from, file, path, language }) => {
      const folder = sections.get(posix.dirname(file))?.url;
      const url = folder?.endsWith('/')
        ? folder + posix.basename(path)
        : `${language.prefix}/${path}`;
      return { from, path: url.slice(1) };
    });
  const kept = [...content.resources, ...content.looseFiles.filter(({ file }) => isWithheld(file))];
  const data = site
    .filesOf('data')
    .filter(({ from, path }) => dataExtension.test(path) && !from.startsWith('themes/'));
  const copies = [
    ...kept.map(({ from, file }) => ({ from, path: file })),
    ...data.map(({ from, path }) => ({
      from,
      path: `site/data/${path.replace(/^menu(?=\.)/, 'old-menu')}`,
    })),
  ];
  return {
    supportFiles: copies.map((file) => ({ kind: 'copy', ...file })),
    files: publishedFiles([...loose, ...site.filesOf('static')]),
  };
}
