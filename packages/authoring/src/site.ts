import { type MatterSource, placeInRows } from '@stampwork/content';
import {
  type BuildOptions,
  discoverSite,
  indexSite,
  openFields,
  openSession,
  renderSite,
  type Session,
} from '@stampwork/core';
import { createLinter } from '@stampwork/lint';
import type { Problem } from '@stampwork/problems';
import type { createQueries } from '@stampwork/queries';
import type { SiteIndex } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import { errorsIn, Refusal } from './refusal.js';

/** A site whose frontmatter has been read. It may have errors, since a command may be run to fix them. */
export interface OpenSite {
  root: string;
  /** The time that it was indexed at. */
  now: number;
  index: SiteIndex;
  problems: Problem[];
  /** A file's frontmatter as it was indexed. */
  matterOf: MatterSource;
  /** The build session. Only the functions of this module use it. */
  session: Session;
}

/** Reads a site's settings and frontmatter. Throws if the settings cannot be used. */
export async function openSite(options: BuildOptions): Promise<OpenSite> {
  const now = options.now ?? new Date();
  const session = openSession({ ...options, now });
  const problems: Problem[] = [];
  const sources = discoverSite(session, problems);
  if (!sources) throw new Refusal(errorsIn(problems));
  const index = await indexSite(sources, session, problems);
  return {
    root: session.root,
    now: now.getTime(),
    index,
    problems: placeInRows(problems, index.entries),
    matterOf: session.matters.matterOf,
    session,
  };
}

export function linterOf(site: OpenSite, problems: Problem[]): ReturnType<typeof createLinter> {
  return createLinter(site.session, problems);
}

/** The queries of a language, with the bodies rendered: some select by links or headings. */
export async function renderedQueries(
  { index, session }: OpenSite,
  language: Language,
): Promise<ReturnType<typeof createQueries>> {
  return openFields(await renderSite(index, session, [])).site.queriesOf(language);
}
