import {
  type DataFile,
  type Entry,
  findFrontmatter,
  frontmatterOf,
  sourcePathOf,
  writtenValue,
} from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import type { Proposal } from '../proposal.js';
import { problemsOf, Refusal } from '../refusal.js';
import { fieldsOf, setFields } from '../source/fields.js';
import { applyEdits, type Edit, splice } from '../source/source.js';
import { createLinkFinder, type Link } from './find-links.js';
import { type CellChange, changeCells, type ValueChange } from './mend-rows.js';
import { createRelinker } from './relink.js';

export interface Mended {
  /** The links of each entry, by its file before the move and by its file after it. */
  before: Map<string, Link[]>;
  after: Map<string, Link[]>;
  /** How many were changed, by the file's new name. */
  mended: Map<string, number>;
}

/** Gives the edits that mend the links in the value of a key, or in the `body`. */
type Mender = (key: string, value: unknown) => Edit[];

/** The keys that hold Markdown, and those that hold the path of a file. */
const phraseKeys = ['title', 'summary', 'description'];
const fileKeys = ['thumbnail', 'enclosure', 'enclosure.url'];

/** Mends the links in every body, frontmatter and row. Reports those that it cannot mend. */
export async function mendLinks(proposal: Proposal, problems: Problem[]): Promise<Mended> {
  const { index } = proposal.site;
  const relink = createRelinker(proposal);
  const findLinks = createLinkFinder(index.settings);
  const result: Mended = { before: new Map(), after: new Map(), mended: new Map() };

  function tally(file: string, edits: readonly Edit[]): void {
    if (edits.length > 0) result.mended.set(file, (result.mended.get(file) ?? 0) + edits.length);
  }

  /** Unless the entry `isEditable`, each link that needs mending is reported instead. */
  function createMender(entry: Entry, isEditable: boolean, report: Problem[]): Mender {
    const file = proposal.moved(entry.file);
    const [before, after]: [Link[], Link[]] = [[], []];
    result.before.set(entry.file, before);
    result.after.set(file, after);
    const settings = entry.fields.has('markdown') ? frontmatterOf(entry) : {};

    function mendLink(link: Link, start: number, end: number): Edit[] {
      let value = relink(link, entry);
      if (value === undefined || (value !== link.value && !isEditable)) {
        const cure = value ? `Change it to \`${value}\`.` : 'Mend it by hand.';
        const message = `The link \`${link.value}\` no longer leads straight to its target. ${cure}`;
        const place =
          entry.origin === 'row' ? { file: entry.row.file, line: entry.row.line } : { file };
        report.push({ severity: 'warning', rule: 'unmended-link', ...place, message });
        value = link.value;
      }
      before.push(link);
      after.push({ ...link, value });
      return value === link.value ? [] : [{ start, end, text: value }];
    }

    return (key, value) => {
      if (typeof value !== 'string') return [];
      if (!fileKeys.includes(key)) {
        return findLinks(value, settings).flatMap((link) => mendLink(link, link.start, link.end));
      }
      // A file in the `assets/` beside a page may go by its name alone.
      const names = (path: string): boolean =>
        index.references.resolve({ type: 'path', value: path }, entry).type === 'file';
      const path = !names(value) && names(`assets/${value}`) ? `assets/${value}` : value;
      return mendLink({ type: 'path', value: path }, 0, value.length);
    };
  }

  function mendFile(entry: Entry): void {
    const mend = createMender(entry, true, problems);
    const file = proposal.moved(entry.file);
    const original = proposal.read(entry.file);
    const offset = findFrontmatter(original.text)?.bodyStart ?? 0;
    const inBody = mend('body', original.text.slice(offset));
    let source = splice(
      original,
      inBody.map(({ start, end, text }) => ({ start: offset + start, end: offset + end, text })),
    );
    tally(file, inBody);
    const own = fieldsOf(source);
    for (const { key, edits, mended } of mendFields((key) => own.get(key), mend)) {
      source = setFields(source, { [key]: mended });
      tally(file, edits);
    }
    if (source !== original) proposal.write(source);
  }

  function cellChanges(
    rows: readonly Entry[],
    isEditable: boolean,
    report: Problem[],
  ): CellChange[] {
    return rows.flatMap((entry): CellChange[] => {
      if (entry.origin !== 'row') return [];
      const mend = createMender(entry, isEditable, report);
      const changes = [
        ...changeOf('body', entry.text, mend),
        ...mendFields((key) => writtenValue(entry.fields.get(key)), mend),
      ];
      return changes.map((change) => ({ ...change, row: entry.row.number }));
    });
  }

  async function mendTable(table: DataFile): Promise<void> {
    const rows = index.entries.filter((entry) => sourcePathOf(entry) === table.file);
    const found: Problem[] = [];
    const changes = cellChanges(rows, true, found);
    if (changes.length === 0 || (await changeCells(table, changes, proposal))) {
      problems.push(...found);
      for (const { edits } of changes) tally(table.file, edits);
    } else {
      cellChanges(rows, false, problems);
    }
  }

  for (const entry of index.entries.filter(({ origin }) => origin === 'file')) {
    try {
      mendFile(entry);
    } catch (error) {
      throw new Refusal(problemsOf(error, entry.file));
    }
  }
  for (const table of index.data.pages) await mendTable(table);
  return result;
}

/** The fields that hold links and that `mend` changes. */
function mendFields(read: (key: string) => unknown, mend: Mender): ValueChange[] {
  return [...phraseKeys, ...fileKeys].flatMap((key) => {
    const [outer = '', inner] = key.split('.');
    return changeOf(key, inner ? Object(read(outer))[inner] : read(outer), mend);
  });
}

function changeOf(key: string, value: unknown, mend: Mender): ValueChange[] {
  const edits = mend(key, value);
  if (edits.length === 0) return [];
  return [{ key, value: String(value), edits, mended: applyEdits(String(value), edits) }];
}
