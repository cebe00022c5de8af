import { type Problem, ProblemError } from '@stampwork/problems';
import { joinSite, type OldSite, type ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { createRenderer } from './liquid/engine.js';
import { readContent } from './plan/content.js';
import { placeEntries, postsFolder } from './plan/content-paths.js';
import { readFeeds } from './plan/feeds.js';
import { dataFiles, readFiles, readRedirects } from './plan/files.js';
import { readArchives, readLists } from './plan/lists.js';
import { readMenus } from './plan/menu.js';
import { describeOmissions } from './plan/omissions.js';
import { assignRoles, withRole } from './plan/roles.js';
import { readSettings, usesMath } from './plan/settings.js';
import { readConfig } from './site/config.js';
import { openInnerFolder, withOuterPaths } from './site/inner-folder.js';
import { type JekyllSite, readSite } from './site/site.js';

/** Reads a site as Jekyll would, renders its Liquid once, and tells what the result published. */
export function readJekyll(source: SourceFolder, { baseUrl, now }: ReadOptions): OldSite {
  const problems: Problem[] = [];
  const config = readConfig(source, baseUrl, problems);
  const inner = config.folders.source;
  if (!source.isFolder(inner)) {
    const message = `\`source\` names \`${inner}\`, which is no folder here. Correct or remove it.`;
    throw new ProblemError(message, { rule: 'import-source', file: config.file });
  }
  const site = readSite(openInnerFolder(source, inner), config, now, problems);
  return withOuterPaths(modelSite(site), source, inner);
}

function modelSite(site: JekyllSite): OldSite {
  const render = createRenderer(site);
  const roles = assignRoles(site, render);
  const entries = placeEntries(withRole(roles, 'entry'));
  const math = usesMath(site);
  const { feeds, feedIdOf } = readFeeds(roles, site);
  return joinSite([
    readSettings(site, math),
    readContent(entries, { math, feedIdOf }, site),
    readLists(entries, site),
    readArchives(site),
    readFiles(roles, site),
    {
      postSections: [postsFolder],
      feeds,
      redirects: readRedirects(roles, site),
      menus: readMenus(site, render),
      supportFiles: dataFiles(site),
    },
    // The steps above have added to these.
    { problems: [...site.problems, ...describeOmissions(site)] },
  ]);
}
