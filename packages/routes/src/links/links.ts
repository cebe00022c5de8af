import { once } from '@stampwork/cache';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { Archive } from '../archive.js';
import type { CopyRoute, Route } from '../plan.js';
import { withoutBase } from './base-path.js';
import {
  allLinksOf,
  createLinker,
  type LinkedBodies,
  type Linker,
  type Resolved,
} from './linker.js';

/** Where every link of a site leads. Each answer is worked out when it is first asked for. */
export interface Links extends Linker {
  /** The files that are published only because a page names them. */
  namedFiles(): CopyRoute[];
  /** The route at a URL: one of the plan, or a file that a page names. */
  find(url: string): Route | undefined;
  /** Takes off a base path that the author typed. */
  withoutBase(url: string): string;
}

export function resolveLinks(archive: Archive, rendered: LinkedBodies): Links {
  const { plan, settings } = archive;
  const linker = createLinker(archive, rendered);

  const namedFiles = once(() => {
    const named = new Map<string, CopyRoute>();
    function add({ url: full = '', source }: Resolved): void {
      if (!source) return;
      const [url] = splitUrl(full);
      const planned = plan.find(url);
      if (planned?.type === 'copy' && planned.source.file === source.file) return;
      named.set(`${url} ${source.file}`, { type: 'copy', url, source });
    }
    for (const entry of rendered.bodies.keys()) allLinksOf(entry, linker).forEach(add);
    for (const term of rendered.glossary.keys()) linker.linksInTerm(term).forEach(add);
    return [...named.values()];
  });
  const byPath = once(() => new Map(namedFiles().map((route) => [decodePath(route.url), route])));

  function find(url: string): Route | undefined {
    return plan.find(url) ?? byPath().get(decodePath(url).normalize());
  }

  return {
    ...linker,
    namedFiles,
    find,
    withoutBase: (url) => withoutBase(url, { settings, plan: { find } }),
  };
}
