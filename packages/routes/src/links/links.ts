import { once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import type { Body } from '@stampwork/markdown';
import { decodePath } from '@stampwork/urls';
import type { Archive } from '../archive.js';
import type { Route } from '../plan.js';
import { withoutBase } from './base-path.js';
import { findLinkedFiles, type LinkedFiles } from './linked-files.js';
import { createLinker, type Linker } from './linker.js';

/** Where every link of a site leads. Each answer is worked out when it is first asked for. */
export interface Links extends Linker {
  files(): LinkedFiles;
  /** The route at a URL: one of the plan, or a file that a page names. */
  find(url: string): Route | undefined;
  /** Takes off a base path that the author typed. */
  withoutBase(url: string): string;
}

type Linked = Pick<Body, 'links' | 'commentedFiles'>;

export function resolveLinks(
  archive: Archive,
  rendered: { bodies: ReadonlyMap<Entry, Linked>; glossary: ReadonlyMap<string, Linked> },
): Links {
  const { plan, settings } = archive;
  const linker = createLinker(archive, rendered);
  const files = once(() => findLinkedFiles(archive, rendered, linker));
  const byPath = once(() => new Map(files().named.map((route) => [decodePath(route.url), route])));

  function find(url: string): Route | undefined {
    return plan.find(url) ?? byPath().get(decodePath(url).normalize());
  }

  return {
    ...linker,
    files,
    find,
    withoutBase: (url) => withoutBase(url, { settings, plan: { find } }),
  };
}
