import { type Entry, findFrontmatter, frontmatterOf, sourcePathOf } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Proposal } from '../proposal.js';
import { problemsOf, Refusal } from '../refusal.js';
import { fieldsOf, setFields } from '../source/fields.js';
import { type Edit, type Source, splice, toSource } from '../source/source.js';
import { createLinkFinder, type Link } from './find-links.js';
import { createRelinker } from './relink.js';

interface Mended {
  /** The links of each entry, by its file before the move and by its file after it. */
  before: Map<string, Link[]>;
  after: Map<string, Link[]>;
  /** How many were changed, by the file's new name. */
  mended: Map<string, number>;
}

/** The keys that hold Markdown, and those that hold the path of a file. */
const phraseKeys = ['title', 'summary', 'description'];
const fileKeys = ['thumbnail', 'enclosure', 'enclosure.url'];

/** Mends the links in every body and frontmatter. Reports those that it cannot mend. */
export function mendLinks(proposal: Proposal, problems: Problem[]): Mended {
  const { archive } = proposal.site;
  const relink = createRelinker(proposal);
  const findLinks = createLinkFinder(archive.settings);
  const result: Mended = { before: new Map(), after: new Map(), mended: new Map() };

  function mendEntry(entry: Entry): void {
    const file = proposal.moved(entry.file);
    const [before, after]: [Link[], Link[]] = [[], []];
    result.before.set(entry.file, before);
    result.after.set(file, after);
    const settings = entry.fields.has('markdown') ? frontmatterOf(entry) : {};

    function mendLink(link: Link): string {
      let value = relink(link, entry);
      if (value === undefined || (value !== link.value && entry.origin === 'row')) {
        const cure = value ? `Change it to \`${value}\`.` : 'Mend it by hand.';
        const message = `The link \`${link.value}\` no longer leads straight to its target. ${cure}`;
        const place =
          entry.origin === 'row' ? { file: sourcePathOf(entry), line: entry.row.line } : { file };
        problems.push({ severity: 'warning', rule: 'unmended-link', ...place, message });
        value = link.value;
      }
      if (value !== link.value) result.mended.set(file, (result.mended.get(file) ?? 0) + 1);
      before.push(link);
      after.push({ ...link, value });
      return value;
    }

    function mendMarkdown(source: Source, offset = 0): Source {
      const edits = findLinks(source.text.slice(offset), settings).flatMap((link): Edit[] => {
        const text = mendLink(link);
        return text === link.value
          ? []
          : [{ start: offset + link.start, end: offset + link.end, text }];
      });
      return splice(source, edits);
    }

    function mendField(key: string, value: string): string {
      if (phraseKeys.includes(key)) return mendMarkdown(toSource(file, Buffer.from(value))).text;
      // A file in the `assets/` beside a page may go by its name alone.
      const names = (path: string): boolean =>
        archive.references.resolve({ type: 'path', value: path }, entry).type === 'file';
      const path = !names(value) && names(`assets/${value}`) ? `assets/${value}` : value;
      const mended = mendLink({ type: 'path', value: path });
      return mended === path ? value : mended;
    }

    const original =
      entry.origin === 'row' ? toSource(file, Buffer.from(entry.text)) : proposal.read(entry.file);
    let source = mendMarkdown(original, findFrontmatter(original.text)?.bodyStart);
    const own = entry.origin === 'row' ? undefined : fieldsOf(source);
    for (const key of [...phraseKeys, ...fileKeys]) {
      const [outer = '', inner] = key.split('.');
      const held = own ? own.get(outer) : entry.fields.get(outer)?.value;
      const value = inner ? Object(held)[inner] : held;
      const mended = typeof value === 'string' ? mendField(key, value) : value;
      if (mended !== value) source = setFields(source, { [key]: mended });
    }
    if (source !== original) proposal.write(source);
  }

  for (const entry of archive.entries.filter(({ origin }) => origin !== 'folder')) {
    try {
      mendEntry(entry);
    } catch (error) {
      throw new Refusal(problemsOf(error, sourcePathOf(entry)));
    }
  }
  return result;
}
