import { posix } from 'node:path';
import { textOf, textsOf } from '../../markdown/site/values.js';
import { keyOf } from '../../planner/paths.js';
import type { Render, Rendered } from '../liquid/engine.js';
import { isPost, type JekyllDocument, layoutPath } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { createLayoutReader, renderLayoutAsBody, type ShownFields } from './layouts.js';
import { findListing, type Listing } from './listings.js';

/** A document that becomes a Markdown file. */
export interface Entry {
  kind: 'entry';
  document: JekyllDocument;
  rendered: Rendered;
  shown: ShownFields;
  listing?: Listing;
}

/** What a document becomes in the new site. */
export type Role =
  | Entry
  | { kind: 'redirect'; document: JekyllDocument; target: string }
  | { kind: 'feed'; document: JekyllDocument; text: string }
  | { kind: 'file'; document: JekyllDocument; text: string }
  | { kind: 'stylesheet'; document: JekyllDocument };

export function withRole<Kind extends Role['kind']>(
  roles: readonly Role[],
  kind: Kind,
): Extract<Role, { kind: Kind }>[] {
  return roles.filter((role): role is Extract<Role, { kind: Kind }> => role.kind === kind);
}

/** Renders each document, and tells what it is. */
export function assignRoles(site: JekyllSite, render: Render): Role[] {
  // Of two documents with one URL, Jekyll writes the one in a collection last.
  const published = site.documents
    .filter(({ state }) => state === 'published')
    .sort((a, b) => Number(!!a.collection) - Number(!!b.collection));
  const owners = new Map(published.map((document) => [keyOf(document.writtenUrl), document]));
  const readLayouts = createLayoutReader(site, render);
  const roleWith = (document: JekyllDocument): Role | [] =>
    roleOf(document, site, render, readLayouts);

  return site.documents.flatMap((document) => {
    const owner = owners.get(keyOf(document.writtenUrl));
    if (document.state !== 'published' || owner === document) return roleWith(document);
    const message = `\`${owner?.path}\` has the same URL, capitals aside, and only one of them can answer. This one is now a draft.`;
    site.problems.push({ severity: 'warning', rule: 'import-url', file: document.path, message });
    return roleWith({ ...document, state: 'draft' });
  });
}

function roleOf(
  document: JekyllDocument,
  site: JekyllSite,
  render: Render,
  readLayouts: (document: JekyllDocument) => ShownFields,
): Role | [] {
  const { format, state, data, writtenUrl, path } = document;
  const isText = format === 'markdown' || format === 'html' || path.endsWith('.textile');
  if (state === 'unwritten' || (state !== 'published' && !isText)) return [];
  if (format === 'sass') return { kind: 'stylesheet', document };
  const shown = readLayouts(document);
  const [target] = textsOf(data.redirect_to ?? (document.body.trim() ? undefined : shown.redirect));
  if (target && state === 'published') return { kind: 'redirect', document, target };
  // Every build writes a sitemap.
  if (writtenUrl === '/sitemap.xml') return [];

  const body = render(document);
  const layout = !isText && body.text.trim() === '' && layoutPath(textOf(data.layout) ?? '', site);
  const rendered = layout ? render(document, { layout }) : body;
  const { text } = rendered;
  const entry: Entry = { kind: 'entry', document, rendered, shown };
  if (path.endsWith('.textile')) {
    const message = `Textile is not converted. Rewrite \`${posix.basename(path)}\` as Markdown.`;
    site.problems.push({ severity: 'warning', rule: 'import-template', file: path, message });
  }
  if (state !== 'published' || isPost(document)) return entry;
  if (isFeed(text)) return { kind: 'feed', document, text };
  const isWholePage = /^\s*<(?:!doctype|html)\b/i.test(text) && writtenUrl !== '/';
  if (!isText || (isWholePage && rendered.asides.length === 0)) {
    site.problems.push(...rendered.problems);
    return { kind: 'file', document, text };
  }
  const page = { ...entry, ...findListing(document, rendered, site, render) };
  return page.listing || document.body.trim() ? page : filledFromLayout(page, site, render);
}

function filledFromLayout(page: Entry, site: JekyllSite, render: Render): Entry {
  const rendered = renderLayoutAsBody(page.document, site, render);
  if (!rendered) return page;
  const message =
    'This page was all in its layout, whose text it now holds. A list in it will not grow.';
  site.problems.push({
    severity: 'info',
    rule: 'import-template',
    file: page.document.path,
    message,
  });
  const shown = { title: false, description: false, media: [] };
  return { ...page, document: { ...page.document, format: 'html' }, rendered, shown };
}

function isFeed(text: string): boolean {
  return /^\s*(?:<[?!][^>]*>\s*)*<(?:feed|rss)\b|^\s*\{\s*"version"\s*:\s*"https:\/\/jsonfeed/.test(
    text,
  );
}
