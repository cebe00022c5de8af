import type { Problem } from '@stampwork/problems';
import { joinParts } from '../markdown/site/plan-parts.js';
import type { ReadOptions, SitePlan } from '../plan.js';
import type { SourceFolder } from '../source-folder.js';
import { createRenderer } from './liquid/engine.js';
import { planArchives } from './plan/archives.js';
import { planContent } from './plan/content.js';
import { placeEntries } from './plan/content-paths.js';
import { planFeeds } from './plan/feeds.js';
import { planData, planFiles } from './plan/files.js';
import { planLists } from './plan/lists.js';
import { planMenu } from './plan/menu.js';
import { describeOmissions } from './plan/omissions.js';
import { planRedirects } from './plan/redirects.js';
import { assignRoles, withRole } from './plan/roles.js';
import { planSettings, usesMath } from './plan/settings.js';
import { readSite } from './site/site.js';

/** Reads a site as Jekyll would, renders its Liquid once, and plans the new site from the result. */
export function readJekyll(source: SourceFolder, { baseUrl, now }: ReadOptions): SitePlan {
  const notes: Problem[] = [];
  const site = readSite(source, { baseUrl, now }, notes);
  const render = createRenderer(site);
  const roles = assignRoles(site, render);
  const entries = placeEntries(withRole(roles, 'entry'));
  const redirects = planRedirects(roles, site);
  const math = usesMath(site);

  const plan = joinParts([
    planSettings(site, math),
    planContent(entries, redirects, math, site),
    redirects,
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
    notes: [...notes, ...describeOmissions(site)],
  };
}
