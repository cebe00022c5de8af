/** Holds each new page against its old one, and mends what differs from the old page's HTML. */

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Entry } from '@stampwork/content';
import { count, type Problem } from '@stampwork/problems';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { Element, Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { parsePage } from '../built/folder.js';
import {
  comparePage,
  type Difference,
  describeDifference,
  type OldContent,
} from '../compare/compare-page.js';
import { findLostText, type LostText } from '../compare/lost-text.js';
import { isList, readNewPage } from '../compare/new-site.js';
import { localPath } from '../compare/old-site.js';
import { isCover, pictureName, playerId } from '../compare/pictures.js';
import { readPage } from '../compare/read-page.js';
import { excerpt, lettersOf } from '../compare/words.js';
import { printFrontmatter } from '../frontmatter.js';
import { groupBy } from '../group-by.js';
import { textToPhrase } from '../html/to-markdown.js';
import {
  type Document,
  type FieldChanges,
  readDocument,
  rewriteDocument,
} from '../markdown/document.js';
import { keepHeadingIds } from '../markdown/heading-ids.js';
import { asComment, escapeCommentSigns } from '../markdown/literal-text.js';
import { lowerHeadings } from '../markdown/lower-headings.js';
import type { OldPage } from '../model.js';
import { type FaultTest, faultsOfBuilt } from '../old-faults.js';
import type { Trial } from '../trial.js';
import type { Published } from './published.js';
import { blocksWith, type Faults, splice } from './splice.js';

/** A file of the new site that has an old page. */
interface Subject {
  entry: Entry;
  /** The old page: its file, its own content, and the model that its HTML alone gives. */
  name: string;
  content: OldContent;
  fromHtml: OldPage | undefined;
}

/** How one version of a file renders. */
interface Outcome extends Difference {
  document: Document;
  /** The text that the old page did not have. */
  added: LostText[];
  /** The warnings that the old site would not have had. */
  warnings: Problem[];
}

export interface Mended {
  /** The last build, which is of the files as they are now. */
  trial: Trial;
  /** The files that show the text of their old page, no less and no more. */
  same: Set<string>;
  /** The files that differ from their old page in no way that is checked. */
  whole: Set<string>;
  problems: Problem[];
}

/**
 * Tries three versions of a file that differs, and keeps the first that is as good as any: the
 * author's Markdown, that with the faulty blocks from the HTML, and the whole body from the HTML.
 */
export async function mendPages(
  first: Trial,
  published: Published,
  rebuild: () => Promise<Trial>,
): Promise<Mended> {
  const { root } = first.index.settings;
  const subjects = findSubjects(first, published);
  const best = new Map<Subject, Outcome>();
  const notes = new Map<Subject, Problem>();
  let trial = first;

  /** Writes the versions that `propose` gives, and keeps those that are better. */
  async function attempt(
    propose: (subject: Subject, outcome: Outcome) => Promise<Buffer | undefined>,
    describe?: (subject: Subject, before: Outcome) => Problem,
  ): Promise<boolean> {
    const tried: Subject[] = [];
    for (const [subject, outcome] of best) {
      const bytes = costOf(outcome) > 0 ? await propose(subject, outcome) : undefined;
      if (!bytes || bytes.equals(outcome.document.bytes)) continue;
      writeFileSync(join(root, subject.entry.file), bytes);
      tried.push(subject);
    }
    if (tried.length === 0) return false;
    trial = await rebuild();
    let isStale = false;
    for (const [subject, outcome] of await measure(tried, trial, published)) {
      const before = best.get(subject) as Outcome;
      if (costOf(outcome) < costOf(before)) {
        best.set(subject, outcome);
        if (describe) notes.set(subject, describe(subject, authors.get(subject) ?? before));
      } else {
        writeFileSync(join(root, subject.entry.file), before.document.bytes);
        isStale = true;
      }
    }
    return isStale;
  }

  for (const [subject, outcome] of await measure(subjects, trial, published))
    best.set(subject, outcome);
  let authors = new Map(best);
  const stale = [
    await attempt(async (subject, outcome) => withOldDetails(subject, outcome, trial)),
  ];
  authors = new Map(best);
  for (const isWhole of [false, true]) {
    const propose = (subject: Subject) =>
      withHtml(subject, authors.get(subject) as Outcome, isWhole, published);
    stale.push(
      await attempt(propose, ({ entry }, before) => describeMending(entry.file, before, isWhole)),
    );
  }
  if (stale.includes(true)) trial = await rebuild();

  const isSame = ({ passages, added }: Outcome): boolean => passages.length + added.length === 0;
  return {
    trial,
    same: new Set([...best].flatMap(([{ entry }, outcome]) => (isSame(outcome) ? entry.file : []))),
    whole: new Set(
      [...best].flatMap(([{ entry }, outcome]) => (costOf(outcome) === 0 ? entry.file : [])),
    ),
    problems: [
      ...notes.values(),
      ...[...best].flatMap(([{ entry }, outcome]) => [
        ...describeDifference(outcome, entry.url, entry.file),
        ...describeAdded(entry.file, outcome.added),
      ]),
    ],
  };
}

function findSubjects({ index, routes }: Trial, { at }: Published): Subject[] {
  return index.entries.flatMap((entry) => {
    const [old, route] = [at(entry.url), routes.find(entry.url)];
    if (!entry.live || entry.origin !== 'file' || !route || old?.file.kind !== 'page') return [];
    const fromHtml = isList(route) || old.page?.kind === 'section' ? undefined : old.page;
    return { entry, name: old.file.name, content: old.file.content, fromHtml };
  });
}

async function measure(
  subjects: readonly Subject[],
  trial: Trial,
  { built }: Published,
): Promise<Map<Subject, Outcome>> {
  const faults = groupBy([...trial.errors, ...trial.warnings], ({ file }) => file);
  const outcomes = new Map<Subject, Outcome>();
  const same = new Set<string>();
  const wasOld: FaultTest = faultsOfBuilt(built, trial.index, (file) => same.has(file));
  for (const subject of subjects) {
    const { entry, name, content } = subject;
    const { file, url } = entry;
    const tree = parsePage((await trial.read(url)) ?? '', file);
    const difference = comparePage(content, readNewPage(tree, url, trial));
    const added = findAdded(bodyIn(tree), content, () => built.read(name));
    if (difference.passages.length + added.length === 0) same.add(file);
    outcomes.set(subject, {
      ...difference,
      media: difference.media.filter(({ isDead }) => !isDead),
      document: readDocument(file, readFileSync(join(trial.index.settings.root, file))),
      added,
      warnings: (faults.get(file) ?? []).filter((one) => one.severity === 'error' || !wasOld(one)),
    });
  }
  return outcomes;
}

/** The body of a page of the default theme. Of any other, all of the page counts. */
function bodyIn(tree: Root): Element | undefined {
  return select('.e-content', tree) ?? selectAll('.prose', tree).at(-1) ?? select('body', tree);
}

/** The text of a new body that its old page had nowhere, not even in an attribute such as `alt`. */
function findAdded(
  body: Element | undefined,
  { page: old }: OldContent,
  readOld: () => Root,
): LostText[] {
  const { blocks } = readPage({ type: 'root', children: body ? [body] : [] });
  // One word is a label, as on a callout, and the title is in the frontmatter.
  const added = findLostText(
    blocks.filter(({ tag }) => tag !== 'h1'),
    old,
  ).filter(({ words }) => words > 1);
  if (added.length === 0) return [];
  const tree = readOld();
  const values = selectAll('*', tree).flatMap(({ properties }) => Object.values(properties));
  const letters = lettersOf(`${toText(tree)} ${values.join(' ')}`);
  return added.filter(({ text }, index) => index > 100 || !letters.includes(lettersOf(text)));
}

/** How bad a version is. Nothing is worse than to publish what the old page did not. */
function costOf({ passages, added, media, anchors, syntax, warnings }: Outcome): number {
  const wordsIn = (texts: LostText[]): number => texts.reduce((sum, { words }) => sum + words, 0);
  const parts = media.length + syntax.length + warnings.length;
  return wordsIn(added) * 1000 + parts * 20 + anchors.length + wordsIn(passages);
}

/** A file with the title, subtitle, cover and ids of headings that its old page had. */
function withOldDetails(
  { entry, content, fromHtml }: Subject,
  outcome: Outcome,
  trial: Trial,
): Buffer {
  const { document, passages, media, anchors } = outcome;
  const lost = [...new Set(passages.map(({ block }) => block))];
  const above = lost.filter(({ zone, isAbove }) => zone === 'article' && isAbove);
  const title = lettersOf(String(fromHtml?.fields.title ?? ''));
  const isTitle = ({ text }: { text: string }): boolean => lettersOf(text) === title;
  const subtitle = above.find((block) => !isTitle(block) && block.text.length < 500)?.text;
  const cover = media.find(isCover);
  const fields: FieldChanges = {
    title: lost.some(isTitle) ? fromHtml?.fields.title : undefined,
    subtitle:
      subtitle && textToPhrase(subtitle.replace(/\s+/g, ' ').trim()).replaceAll('%%', '\\%%'),
    thumbnail: cover && thumbnailFor(cover.url, entry, trial),
  };
  // A first-level heading in the body hides the title.
  const lowered = fields.title ? lowerHeadings(document.body, String(fields.title)) : document.body;
  const body = anchors.length > 0 ? withOldIds(lowered, content) : lowered;
  return rewriteDocument(document, { fields, body });
}

/** The original of a cover, if that lies beside the page's file, and else its old address. */
function thumbnailFor(
  address: string,
  { file, url }: Entry,
  { index: { settings } }: Trial,
): string {
  const path = localPath(address, url, settings);
  if (path === undefined) return address;
  const names = /^index\./.test(posix.basename(file))
    ? readdirSync(dirname(join(settings.root, file)))
    : [];
  const isOriginal = (name: string): boolean =>
    path.startsWith(url) &&
    /\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(name) &&
    pictureName(name) === pictureName(path);
  return names.find(isOriginal) ?? decodePath(path).replace(/[%?#]/g, encodeURIComponent);
}

function withOldIds(body: string, { page }: OldContent): string {
  const headings = page.anchors.filter(
    ({ zone, isHeading, id }) => zone === 'body' && isHeading && /^[^\s{}]+$/.test(id),
  );
  // A heading may have several anchors, of which the first is its id.
  const first = [...groupBy(headings, ({ block }) => block).values()].flatMap(
    ([anchor]) => anchor ?? [],
  );
  const ids = groupBy(first, ({ block }) => lettersOf(page.blocks[block]?.text ?? ''));
  return keepHeadingIds(body, (text) => ids.get(lettersOf(text))?.shift()?.id);
}

/** A file with its faulty blocks, or its whole body, from the HTML. What was never public goes in a comment. */
async function withHtml(
  { entry, content, fromHtml }: Subject,
  outcome: Outcome,
  isWhole: boolean,
  { built }: Published,
): Promise<Buffer | undefined> {
  const { document, passages, added, media, anchors, syntax, warnings } = outcome;
  if (!fromHtml) return undefined;

  /** Markdown as it is written to a file. */
  async function written(body: string): Promise<string> {
    const text = printFrontmatter({}, body);
    const file = await escapeCommentSigns({ kind: 'text', path: entry.file, text }, built.folder);
    return file.kind === 'bytes' ? readDocument(entry.file, Buffer.from(file.bytes)).body : body;
  }

  const headLines = document.head.split('\n').length - 1;
  const addedTexts = added.flatMap(({ text, block }) => [text, block.text]);
  const faults: Faults = {
    missing: [
      ...passages.map(({ block }) => block.text),
      ...media.map(({ kind, url }) => (kind === 'image' ? pictureName(url) : playerId(url))),
      ...anchors.map(({ id }) => id),
    ],
    extra: [...addedTexts, ...syntax],
    lines: warnings.map(({ line = 0 }) => line - headLines),
  };
  const html = await written((await fromHtml.readBody()).text);
  const body = isWhole ? `\n${html}` : splice(document.body, html, faults);
  if (body === undefined) return undefined;
  const unpublished = blocksWith(addedTexts, document.body).filter(
    (block) => !body.includes(block),
  );
  const comment =
    unpublished.length > 0
      ? await written(`\n${asComment(`\n${unpublished.join('\n\n')}\n`)}\n`)
      : '';
  return rewriteDocument(document, { body: withOldIds(body, content) + comment });
}

function describeMending(file: string, before: Outcome, isWhole: boolean): Problem {
  const { passages, added, media, syntax, warnings, anchors } = before;
  const [reason] = [
    ...added.map(({ text }) => `had text that the old page did not, such as “${excerpt(text)}”`),
    ...syntax.map((text) => `showed \`${excerpt(text)}\``),
    ...passages.map(({ text }) => `lacked “${excerpt(text)}”`),
    ...media.map(({ url }) => `lacked \`${splitUrl(url)[0]}\``),
    ...warnings.map(({ rule, line }) => `had a \`${rule}\` on line ${line}`),
    ...anchors.map(({ id }) => `lacked \`#${id}\``),
  ];
  const part = isWhole ? 'Its whole body comes' : 'The blocks that differed come';
  const hidden = added.length > 0 ? ' What was not public is in a `%%comment%%` at the end.' : '';
  const message = `${part} from the old page's HTML, since the Markdown ${reason}.${hidden}`;
  return { severity: added.length > 0 ? 'warning' : 'info', rule: 'import-built', file, message };
}

function describeAdded(file: string, added: readonly LostText[]): Problem[] {
  const words = count(
    added.reduce((sum, one) => sum + one.words, 0),
    'word',
  );
  const message = `This shows ${words} that the old page did not, such as “${excerpt(added[0]?.text ?? '')}”. Remove them if they are not meant to be public.`;
  return added.length > 0 ? [{ severity: 'warning', rule: 'newly-public', file, message }] : [];
}
