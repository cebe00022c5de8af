import type { Problem } from '@stampwork/problems';
import type { SourceFolder } from '../../source-folder.js';
import type { Calendar } from './calendar.js';
import type { Config } from './config.js';

/** What it takes to read a site's files. */
export interface SiteContext {
  source: SourceFolder;
  config: Config;
  calendar: Calendar;
  now: Date;
  problems: Problem[];
}
