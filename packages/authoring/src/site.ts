import {
  type BuildOptions,
  discoverSite,
  type Index,
  indexSite,
  openSession,
  type Session,
} from '@stampwork/core';
import type { Problem } from '@stampwork/problems';
import { errorsIn, Refusal } from './refusal.js';

/** A site that has been indexed. It may have errors: a command is often their cure. */
export interface OpenSite {
  session: Session;
  archive: Index;
  problems: Problem[];
}

export async function openSite(options: BuildOptions): Promise<OpenSite> {
  const session = openSession(options);
  const problems: Problem[] = [];
  const layout = await discoverSite(session, problems);
  if (!layout) throw new Refusal(errorsIn(problems));
  return { session, archive: await indexSite(layout, session, problems), problems };
}
