import type { MatterSource } from '@stampwork/content';
import {
  type BuildOptions,
  discoverSite,
  type Index,
  indexSite,
  openSession,
  renderSite,
  type Session,
} from '@stampwork/core';
import { createLinter } from '@stampwork/lint';
import type { Problem } from '@stampwork/problems';
import type { createQueries } from '@stampwork/queries';
import type { Language } from '@stampwork/settings';
import { errorsIn, Refusal } from './refusal.js';

/** A site whose frontmatter has been read. It may have errors, since a command is often their cure. */
export interface OpenSite {
  root: string;
  archive: Index;
  problems: Problem[];
  /** Reads a file's frontmatter, through the cache. */
  matterOf: MatterSource;
  /** For this file's functions only. */
  session: Session;
}

/** Reads a site's settings and frontmatter. Throws if the settings cannot be used. */
export async function openSite(options: BuildOptions): Promise<OpenSite> {
  const session = openSession(options);
  const problems: Problem[] = [];
  const layout = await discoverSite(session, problems);
  if (!layout) throw new Refusal(errorsIn(problems));
  const archive = await indexSite(layout, session, problems);
  return { root: session.root, archive, problems, matterOf: session.matterOf, session };
}

export function linterOf(site: OpenSite, problems: Problem[]): ReturnType<typeof createLinter> {
  return createLinter(site.session, problems);
}

/** The queries of a language, with the bodies rendered: some select by links or headings. */
export async function renderedQueries(
  { archive, session }: OpenSite,
  language: Language,
): Promise<ReturnType<typeof createQueries>> {
  return (await renderSite(archive, session, [], false)).pages.queriesOf(language);
}
