import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defaultTheme } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { printFrontmatter } from '../../frontmatter.js';
import { embedSnippets } from '../../html/embeds.js';
import { type Document, readDocument, rewriteDocument } from '../../markdown/document.js';
import { authorChanges, peopleIn } from '../../markdown/site/authors.js';
import { keyOf } from '../../markdown/site/pages.js';
import type { PlanPart } from '../../markdown/site/plan-parts.js';
import { textOf } from '../../markdown/site/values.js';
import type { OldUrl, PlannedFile } from '../../plan.js';
import { isPost, type JekyllDocument, splitFrontmatter } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { chooseAddresses } from './addresses.js';
import { createBodyConverter } from './bodies.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';
import { createFieldConverter } from './fields.js';
import { cascadeOf, inheritedFields } from './inherited.js';
import type { Redirects } from './redirects.js';

/** The Markdown files of the new site, and the URL patterns that they follow. */
export function planContent(
  entries: readonly PlacedEntry[],
  { aliases, urls: redirectUrls = [] }: Redirects,
  math: boolean,
  site: JekyllSite,
): PlanPart {
  const convertBody = createBodyConverter(site, math);
  const convertFields = createFieldConverter(site);
  const cascade = cascadeOf(entries);
  const people = peopleOf(site);

  const converted = entries.map((entry) => {
    const file = readFile(entry.document, site);
    return { entry, file, body: convertBody(entry), ...convertFields(entry.document, file.fields) };
  });
  const { permalinks, changes: addresses } = chooseAddresses(converted, site);

  const files = converted.map(({ entry, file, body, changes }): PlannedFile => {
    const { document, path } = entry;
    const inherited = Object.entries(inheritedFields(document)).filter(
      ([key]) => !(isPost(document) && key in cascade),
    );
    const ownFields = {
      ...(isPost(document) && cascade),
      ...Object.fromEntries(inherited),
      ...file.fields,
    };
    const fields = {
      ...changes,
      subtitle: subtitleOf(entry),
      ...Object.fromEntries(inherited),
      ...authorChanges(document.data.author || document.data.authors, ownFields, people),
      layout: keepsLayout(entry) ? undefined : null,
      // These keys said what a list was of. Here they would put it in that list.
      ...(entry.listing && { tag: null, tags: null, category: null, categories: null }),
      ...addresses.get(path),
      ...(aliases.has(document) && { aliases: aliases.get(document) }),
    };
    const bytes = rewriteDocument(file, { fields, body });
    return {
      kind: 'bytes',
      path: `content/${path}`,
      bytes,
      withheld: document.state !== 'published',
    };
  });

  site.notes.push(...entries.flatMap(({ rendered }) => rendered.problems));
  const urls = entries.flatMap(({ document }): OldUrl[] => {
    const kind = isPost(document) ? 'article' : 'page';
    return document.state === 'published' ? [{ url: document.writtenUrl, kind }] : [];
  });
  for (const [name, text] of Object.entries(embedSnippets)) {
    const isCalled = converted.some(({ body }) => body.includes(`{{${name}|`));
    if (isCalled) files.push({ kind: 'text', path: `site/snippets/${name}.html`, text });
  }
  if (Object.keys(cascade).length > 0) {
    // Without a page of its own, the section gives way to what the old site had at its URL.
    const others = [...redirectUrls, ...site.staticFiles].map(({ url }) => keyOf(url));
    const headless = others.includes(keyOf(`/${postsFolder}/`)) || undefined;
    const text = printFrontmatter({ headless, cascade }, '');
    files.push({ kind: 'text', path: `content/${postsFolder}/_index.md`, text });
  }
  const hasLayouts = entries.some((entry) => entry.document.own?.layout && keepsLayout(entry));
  const checks = hasLayouts ? { 'unknown-layout': 'off' } : undefined;
  return { settings: { permalinks, checks }, files, urls };
}

/** The lists of people that an `author` may be a key into: in the data, the settings, or a collection. */
function peopleOf({ data, config, documents }: JekyllSite): unknown[] {
  const collections = [...config.collections.keys()].map((label) => {
    const members = documents.filter(({ collection }) => collection?.label === label);
    return [label, Object.fromEntries(members.map((one) => [one.name.slug, one.data]))];
  });
  return peopleIn(data, config.values, Object.fromEntries(collections));
}

/** The theme shows a `description` only in lists, so one that the page showed becomes its subtitle. */
function subtitleOf({ document: { data }, shown }: PlacedEntry): string | undefined {
  return shown.description && !data.subtitle ? textOf(data.description) : undefined;
}

/** A `layout` stays, so that its file need not change, unless the default theme would act on it. */
function keepsLayout({ document, listing }: PlacedEntry): boolean {
  const layout = textOf(document.own?.layout);
  if (!layout || listing) return false;
  return (
    layout === 'article' ||
    !existsSync(join(defaultTheme(), 'templates', `${layout}.html`)) ||
    (layout === 'page' && !isPost(document))
  );
}

/** A document as Stampwork reads it. Frontmatter that Jekyll ignored stays in it as a comment. */
function readFile({ path, own, body }: JekyllDocument, { source }: JekyllSite): Document {
  try {
    const file = own && readDocument(path, source.bytes(path));
    if (file?.body === body) return file;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
  }
  const { yaml } = splitFrontmatter(source.text(path));
  const title = /^title:[ \t]*["']?(.*?)["']?[ \t]*$/m.exec(yaml)?.[1];
  const comment = own ? '' : yaml.replace(/^(?=.)/gm, '# ');
  const head = printFrontmatter(own ?? { title }, '').replace(/---\n$/, () => `${comment}---\n`);
  return readDocument(path, Buffer.from(head + body));
}
