/** Since 0.23, Zola runs each body as a Tera template, and has components in place of shortcodes. */

import type { Problem } from '@stampwork/problems';
import { hidden } from '../markdown/hidden-text.js';
import { replaceOutsideCode } from '../markdown/parse.js';
import { textOf, textsOf } from '../markdown/site/values.js';
import { globMatcher } from './content.js';
import type { ZolaPage } from './pages.js';
import type { ZolaSite } from './site.js';

/** `maybe` is for a site of which nothing tells the version. */
export type Templating = 'yes' | 'no' | 'maybe';

/** A comment, but not the `{#id}` of a heading. */
export const teraComment = /\{#(?![^\s#}][^\n#}]*\})[\s\S]*?#\}/g;

const pinned = /zola(?:[_ -]?version["']?\s*[:=]\s*["']?|@|:|[ /-])v?0\.(\d+)/i;
const newSyntax = /\{%-?\s*(?:component\s|<[a-z])|\{\{\s*<[a-z][^{}]*(?:\{.*)?\/>\s*\}\}/i;
const oldSyntax = /\{%-?\s*(?:macro|import)\s/;

/** Makes a function that tells whether Zola ran a page's body as a template. */
export function createTemplatingTest(
  pages: readonly ZolaPage[],
  site: ZolaSite,
): (page: ZolaPage) => Templating {
  const isSkipped = globMatcher(textsOf(site.values.skip_content_templating));
  const ofSite = templatingOf(pages, site);
  return ({ name }) => (isSkipped(name) ? 'no' : ofSite);
}

function templatingOf(
  pages: readonly ZolaPage[],
  { source, values, filesOf }: ZolaSite,
): Templating {
  const templates = filesOf('templates').filter(({ path }) => /\.(?:html|md)$/.test(path));
  const texts = templates.map(({ from }) => source.text(from));
  if (values.skip_content_templating || texts.some((text) => newSyntax.test(text))) return 'yes';
  if (texts.some((text) => oldSyntax.test(text))) return 'no';
  const version = [...source.names(), ...source.files('.github/workflows')]
    .filter((file) => /\.(?:toml|ya?ml|sh)$|^Dockerfile$/.test(file) && source.isFile(file))
    .map((file) => textOf(pinned.exec(source.text(file))?.[1]))
    .find(Boolean);
  if (version) return Number(version) >= 23 ? 'yes' : 'no';
  // Tera's syntax outside a code sample was there to be run.
  const runs = (body: string): boolean =>
    replaceOutsideCode(body, new RegExp(`${newSyntax.source}|\\{%-?\\s*raw\\b`, 'gi'), () => '') !==
    body;
  return pages.some(({ document }) => runs(document.body)) ? 'yes' : 'maybe';
}

/** Hides what would be a comment to Zola 0.23, in a body of unknown version. Code stays as it is. */
export function hidePossibleComments(body: string): string {
  return replaceOutsideCode(body, teraComment, ([typed]) => hidden(typed));
}

export function describePossibleComments(pages: readonly ZolaPage[]): Problem[] {
  const message =
    'Zola hides `{# … #}` since 0.23, and nothing tells which version built this site, so that text is not published. Take it out of its `%%` comment if it was public.';
  return pages
    .filter(({ document: { body }, withheld }) => !withheld && hidePossibleComments(body) !== body)
    .map(({ file }) => ({ severity: 'warning', rule: 'import-withheld', file, message }));
}
