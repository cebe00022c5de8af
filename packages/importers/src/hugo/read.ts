import { posix } from 'node:path';
import { dataExtension } from '../markdown/site/data-file.js';
import { planStaticFiles } from '../markdown/site/other-files.js';
import { planPages, withholdDuplicates } from '../markdown/site/pages.js';
import { joinParts, type PlanPart } from '../markdown/site/plan-parts.js';
import type { PlannedFile, ReadOptions, SitePlan } from '../plan.js';
import type { SourceFolder } from '../source-folder.js';
import { convertBodies } from './bodies.js';
import { type Content, readContent } from './content.js';
import { planLists } from './lists.js';
import { mathSyntaxOf } from './math.js';
import { planMenus } from './menus.js';
import { describePages, type HugoPage } from './pages.js';
import { planSettings } from './settings.js';
import { type HugoSite, openHugoSite } from './site.js';
import { patternFor } from './urls.js';

export function readHugo(source: SourceFolder, options: ReadOptions): SitePlan {
  const site = openHugoSite(source, options);
  const content = readContent(site);
  const { pages, ...duplicates } = withholdDuplicates(describePages(content.pages, site));
  const math = mathSyntaxOf(pages, site);
  const { bodies, assets, ...shortcodes } = convertBodies(pages, content, math, site);
  const lists = planLists(pages, site);
  const files = planPages(pages, bodies, {
    candidates: patternsOf(pages),
    taken: lists.urls ?? [],
  });
  return joinParts([
    planSettings(pages, math, site),
    files,
    lists,
    shortcodes,
    planMenus(pages, site),
    planFiles(content, pages, site, [files, lists]),
    planStaticFiles(assets, []),
    duplicates,
    { notes: content.notes },
  ]);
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

/** Bundles keep their files. What else Hugo published goes to `site/static/`, at the path that it had. */
function planFiles(
  content: Content,
  pages: readonly HugoPage[],
  site: HugoSite,
  generated: PlanPart[],
): PlanPart {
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
  return joinParts([
    { files: kept.map(({ from, file }): PlannedFile => ({ kind: 'copy', from, path: file })) },
    {
      files: data.map(({ from, path }) => ({
        kind: 'copy',
        from,
        path: `site/data/${path.replace(/^menu(?=\.)/, 'old-menu')}`,
      })),
    },
    planStaticFiles(
      [...loose, ...site.filesOf('static')],
      generated.flatMap(({ urls }) => urls ?? []),
    ),
  ]);
}
