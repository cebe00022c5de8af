import { statSync } from 'node:fs';
import { ProblemError } from '@stampwork/problems';
import type { SiteIndex } from '@stampwork/routes';
import { type BuiltFolder, looksBuilt, openBuilt } from './built/folder.js';
import { readBuilt } from './built/read.js';
import { openExport } from './exports/open-export.js';
import { hugo } from './hugo/index.js';
import { jekyll } from './jekyll/index.js';
import type { Export, OldSite, OldUrl, Reader, ReadOptions } from './model.js';
import type { FaultTest } from './old-faults.js';
import { openSourceFolder, type SourceFolder } from './source-folder.js';
import { type SourceKind, sourceKinds } from './source-kinds.js';
import { substack } from './substack/index.js';
import type { Trial } from './trial.js';
import {
  checkMarkdownRead,
  otherGeneratorOf,
  refuseOtherExports,
  refuseOtherGenerators,
} from './unknown-sources.js';
import { wordpress } from './wordpress/index.js';
import { zola } from './zola/index.js';

/** What is to be imported. */
export interface Source {
  kind: SourceKind;
  /** Where the files that are copied come from. */
  folder: SourceFolder;
  /** The built pages, if the source is those or comes with them. */
  built?: BuiltFolder;
  authority?: Authority;
  read(options: ReadOptions): Promise<OldSite>;
}

/** What built pages have to say of a site that was made from their source. */
export interface Authority {
  /** The URLs that were published, given those that the source tells of. */
  urlsAmong(urls: readonly OldUrl[]): OldUrl[];
  /** Corrects the written site, and gives a build of the result. */
  mend(root: string, build: () => Promise<Trial>): Promise<Trial>;
  faultsOf(index: SiteIndex): FaultTest;
}

/** In the order of detection, since Zola's `config.toml` could pass for Hugo's. */
const generators = new Map<SourceKind, Reader>([
  ['zola', zola],
  ['hugo', hugo],
  ['jekyll', jekyll],
]);

const services = new Map<SourceKind, Reader<Export>>([
  ['wordpress', wordpress],
  ['substack', substack],
]);

/**
 * Finds the reader for a file or folder: that of `from`, or else the first that knows it. `scratch` is
 * an empty folder to unpack an archive into.
 */
export async function openSource(
  path: string,
  from: SourceKind | undefined,
  scratch: string,
): Promise<Source> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw unreadable(`\`${path}\` does not exist. Name a site's folder, or an export.`);

  async function openPages(): Promise<Source> {
    const built = await openBuilt(path, scratch);
    return {
      kind: 'html',
      folder: built.folder,
      built,
      read: (options) => readBuilt(built, options),
    };
  }

  if (from === 'markdown') {
    throw unreadable(
      'A folder of Markdown does not tell its URLs. Add `--built` with the folder of its built pages.',
    );
  }
  if (from === 'html') return openPages();
  if (stats.isDirectory()) {
    const folder = openSourceFolder(path);
    if (!from && !otherGeneratorOf(folder) && looksBuilt(folder)) return openPages();
    if (!from) refuseOtherGenerators(folder, path);
    const source = openGenerator(folder, from);
    if (source) return source;
  }
  if (from && generators.has(from)) {
    throw unreadable(`\`${path}\` is a file. With \`--from ${from}\`, name the site's folder.`);
  }
  const source = await openExport(path, scratch);
  if (!from && stats.isFile() && source.names.some(isHomePage)) return openPages();
  if (!from) refuseOtherExports(source, path);
  for (const [kind, reader] of services) {
    if (from ? kind !== from : !reader.detect(source)) continue;
    return { kind, folder: source.folder, read: (options) => reader.read(source, options) };
  }
  throw unreadable(
    `\`${path}\` is no kind of site or export that Stampwork knows. Name the folder with the site's built pages or its settings, or the export itself. For a folder of Markdown, add \`--built\` with its built pages. Or give \`--from ${sourceKinds.join('|')}\`.`,
  );
}

/** The reader of `from`, or else of the first generator that knows a folder. */
export function openGenerator(
  folder: SourceFolder,
  from: SourceKind | undefined,
): Source | undefined {
  const [kind, reader] =
    [...generators].find(([name, one]) => (from ? name === from : one.detect(folder))) ?? [];
  if (!kind || !reader) return undefined;
  return {
    kind,
    folder,
    read: async (options) =>
      checkMarkdownRead(await reader.read(folder, options), folder, from !== undefined),
  };
}

/** Whether an entry of an archive is a home page. No export has one. */
function isHomePage(name: string): boolean {
  return /^(?:[^/]+\/){0,2}index\.html$/.test(name) && !/(?:^|\/)posts\/index/.test(name);
}

function unreadable(message: string): ProblemError {
  return new ProblemError(message, { rule: 'import-source' });
}
