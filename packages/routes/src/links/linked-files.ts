import type { Entry } from '@stampwork/content';
import { splitUrl } from '@stampwork/urls';
import type { Archive } from '../archive.js';
import type { CopyRoute } from '../plan.js';
import { allLinksOf, type Linker } from './linker.js';

export interface LinkedFiles {
  /** The files that are published only because a page names them. */
  named: CopyRoute[];
  /** The files of bundles that only a private comment names, by their paths from the root. */
  withheld: ReadonlySet<string>;
}

interface Bodies {
  bodies: ReadonlyMap<Entry, { commentedFiles?: readonly string[] }>;
  glossary: ReadonlyMap<string, unknown>;
}

/** Works out from every link which files of the content are published. */
export function findLinkedFiles(
  { plan, references }: Archive,
  { bodies, glossary }: Bodies,
  linker: Linker,
): LinkedFiles {
  const named = new Map<string, CopyRoute>();
  const withheld = new Set<string>();

  for (const [entry, { commentedFiles = [] }] of bodies) {
    for (const value of commentedFiles) {
      for (const type of ['path', 'name'] as const) {
        const target = references.resolve({ type, value }, entry);
        // The site's own assets are used by templates too.
        if (target.type === 'file' && !target.url.startsWith('/assets/'))
          withheld.add(target.source.file);
      }
    }
  }

  const links = [
    ...[...bodies.keys()].flatMap((entry) => allLinksOf(entry, linker)),
    ...[...glossary.keys()].flatMap(linker.linksInTerm),
  ];
  for (const { url: full, source } of links) {
    if (!full || (!source && withheld.size === 0)) continue;
    const [url] = splitUrl(full);
    const planned = plan.find(url);
    const file = planned?.type === 'copy' ? planned.source.file : undefined;
    withheld.delete(source?.file ?? file ?? '');
    if (source && source.file !== file)
      named.set(`${url} ${source.file}`, { type: 'copy', url, source });
  }
  return { named: [...named.values()], withheld };
}
