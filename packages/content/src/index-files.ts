import { type Problem, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { type Cascade, readCascades } from './cascade.js';
import { createEntry, type EntryContext, unreadableEntry } from './entry.js';
import type { Matter } from './frontmatter/matter.js';
import { folderOf } from './location.js';
import type { Entry, Location, PlacedValue } from './types.js';
import { isTable } from './values.js';

/** Gives a file's matter and the hash of its bytes, from a cache if it can. */
export type MatterSource = (file: string) => { matter: Matter; hash: string };

interface Read {
  location: Location;
  fields: Map<string, PlacedValue>;
  heading?: string;
  hash: string;
}

/** An entry for each Markdown file, published or not. */
export function indexFiles(
  locations: readonly Location[],
  source: MatterSource,
  settings: Settings,
  context: EntryContext,
): Entry[] {
  const { problems } = context;
  const files: Read[] = [];
  const unreadable: Entry[] = [];
  for (const location of locations) {
    const file = read(location, source, problems);
    if (file) files.push(file);
    else unreadable.push(unreadableEntry(location, context));
  }

  const cascades = new Map<string, Cascade[]>();
  for (const { location, fields } of files) {
    if (location.form !== 'section' || !fields.has('cascade')) continue;
    cascades.set(
      `${location.language.code}:${location.logicalPath}`,
      readCascades(fields, problems),
    );
  }

  /** Nearest first, so that it wins. A translation falls back on the default language. */
  function cascadesAbove({ folders, form, language, logicalPath }: Location): Cascade[] {
    const paths = ['', ...folders.map((_, index) => folders.slice(0, index + 1).join('/'))];
    if (form === 'section') paths.push(logicalPath);
    return paths
      .reverse()
      .flatMap(
        (path) =>
          cascades.get(`${language.code}:${path}`) ??
          cascades.get(`${settings.languages[0].code}:${path}`) ??
          [],
      );
  }

  const entries = files.map(({ location, fields, heading, hash }) => {
    for (const cascade of cascades.size > 0 ? cascadesAbove(location) : []) {
      if (!cascade.reaches(location)) continue;
      for (const [key, field] of cascade.fields) {
        if ((fields.get(key)?.value ?? '') === '') fields.set(key, field);
      }
    }
    const entry = createEntry(location, fields, heading, context);
    entry.hash = hash;
    return entry;
  });
  reportSharedOrdinals(entries, problems);
  return entries.concat(unreadable);
}

function read(location: Location, source: MatterSource, problems: Problem[]): Read | undefined {
  const { file } = location;
  try {
    const { matter, hash } = source(file);
    problems.push(...matter.problems);
    if (!matter.fields) return undefined;
    const fields: Read['fields'] = new Map();
    for (const [key, value, line] of matter.fields) {
      fields.set(key, { value, file, line });
      // Zola keeps tags and series a level down.
      if (key !== 'taxonomies' || !isTable(value)) continue;
      for (const [name, terms] of Object.entries(value)) {
        if (!fields.has(name)) fields.set(name, { value: terms, file, line });
      }
    }
    return { location, fields, heading: matter.heading, hash };
  } catch (error) {
    problems.push(toProblem(error, file));
    return undefined;
  }
}

function reportSharedOrdinals(entries: readonly Entry[], problems: Problem[]): void {
  const taken = new Map<string, string>();
  for (const { dated, language, file } of entries) {
    if (!dated) continue;
    const key = `${language.code} ${dated.day} ${dated.ordinal}`;
    const other = taken.get(key);
    if (other === undefined) {
      taken.set(key, file);
    } else {
      const message = `\`${folderOf(other)}\` and \`${folderOf(file)}\` have the same date and ordinal. Give one of them another number.`;
      problems.push({ severity: 'error', file, message });
    }
  }
}
