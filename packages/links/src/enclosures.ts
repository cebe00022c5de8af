import type { SiteIndex } from '@stampwork/routes';
import { folderUrlOf, splitUrl } from '@stampwork/urls';
import { createLinker } from './linker.js';

/**
 * Plans the local files that entries name as `enclosure`. A file cannot redirect, so one that has
 * moved with its entry is also published at each recorded URL below that entry's aliases.
 */
export function planEnclosures(index: SiteIndex): void {
  const { entries, routes, ledger } = index;
  const linker = createLinker(index, { bodies: new Map(), glossary: new Map() });
  for (const entry of entries) {
    if (!entry.live || !entry.fields.has('enclosure')) continue;
    const found = linker.linksOf(entry).enclosure;
    if (!found?.url) continue;
    const [path] = splitUrl(found.url);
    const planned = routes.find(path);
    const source = planned?.type === 'copy' ? planned.source : !planned && found.source;
    if (!source) continue;
    const url = planned?.url ?? path;
    routes.replace({ type: 'copy', url, source, enclosedBy: entry });

    if (!url.startsWith(entry.folderUrl)) continue;
    for (const alias of entry.aliases) {
      const former = folderUrlOf(alias) + url.slice(entry.folderUrl.length);
      const record = ledger.get(former);
      if (record?.kind === 'file' && !record.retired) {
        routes.offer({ type: 'copy', url: former, source, enclosedBy: entry });
      }
    }
  }
}
