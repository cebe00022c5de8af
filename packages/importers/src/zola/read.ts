import { posix } from 'node:path';
import { describeLeftBehind, publishedFiles } from '../markdown/site/other-files.js';
import { modelPages, replaceLayoutPages, withholdDuplicates } from '../markdown/site/pages.js';
import { showsDescription } from '../markdown/site/theme.js';
import { textsOf } from '../markdown/site/values.js';
import { joinSite, type NewFile, type OldSite, type ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { convertBodies } from './bodies.js';
import { type ContentFile, globMatcher, readContent } from './content.js';
import { createLinks, type Links } from './links.js';
import { readLists } from './lists.js';
import { describePages, type ZolaPage } from './pages.js';
import { readSettings } from './settings.js';
import { openZolaSite, type ZolaSite } from './site.js';

export function readZola(source: SourceFolder, options: ReadOptions): OldSite {
  const site = openZolaSite(source, options);
  const content = readContent(site);
  const described = withholdDuplicates(describePages(content.pages, site), content.problems);
  const { pages, replacements } = replaceLayoutPages(described);
  const links = createLinks(pages, content.assets);
  const { bodies, ...shortcodes } = convertBodies(pages, links, site);
  return joinSite([
    readSettings(pages, links, site),
    modelPages(
      pages,
      bodies,
      showsDescription(source, site.filesOf('templates'), textsOf(site.missingTheme)),
    ),
    replacements,
    readLists(pages, site),
    shortcodes,
    readFiles(content.assets, pages, links, site),
    { patterns: ['/:sections/:name/', '/:name/'], problems: content.problems },
  ]);
}

/** A section's files keep their URLs. Other assets stay in place. */
function readFiles(
  assets: readonly ContentFile[],
  pages: readonly ZolaPage[],
  links: Links,
  site: ZolaSite,
): Partial<OldSite> {
  const ofSections = pages
    .filter(
      ({ isSection, withheld }) => isSection && withheld !== 'draft' && withheld !== 'duplicate',
    )
    .flatMap((section) =>
      links.assetsOf(section).map(({ name }) => ({
        from: `content/${name}`,
        path: section.url.slice(1) + posix.basename(name),
      })),
    );
  const moved = new Set(ofSections.map(({ from }) => from));
  const kept = assets
    .map(
      ({ name, file }) => ({ kind: 'copy', from: `content/${name}`, path: file }) satisfies NewFile,
    )
    .filter(({ from }) => !moved.has(from));
  const isIgnored = globMatcher(textsOf(site.values.ignored_static));
  const statics = site.filesOf('static');
  const ignored = statics.filter(({ path }) => isIgnored(path)).map(({ from }) => from);
  return {
    supportFiles: kept,
    files: publishedFiles([...ofSections, ...statics.filter(({ path }) => !isIgnored(path))]),
    problems: describeLeftBehind('`ignored_static` names', ignored),
  };
}
