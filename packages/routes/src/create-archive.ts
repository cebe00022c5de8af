import {
  type AddressSource,
  type Content,
  createEntries,
  type Description,
  type EntryOptions,
  type SiteData,
} from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { createAddressSource } from './address.js';
import type { Archive } from './archive.js';
import { createAttachments } from './attachments.js';
import type { Select } from './collections.js';
import { createLanguageSite } from './language-site.js';
import { readLedger } from './ledger.js';
import { introUrls } from './list-intros.js';
import { addErrorPlaceholders, planRoutes } from './plan-routes.js';
import { createReferences } from './references.js';
import { routePaths } from './route-settings.js';

export interface IndexOptions extends EntryOptions {
  /** Without it, each of the settings' `lists` is empty. */
  select?: Select;
}

const noData: SiteData = { files: new Map(), values: {}, pages: [], version: '' };

/** Gives each entry its URL, makes the lists, and plans every route that needs no body. */
export function createArchive(
  settings: Settings,
  content: Content,
  options: IndexOptions,
  problems: Problem[],
): Archive {
  const { data = noData, select = () => [] } = options;
  const ledger = readLedger(settings.root, problems);
  const paths = routePaths(settings, problems);
  function addressOf(pages: readonly Description[]): AddressSource {
    const urls = new Map(
      settings.languages.map((language) => {
        const own = pages.filter((page) => page.language === language);
        return [language, introUrls(own, { language, settings, paths, problems })];
      }),
    );
    return createAddressSource(settings, ledger, paths.home, (page) =>
      urls.get(page.language)?.get(page.file),
    );
  }
  const indexed = createEntries(settings, content, { ...options, addressOf }, problems);
  const { entries } = indexed;
  const known = entries.concat(indexed.unreadable);

  const languageSites = settings.languages.map((language) =>
    createLanguageSite(
      entries.filter((entry) => entry.live && entry.language === language),
      { language, settings, paths, problems, data, select },
    ),
  ) as Archive['languageSites'];

  const plan = planRoutes(settings, languageSites, problems);
  addErrorPlaceholders(plan, known);
  const attachments = createAttachments(settings.root, indexed.attachments, known);
  for (const route of attachments.bundled(problems)) plan.add(route);
  return {
    settings,
    entries,
    languageSites,
    plan,
    ledger,
    data,
    references: createReferences(settings, known, attachments, plan),
  };
}
