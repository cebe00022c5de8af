import type { Entry, SiteData } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import type { LanguageSite } from './language-site.js';
import type { Ledger } from './ledger.js';
import type { Plan } from './plan.js';
import type { References } from './references.js';

/** A site's entries, lists and routes: all that is known before any body is rendered. */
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
  data: SiteData;
  references: References;
}
