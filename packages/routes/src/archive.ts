import {
  type Content,
  type Entry,
  indexFiles,
  linkSections,
  type MatterSource,
} from '@stampwork/content';
import { createDateReader } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { assignAddress } from './address.js';
import { Attachments } from './attachments.js';
import { createLanguageSite, type LanguageSite } from './language-site.js';
import { type Ledger, readLedger } from './ledger.js';
import type { Plan } from './plan.js';
import { addErrorPlaceholders, planRoutes } from './plan-routes.js';
import { createReferences, type References } from './references.js';
import { routePaths } from './route-settings.js';

/** A site as its frontmatter describes it. */
export interface Archive {
  settings: Settings;
  /**
   * Every Markdown file that can be read, published or not, by path; then the sections that have no
   * file.
   */
  entries: Entry[];
  /** One for each language, the default one first. */
  languageSites: [LanguageSite, ...LanguageSite[]];
  plan: Plan;
  ledger: Ledger;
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
  const ledger = readLedger(settings.root, problems);
  const paths = routePaths(settings, problems);

  const entries = [...files];
  const languageSites = settings.languages.map((language) => {
    const own = files.filter((entry) => entry.language === language);
    const implied = linkSections(own, context);
    const all = [...own, ...implied];
    for (const entry of all) assignAddress(entry, settings, ledger, problems);
    entries.push(...implied);
    return createLanguageSite(
      all.filter(({ live }) => live),
      { language, settings, paths, problems },
    );
  }) as Archive['languageSites'];

  const plan = planRoutes(settings, languageSites, problems);
  addErrorPlaceholders(plan, files);
  const attachments = new Attachments(settings.root, content.attachments, files, plan, problems);
  return {
    settings,
    entries: entries.filter(({ faulty, hash }) => hash || !faulty),
    languageSites,
    plan,
    ledger,
    references: createReferences(settings, entries, attachments),
  };
}
