/** What a producer can read of a body. */

import type { Entry } from '@stampwork/content';
import type { ResolvedLink } from '@stampwork/links';
import type { StoredBody } from '@stampwork/markdown';
import type { Recorder } from './recorder.js';
import type { RenderedSite, SubjectReads } from './subject-reads.js';

/** A body, and where each of its links leads. */
export interface LinkedBody {
  body: StoredBody;
  links: readonly ResolvedLink[];
}

export interface BodyReads {
  /** A section without a file has none. */
  bodyOf(entry: Entry): LinkedBody | undefined;
  /** The definition of a glossary term. */
  definitionOf(name: string): LinkedBody | undefined;
  factOf<Name extends keyof StoredBody>(entry: Entry, name: Name): StoredBody[Name] | undefined;
}

export function bodyReads(
  { bodies, glossary, links }: RenderedSite,
  recorder: Recorder,
  { defineRead }: SubjectReads,
): BodyReads {
  function bodyOf(entry: Entry): LinkedBody | undefined {
    const body = bodies.get(entry);
    return body && { body, links: links.linksInBody(entry) };
  }

  function definitionOf(name: string): LinkedBody | undefined {
    const body = glossary.get(name);
    return body && { body, links: links.linksInTerm(name) };
  }

  const readBody = defineRead('body', (entry: Entry) => versionOf(bodyOf(entry)));
  const readDefinition = recorder.define('definition', (name) => versionOf(definitionOf(name)));
  // Most edits leave the excerpt as it was, and so the lists that show no more of a body than that.
  const readExcerpt = defineRead('excerpt', (entry: Entry) => bodies.get(entry)?.excerpt ?? '');

  return {
    bodyOf(entry) {
      readBody(entry);
      return bodyOf(entry);
    },
    definitionOf(name) {
      readDefinition(name);
      return definitionOf(name);
    },
    factOf(entry, name) {
      (name === 'excerpt' ? readExcerpt : readBody)(entry);
      return bodies.get(entry)?.[name];
    },
  };
}

function versionOf(found: LinkedBody | undefined): string {
  let version = found?.body.version ?? '';
  // The body's own version covers each link that stays as it was written.
  for (const { url, link } of found?.links ?? []) version += url === link.url ? ' ' : ` ${url}`;
  return version;
}
