import { type Problem, ProblemError } from '@stampwork/problems';
import { joinParts } from '../markdown/site/plan-parts.js';
import type { ReadOptions, SitePlan } from '../plan.js';
import type { SourceFolder } from '../source-folder.js';
import { createRenderer } from './liquid/engine.js';
import { planArchives } from './plan/archives.js';
import { planContent } from './plan/content.js';
import { placeEntries } from './plan/content-paths.js';
import { planFeeds } from './plan/feeds.js';
import { planData, planFiles } from './plan/files.js';
import { planLists, planTermUrls } from './plan/lists.js';
import { planMenu } from './plan/menu.js';
import { describeOmissions } from './plan/omissions.js';
import { planRedirects } from './plan/redirects.js';
import { assignRoles, withRole } from './plan/roles.js';
import { planSettings, usesMath } from './plan/settings.js';
import { readConfig } from './site/config.js';
import { openInnerFolder, withOuterPaths } from './site/inner-folder.js';
import { type JekyllSite, readSite } from './site/site.js';

/** Reads a site as Jekyll would, renders its Liquid once, and plans the new site from the result. */
export function readJekyll(source: SourceFolder, { baseUrl, now }: ReadOptions): SitePlan {
  const notes: Problem[] = [];
  const config = readConfig(source, baseUrl, notes);
  const inner = config.folders.source;
  if (!source.isFolder(inner)) {
    const message = `\`source\` names \`${inner}\`, which is no folder here. Correct or remove it.`;
    throw new ProblemError(message, { rule: 'import-source', file: config.file });
  }
  const site = readSite(openInnerFolder(source, inner), config, now, notes);
  return withOuterPaths(planSite(site), source, inner);
}

function planSite(site: JekyllSite): SitePlan {
  const render = createRenderer(site);
  const roles = assignRoles(site, render);
  const entries = placeEntries(withRole(roles, 'entry'));
  const redirects = planRedirects(roles, site);
  const math = usesMath(site);

  const plan = joinParts([
    planSettings(site, math),
    planContent(entries, redirects, math, site),
    redirects,
    planTermUrls(roles, redirects.urls ?? [], site),
    planLists(entries, site),
    planArchives(site),
    planFeeds(roles, site),
    planMenu(site, render),
    planFiles(roles, site),
    planData(site),
  ]);
  // The parts give their queries among the settings, so that both are merged alike.
  const { queries, ...settings } = plan.settings;
  const text = `${JSON.stringify(queries, undefined, 2)}\n`;
  return {
    settings,
    files: [...plan.files, { kind: 'text', path: 'site/queries.json', text }],
    urls: plan.urls,
    notes: [...site.notes, ...describeOmissions(site)],
  };
}
