import { type Problem, toProblem } from '@stampwork/problems';
import { toFields } from './fields.js';
import type { FirstHeading } from './frontmatter/first-heading.js';
import type { Matter } from './frontmatter/matter.js';
import type { Fields, Location, Origin } from './types.js';

/** Gives a file's matter and the hash of its bytes, from a cache if it can. */
export type MatterSource = (file: string) => { matter: Matter; hash: string };

/** A Markdown file or a data row as it was written, before any cascade. */
export interface Page {
  location: Location;
  origin: Origin;
  fields: Fields;
  heading?: FirstHeading;
  /** The text of its `%%comments%%` that may name files. */
  commented?: string;
}

/** Reads the frontmatter of Markdown files. Those that cannot be read are reported. */
export function readPages(
  locations: readonly Location[],
  matterOf: MatterSource,
  problems: Problem[],
): { pages: Page[]; unreadable: Location[] } {
  const pages: Page[] = [];
  const unreadable: Location[] = [];
  for (const location of locations) {
    const page = readPage(location, matterOf, problems);
    if (page) pages.push(page);
    else unreadable.push(location);
  }
  return { pages, unreadable };
}

function readPage(
  location: Location,
  matterOf: MatterSource,
  problems: Problem[],
): Page | undefined {
  const { file } = location;
  try {
    const { matter, hash } = matterOf(file);
    problems.push(...matter.problems);
    if (!matter.fields) return undefined;
    const fields = toFields(matter.fields, file, matter.spellings);
    const { heading, commented } = matter;
    return { location, origin: { origin: 'file', hash }, fields, heading, commented };
  } catch (error) {
    problems.push(toProblem(error, file));
    return undefined;
  }
}
