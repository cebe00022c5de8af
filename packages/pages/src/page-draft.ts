import { type Entry, frontmatterOf } from '@stampwork/content';
import { hash } from '@stampwork/files';
import type { createPagePlugins } from '@stampwork/plugins';
import { toProblem } from '@stampwork/problems';
import { entryOf } from '@stampwork/routes';
import { toHtml } from 'hast-util-to-html';
import { type Draft, fillWithPictures, type Printed, summarize } from './drafts.js';
import { fillText, fillTree } from './fill-page.js';
import type { Placement, PlacementContext } from './placement.js';
import { pluginFields, toPlainValue } from './plugin-fields.js';
import type { Note, Read } from './reads.js';
import type { LanguageStamper } from './stamper.js';
import type { Html } from './template-files.js';
import type { Stamped } from './template-printer.js';
import type { HtmlRoute, Page } from './types.js';

export interface DraftContext extends PlacementContext {
  entryAtFile(file: string): Entry;
  runPlugins: Awaited<ReturnType<typeof createPagePlugins>> | undefined;
}

/** Runs a page's template. */
export function draftPage(
  route: HtmlRoute,
  template: Html,
  stamper: LanguageStamper,
  context: DraftContext,
): Draft {
  const { recorder, runPlugins, entryAtFile } = context;
  const page: Page = { kind: 'current-page', route, entry: entryOf(route) };
  const subject = { url: route.url, entry: page.entry };
  const notes: Note[] = [];
  let stamped: Stamped = '';
  try {
    stamped = recorder.collect(notes, () => stamper.compile(template).toText(page, notes));
  } catch (error) {
    notes.push(toProblem(error, template.path));
  }
  const toText = (placement: Placement): string =>
    withLineEnd(fillText(stamped, placement, entryAtFile));
  const { summary, whole, ids, links } = recorder.collect(notes, () =>
    summarize(subject, toText, context),
  );

  const matter = (): Record<string, unknown> =>
    page.entry && page.entry.origin !== 'folder' ? frontmatterOf(page.entry) : {};
  const field = (name: string): unknown =>
    recorder.collect(notes, () => toPlainValue(stamper.field(page, name), stamper.field));

  /** A plugin reads a field of the page, or else a file. */
  function pluginValue(read: string): unknown {
    if (read.startsWith('field:')) return field(read.slice('field:'.length));
    notes.push(read as Read);
    return context.versionOf(read);
  }

  async function print(): Promise<Printed> {
    if (!runPlugins || stamped === '') {
      const { result, pictures } = whole
        ? { result: whole, pictures: [] }
        : await fillWithPictures(subject, toText, context);
      return { text: result, pictures, pluginReads: [], problems: [] };
    }
    const tree = recorder.collect([], () => stamper.compile(template).toTree(page));
    const { result, pictures } = await fillWithPictures(
      subject,
      (placement) => fillTree(tree, placement, entryAtFile),
      context,
    );
    const asked = new Set<string>();
    const done = await runPlugins({
      tree: result,
      url: route.url,
      matter: matter(),
      fields: pluginFields(field, asked),
    });
    return {
      text: withLineEnd(toHtml(done.tree, { allowDangerousHtml: true })),
      pictures,
      pluginReads: [
        ...[...asked].map((name) => `field:${name}`),
        ...done.dependencies.map((path) => `file:${path}`),
      ],
      problems: done.problems,
    };
  }

  function version(pluginReads: readonly string[]): string {
    if (!runPlugins) return summary;
    const values = pluginReads.map((read) => [read, pluginValue(read)]);
    return hash(summary, context.plugins?.version ?? '', JSON.stringify([matter(), values]));
  }

  return { notes, ids, links, version, print };
}

/** Ends a page with one line end. To trim first would copy every page once more. */
function withLineEnd(html: string): string {
  const text = `${html}\n`;
  return /\s/.test(text.charAt(text.length - 2)) ? `${html.trimEnd()}\n` : text;
}
