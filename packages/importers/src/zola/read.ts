import { posix } from 'node:path';
import { describeLeftBehind, planStaticFiles } from '../markdown/site/other-files.js';
import { planPages, withholdDuplicates } from '../markdown/site/pages.js';
import { joinParts, type PlanPart } from '../markdown/site/plan-parts.js';
import { textsOf } from '../markdown/site/values.js';
import type { PlannedFile, ReadOptions, SitePlan } from '../plan.js';
import type { SourceFolder } from '../source-folder.js';
import { convertBodies } from './bodies.js';
import { type ContentFile, globMatcher, readContent } from './content.js';
import { createLinks, type Links } from './links.js';
import { planLists } from './lists.js';
import { describePages, type ZolaPage } from './pages.js';
import { planSettings } from './settings.js';
import { openZolaSite, type ZolaSite } from './site.js';

export function readZola(source: SourceFolder, options: ReadOptions): SitePlan {
  const site = openZolaSite(source, options);
  const content = readContent(site);
  const { pages, ...duplicates } = withholdDuplicates(describePages(content.pages, site));
  const links = createLinks(pages, content.assets);
  const { bodies, ...shortcodes } = convertBodies(pages, links, site);
  const lists = planLists(pages, site);
  const files = planPages(pages, bodies, {
    candidates: ['/:sections/:name/', '/:name/'],
    taken: lists.urls ?? [],
  });
  return joinParts([
    planSettings(pages, links, site),
    files,
    lists,
    shortcodes,
    planFiles(content.assets, pages, links, site, [files, lists]),
    duplicates,
    { notes: content.notes },
  ]);
}

/** A section's files go to `site/static/`, at the paths that they had. Other assets stay in place. */
function planFiles(
  assets: readonly ContentFile[],
  pages: readonly ZolaPage[],
  links: Links,
  site: ZolaSite,
  generated: PlanPart[],
): PlanPart {
  const ofSections = pages
    .filter(({ isSection, withheld }) => isSection && withheld !== 'draft')
    .flatMap((section) =>
      links.assetsOf(section).map(({ name }) => ({
        from: `content/${name}`,
        path: section.url.slice(1) + posix.basename(name),
      })),
    );
  const moved = new Set(ofSections.map(({ from }) => from));
  const kept = assets
    .map(
      ({ name, file }) =>
        ({ kind: 'copy', from: `content/${name}`, path: file }) satisfies PlannedFile,
    )
    .filter(({ from }) => !moved.has(from));
  const isIgnored = globMatcher(textsOf(site.values.ignored_static));
  const statics = site.filesOf('static');
  const ignored = statics.filter(({ path }) => isIgnored(path)).map(({ from }) => from);
  return joinParts([
    { files: kept, notes: describeLeftBehind('`ignored_static` names', ignored) },
    planStaticFiles(
      [...ofSections, ...statics.filter(({ path }) => !isIgnored(path))],
      generated.flatMap(({ urls }) => urls ?? []),
    ),
  ]);
}
