import { resolve } from 'node:path';
import { contentFolders, markdownExtension, sourceOf } from '@stampwork/content';
import { adviseOn } from '@stampwork/lint';
import {
  type Answer,
  answerUrl,
  compileTemplates,
  notFound,
  type PageRenderer,
} from '@stampwork/pages';
import { isError, type Problem, toProblem } from '@stampwork/problems';
import { settleProblems } from '@stampwork/routes';
import { searchFolder, searchRoutes } from '@stampwork/search';
import type { BuildOptions } from './api.js';
import { previewBook } from './books.js';
import { createLiveIndex } from './live-index.js';
import { openSession } from './session.js';
import { renderSite, type Site } from './site.js';

/** A site in memory, with its drafts, whose pages are stamped when they are asked for. */
export interface Preview {
  /** Catches up with changes to these files, from the root, or else with any change at all. */
  refresh(files?: readonly string[]): Promise<Problem[]>;
  /** Its problems are the errors of the whole site, and all the problems of this page. */
  answer(url: string): Promise<Answer>;
  basePath(): string;
  /** The files and folders that the site is made from. */
  sources(): string[];
}

export function createPreview(options: Pick<BuildOptions, 'root' | 'onProgress'>): Preview {
  const session = openSession({ ...options, drafts: true });
  const updateIndex = createLiveIndex(session);
  // The index is kept when a save changes only a body, so it may know an older hash.
  const asSaved: typeof sourceOf = (entry) => ({
    ...sourceOf(entry),
    hash: session.matters.known.get(entry.file)?.hash ?? entry.hash,
  });
  let site: Site | undefined;
  let pages: PageRenderer | undefined;
  /** Stands in for pages that an error has taken away, so that the reader keeps their place. */
  let lastSound: PageRenderer | undefined;
  let problems: Problem[] = [];

  async function refresh(files?: readonly string[]): Promise<Problem[]> {
    const found: Problem[] = [];
    try {
      const archive = await updateIndex(files ?? [''], found);
      if (archive) {
        // Full URLs would lead out of the preview, to the published site.
        const local = { ...archive, settings: { ...archive.settings, urls: 'root' as const } };
        site = await renderSite(local, { ...session, sourceOf: asSaved }, found);
        pages = await compileTemplates(site, 'none', found);
      }
      if (!files) session.cache.save({ prune: false });
    } catch (error) {
      found.push(toProblem(error));
    }
    problems = settleProblems(found, site?.archive);
    if (!problems.some(isError)) lastSound = pages;
    return problems;
  }

  async function answer(url: string): Promise<Answer> {
    const search = site && url.startsWith(searchFolder) ? await searchRoutes(site, []) : [];
    const book = pages && (await previewBook(url, pages, asSaved));
    const current = book ?? (pages && (await answerUrl(url, pages, search)));
    const found = current ?? (lastSound && (await answerUrl(url, lastSound, [])));
    if (!found) return notFound(pages, problems.filter(isError));
    const entry = current?.entry;
    const advice = entry?.origin === 'file' ? await adviseOn(entry, asSaved(entry), session) : [];
    const shown = problems.filter(
      (one) => isError(one) || one.file === entry?.file || !markdownExtension.test(one.file ?? ''),
    );
    return {
      ...found,
      problems: settleProblems([...shown, ...found.problems, ...advice], site?.archive),
    };
  }

  function sources(): string[] {
    const { archive, dependencies = [], plugins } = site ?? {};
    const folders = archive
      ? [...contentFolders(archive.settings), ...archive.settings.themes]
      : [];
    const paths = [
      'content',
      'site',
      'config',
      ...folders,
      ...dependencies,
      ...(plugins?.files ?? []),
      ...(archive?.data.dependencies ?? []),
    ];
    return [...new Set(paths.map((path) => resolve(session.root, path)))];
  }

  return { refresh, answer, sources, basePath: () => site?.archive.settings.basePath ?? '' };
}
