import { createEntry, type EntryContext } from './entry.js';
import { folderOf } from './location.js';
import { readingOrder } from './order.js';
import type { Entry, Location } from './types.js';

/** The top folder of an entry, unless that is a year. */
export function topSectionOf({ folders, form, logicalPath }: Entry): string | undefined {
  const top = folders[0] ?? (form === 'section' ? logicalPath : '');
  return top === '' || /^\d{4}$/.test(top) ? undefined : top;
}

/** The sections above an entry, outermost first. */
export function ancestorsOf<T extends { parent?: T }>({ parent }: T): T[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/**
 * Gives the entries of one language their parents and children. Returns the sections that it
 * made for top folders without an `_index.md`.
 */
export function linkSections(entries: readonly Entry[], context: EntryContext): Entry[] {
  const sections = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.form === 'section' && entry.live) sections.set(entry.logicalPath, entry);
  }

  const implied = new Map<string, Entry>();
  for (const entry of entries) {
    const top = topSectionOf(entry);
    if (!top || entry.folders.length === 0 || sections.has(top)) continue;
    const section = implied.get(top) ?? impliedSection(entry, top, context);
    // A folder that holds nothing to list must not give itself away.
    section.listed ||= entry.listed;
    section.live = section.listed;
    implied.set(top, section);
  }

  for (const entry of entries) {
    const { folders } = entry;
    if (!topSectionOf(entry) && sections.size === 0) continue;
    for (let depth = folders.length; depth > 0 && !entry.parent; depth--) {
      const path = folders.slice(0, depth).join('/');
      entry.parent = sections.get(path) ?? implied.get(path);
    }
    if (entry.listed) entry.parent?.children.push(entry);
  }
  for (const { children, language } of [...sections.values(), ...implied.values()]) {
    children.sort(readingOrder(language.code));
  }
  return [...implied.values()];
}

function impliedSection(member: Entry, top: string, context: EntryContext): Entry {
  let file = member.file;
  const depth = member.folders.length + (member.form === 'single' ? -1 : 0);
  for (let level = 0; level <= depth; level++) file = folderOf(file);
  const name = file.slice(file.lastIndexOf('/') + 1);
  const { language } = member;
  const location: Location = {
    file,
    form: 'section',
    language,
    folders: [],
    name,
    logicalPath: top,
  };
  return Object.assign(createEntry(location, new Map(), undefined, context), {
    live: false,
    listed: false,
  });
}
