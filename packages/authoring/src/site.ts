import type { MatterSource } from '@stampwork/content';
import {
  type BuildOptions,
  createStages,
  discoverSite,
  type Index,
  indexSite,
  matterOf,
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
  /** The time that it was indexed at. */
  now: number;
  archive: Index;
  problems: Problem[];
  /** Reads a file's frontmatter, through the cache. */
  matterOf: MatterSource;
  /** For this file's functions only. */
  session: Session;
}

/** Reads a site's settings and frontmatter. Throws if the settings cannot be used. */
export async function openSite(options: BuildOptions): Promise<OpenSite> {
  const now = options.now ?? new Date();
  const session = openSession({ ...options, now });
  const stages = createStages(options);
  const sources = await discoverSite(session, stages);
  if (!sources) throw new Refusal(errorsIn(stages.problems));
  const archive = await indexSite(sources, session, stages);
  return {
    root: session.root,
    now: now.getTime(),
    archive,
    problems: stages.problems,
    matterOf: (file) => matterOf(session, file),
    session,
  };
}

export function linterOf(site: OpenSite, problems: Problem[]): ReturnType<typeof createLinter> {
  return createLinter(site.session, problems);
}

/** The queries of a language, with the bodies rendered: some select by links or headings. */
export async function renderedQueries(
  { archive, session }: OpenSite,
  language: Language,
): Promise<ReturnType<typeof createQueries>> {
  return (await renderSite(archive, session, createStages({}))).pages.queriesOf(language);
}
