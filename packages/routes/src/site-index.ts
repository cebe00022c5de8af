import {
  type AddressSource,
  type Content,
  createEntries,
  type Description,
  type Entry,
  type EntryOptions,
  placeInRows,
  type SiteData,
} from '@stampwork/content';
import { applyChecks, type Problem, sortProblems } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { type Accepted, applyAccepted, readAccepted } from './accepted.js';
import { createAddressSource } from './address.js';
import { createAttachments } from './attachments.js';
import type { Select } from './collections.js';
import { createLanguageSite, type LanguageSite } from './language-site.js';
import { type Ledger, readLedger } from './ledger.js';
import { introUrls } from './list-intros.js';
import { addErrorPlaceholders, planRoutes } from './plan-routes.js';
import { createReferences, type References } from './references.js';
import { routePaths } from './route-settings.js';
import type { RouteTable } from './route-table.js';

/** A site's entries, lists and routes: all that is known before any body is rendered. */
export interface SiteIndex {
  settings: Settings;
  /**
   * Every Markdown file that can be read, published or not, by path; then the sections that have no
   * file.
   */
  entries: Entry[];
  /** One for each language, the default one first. */
  languageSites: [LanguageSite, ...LanguageSite[]];
  routes: RouteTable;
  ledger: Ledger;
  accepted: Accepted;
  data: SiteData;
  references: References;
}

export interface IndexOptions extends EntryOptions {
  /** Without it, each of the settings' `lists` is empty. */
  select?: Select;
}

const noData: SiteData = { files: new Map(), values: {}, pages: [], version: '' };

/** Gives each entry its URL, makes the lists, and plans every route that needs no body. */
export function createSiteIndex(
  settings: Settings,
  content: Content,
  options: IndexOptions,
  problems: Problem[],
): SiteIndex {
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
  ) as SiteIndex['languageSites'];

  const routes = planRoutes(settings, languageSites, problems);
  addErrorPlaceholders(routes, known);
  const attachments = createAttachments(settings.root, indexed.attachments, known);
  for (const route of attachments.bundled(problems)) routes.add(route);
  return {
    settings,
    entries,
    languageSites,
    routes,
    ledger,
    accepted: readAccepted(settings.root, problems),
    data,
    references: createReferences(settings, known, attachments, routes),
  };
}

/**
 * Problems as the author sees them: in the rows of data files, at the levels of `checks`, sorted,
 * and with each accepted warning as an `info`.
 */
export function settleProblems(
  problems: readonly Problem[],
  index: SiteIndex | undefined,
): Problem[] {
  if (!index) return sortProblems(problems);
  const { entries, settings, accepted } = index;
  const sorted = sortProblems(applyChecks(placeInRows(problems, entries), settings.checks));
  return applyAccepted(sorted, accepted);
}
