import type { VersionOf } from '@stampwork/cache';
import { hash } from '@stampwork/files';
import type { Read } from './reads.js';
import type { TemplateFiles } from './template-files.js';
import type { RenderContext } from './types.js';

/**
 * The version of all that any page may read besides its own `Read`s: frontmatter, settings, data,
 * templates and the list of URLs. Call this once every template is compiled.
 */
export function indexVersion(
  { archive, bodies, links, plugins, matters }: RenderContext,
  templates: TemplateFiles,
  sharedReads: readonly Read[],
  versionOf: VersionOf,
): string {
  const { settings, plan, ledger } = archive;
  const { layers, ...rest } = settings;
  const names = layers.map((layer) => [...layer.templates.keys()]);
  // Such an index is made once from every body, so no single page is seen to read them.
  const comparesHeadings = settings.related.indices.some(({ type }) => type === 'fragments');
  return hash(
    matters.version(),
    archive.data.version,
    archive.entries.map(({ live, status }) => `${live}${status}`).join(''),
    archive.references.attachments.map(({ file }) => file).join('\n'),
    plugins?.version ?? '',
    JSON.stringify([rest, ledger, names, templates.loaded()], (_, value) =>
      value instanceof Map ? [...value] : value,
    ),
    plan.routes
      .concat(links.namedFiles())
      .map(({ url }) => url)
      .join('\n'),
    sharedReads.map((read) => versionOf(read)).join('\n'),
    comparesHeadings ? JSON.stringify([...bodies.values()].map(({ headings }) => headings)) : '',
  );
}
