import type { Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import type { StoredBody } from '@stampwork/markdown';
import { entryOf, type Linker, type Route } from '@stampwork/routes';
import type { Pictures } from './pictures.js';
import type { TemplateFiles } from './template-files.js';
import type { Materials, Read } from './types.js';

/** A text that stays the same only as long as the route, having read these things, would. */
export type Versions = (route: Route, reads: Iterable<Read>) => string;

/**
 * Any page may show any frontmatter, setting or template, so a change to one of those changes every
 * version. Bodies and images change most often, and count only for the pages that read them.
 * Call this once every template is compiled and every link bound.
 */
export function createVersions(
  { archive, bodies, glossary, version }: Materials,
  files: TemplateFiles,
  linker: Linker,
  pictures: Pictures,
): Versions {
  const { settings, plan, ledger } = archive;
  const { root: _root, themes: _themes, layers, queries, ...plain } = settings;
  const comparesHeadings = settings.related.indices.some(({ type }) => type === 'fragments');
  let byFile: Map<string, Entry> | undefined;

  function imagesOf(owner: Entry | StoredBody): string {
    let text = '';
    for (const { link, url } of linker.linksOf(owner).links) {
      if (url && link.kind === 'image') text += pictures.versionOf(url);
    }
    return text;
  }

  const bodyOf = (entry: Entry): string => entry.hash + imagesOf(entry);

  const site = hash(
    version(),
    JSON.stringify([plain, [...queries], [...ledger], files.loaded()]),
    JSON.stringify(layers.map(({ templates }) => [...templates.keys()])),
    plan.routes.map(({ url }) => url).join('\n'),
    [...glossary.values()].map(imagesOf).join(),
    comparesHeadings ? JSON.stringify([...bodies.values()].map(({ headings }) => headings)) : '',
  );

  function versionOf(read: Read): string {
    const name = read.slice(read.indexOf(':') + 1);
    if (read.startsWith('image:') || read.startsWith('srcset:')) return pictures.versionOf(name);
    byFile ??= new Map([...bodies.keys()].map((entry) => [entry.file, entry]));
    const entry = byFile.get(name);
    if (!entry) return '';
    if (read.startsWith('body:')) return bodyOf(entry);
    return linker
      .linksTo(entry)
      .map(({ file }) => file)
      .join();
  }

  return (route, reads) => {
    const entry = entryOf(route);
    const own = entry ? bodyOf(entry) : '';
    const others = [...reads].map((read) => `${read} ${versionOf(read)}`).join('\n');
    return site + own + (others && hash(others));
  };
}
