/** `import SOURCE --built BUILT`: the author's Markdown and drafts, with the built site as the authority. */

import { statSync } from 'node:fs';
import { type Problem, ProblemError } from '@stampwork/problems';
import { openBuilt } from '../built/folder.js';
import { isCover } from '../compare/pictures.js';
import type { OldSite, OldUrl, ReadOptions } from '../model.js';
import { faultsOfBuilt } from '../old-faults.js';
import { openSourceFolder, type SourceFolder } from '../source-folder.js';
import type { SourceKind } from '../source-kinds.js';
import { type Authority, openGenerator, type Source } from '../sources.js';
import { otherGeneratorOf } from '../unknown-sources.js';
import { readMarkdownFolder } from './markdown-folder.js';
import {
  addOldFiles,
  addRedirects,
  copyIn,
  createRetractionTest,
  removeNewFiles,
} from './mend-files.js';
import { mendPages } from './mend-pages.js';
import { type Merged, mergeSites } from './merge.js';
import { type Published, readPublished } from './published.js';

interface Options extends ReadOptions {
  source: string;
  built: string;
  from?: SourceKind;
}

/** Reads both sites. An archive of built pages is unpacked into `scratch`. */
export async function openWithBuilt(options: Options, scratch: string): Promise<Source> {
  const { source, from = 'markdown' } = options;
  const isFolder = statSync(source, { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder || /^(?:html|wordpress|substack)$/.test(from)) {
    const fault = isFolder ? `\`--from ${from}\` reads no Markdown` : `\`${source}\` is no folder`;
    const message = `${fault}, and \`--built\` goes with the folder of a site's Markdown. Import an export, or built pages alone, without it.`;
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const folder = openSourceFolder(source);
  const built = await openBuilt(options.built, scratch);
  const problems: Problem[] = [];
  const known = await readGenerator(folder, options, problems);
  const published = await readPublished(built, known?.site, options);
  const merged = known ? mergeSites(known.site, published) : readMarkdownFolder(folder, published);
  const { site } = merged;
  site.problems.push(...problems, ...(known ? built.folder : folder).problems);
  const hadCovers = published.files.some(
    (file) => file.kind === 'page' && file.content.own.references.some(isCover),
  );
  if (hadCovers) site.settings.showThumbnails = true;
  return {
    kind: known?.kind ?? 'markdown',
    // The model of any other folder is that of the built pages, and copies their files.
    folder: known ? folder : built.folder,
    built,
    authority: authorityOf(merged, published, folder),
    read: async () => site,
  };
}

/** The model of a generator's source. If its reader refuses it, it may still be a folder of Markdown. */
async function readGenerator(
  folder: SourceFolder,
  options: Options,
  problems: Problem[],
): Promise<{ kind: SourceKind; site: OldSite } | undefined> {
  const { from } = options;
  const source = !from && otherGeneratorOf(folder) ? undefined : openGenerator(folder, from);
  try {
    return source && { kind: source.kind, site: await source.read(options) };
  } catch (error) {
    if (from || !(error instanceof ProblemError) || error.problem.rule === 'import-limit')
      throw error;
    const [fault] = error.message.split(/(?<=\.) /);
    const message = `The source was read as a plain folder of Markdown, since \`--from ${source?.kind}\` cannot read it: ${fault}`;
    problems.push({ ...error.problem, severity: 'warning', message });
    return undefined;
  }
}

function authorityOf(merged: Merged, published: Published, source: SourceFolder): Authority {
  const isRetracted = createRetractionTest(merged.retracted, published);
  let same = new Set<string>();
  return {
    urlsAmong: (urls) => publishedUrls(urls, merged, published),
    async mend(root, build) {
      for (const [path, from] of merged.copies ?? []) copyIn(source.locate(from), path, root);
      const first = await build();
      const added = [
        ...addOldFiles(first, published, isRetracted),
        ...addRedirects(first, published),
      ];
      const pages = await mendPages(added.length > 0 ? await build() : first, published, build);
      const removed = await removeNewFiles(pages.trial, published, isRetracted);
      for (const problem of [added, pages.problems, removed].flat())
        merged.site.problems.push(problem);
      same = pages.same;
      settle(merged.site.problems, pages.whole);
      return removed.length > 0 ? build() : pages.trial;
    },
    faultsOf: (index) => faultsOfBuilt(published.built, index, (file) => same.has(file)),
  };
}

/** Takes back what a reader could only fear, now that the pages in `whole` are known to have lost nothing. */
function settle(problems: Problem[], whole: ReadonlySet<string>): void {
  const open = problems.splice(0).filter(({ message }) => !message.includes('`--built`'));
  for (const problem of open) {
    const isAboutText =
      problem.rule === 'import-template' && /^The shortcode /.test(problem.message);
    problems.push(
      isAboutText && whole.has(problem.file ?? '') ? { ...problem, severity: 'info' } : problem,
    );
  }
}

/** Those of a plan's URLs that the built site had, and its other pages and feeds. */
function publishedUrls(
  urls: readonly OldUrl[],
  { retracted }: Merged,
  { at, files }: Published,
): OldUrl[] {
  const known = urls.filter(({ url }) => at(url));
  const covered = new Set([...known, ...retracted].map(({ url = '' }) => at(url)?.file));
  const kinds = { page: 'list', redirect: 'alias', feed: 'feed' } as const;
  const others = files.flatMap((file): OldUrl[] => {
    const { kind, url } = file;
    if (covered.has(file) || kind === 'file' || kind === 'listed' || url.endsWith('/404.html'))
      return [];
    return [{ url, kind: kinds[kind] }];
  });
  return [...known, ...others];
}
