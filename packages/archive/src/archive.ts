import type { Problem } from '@stampwork/problems';
import { createDateReader } from './entries/dates.js';
import type { Content } from './entries/discover.js';
import { indexFiles, type MatterSource } from './entries/index-files.js';
import { linkSections } from './entries/sections.js';
import type { Entry } from './entries/types.js';
import { Attachments } from './routes/attachments.js';
import { createEdition, type Edition } from './routes/edition.js';
import type { Plan } from './routes/plan.js';
import { holdPlaces, planRoutes } from './routes/plan-routes.js';
import { createReferences, type References } from './routes/references.js';
import { routePaths } from './routes/route-settings.js';
import type { Settings } from './settings/settings.js';
import { assignAddress } from './urls/address.js';

/** A site as its frontmatter describes it. */
export interface Archive {
  settings: Settings;
  /**
   * Every Markdown file that can be read, published or not, by path; then the sections that have no
   * file.
   */
  entries: Entry[];
  /** One for each language, the default one first. */
  editions: [Edition, ...Edition[]];
  plan: Plan;
  references: References;
}

export interface IndexOptions {
  matterOf: MatterSource;
  /** Treat `draft` and `review`, and what `publishAt` withholds, as published. */
  drafts: boolean;
  now: number;
}

export function createArchive(
  settings: Settings,
  content: Content,
  options: IndexOptions,
  problems: Problem[],
): Archive {
  const context = { ...options, readDate: createDateReader(settings.timeZone), problems };
  const files = indexFiles(content.locations, options.matterOf, settings, context);
  const paths = routePaths(settings, problems);

  const entries = [...files];
  const editions = settings.languages.map((language) => {
    const own = files.filter((entry) => entry.language === language);
    const implied = linkSections(own, context);
    const all = [...own, ...implied];
    for (const entry of all) assignAddress(entry, settings, problems);
    entries.push(...implied);
    return createEdition(
      all.filter(({ live }) => live),
      { language, settings, paths, problems },
    );
  }) as Archive['editions'];

  const plan = planRoutes(settings, editions, problems);
  holdPlaces(plan, files);
  const attachments = new Attachments(settings.root, content.attachments, files, plan, problems);
  return {
    settings,
    entries: entries.filter(({ faulty, hash }) => hash || !faulty),
    editions,
    plan,
    references: createReferences(settings, entries, attachments),
  };
}
