/** Turns the model of an old site into the settings, queries and files that keep its URLs. */

import { encodePath } from '@stampwork/urls';
import { stringify } from 'yaml';
import { embedSnippets } from '../html/embeds.js';
import { merge, type Table, unlessEmpty } from '../markdown/site/values.js';
import type { NewFile, OldMenu, OldPage, OldSite, OldUrl } from '../model.js';
import { withCovers } from './covers.js';
import { planFeeds } from './feeds.js';
import { planLists } from './lists.js';
import type { Additions, NewSite } from './new-site.js';
import { findDuplicates, planPages } from './pages.js';
import { fileName, keyOf, languagePaths, staticPathOf } from './paths.js';
import { planRedirects } from './redirects.js';
import { planTaxonomies } from './taxonomies.js';

export function planSite(model: OldSite): NewSite {
  const { problems } = model;
  const covered = withCovers(model, problems);
  const duplicates = findDuplicates(covered, problems);
  const site = {
    ...model,
    pages: covered.map((one) => (duplicates.has(one) ? asDraft(one) : one)),
  };
  const generated = generatedUrls(site);
  const { aliases, urls: aliasUrls, ...redirects } = planRedirects(site, generated);
  const { urls: fileUrls, ...staticFiles } = planStaticFiles(site, [...generated, ...aliasUrls]);
  const taken = takenUrls(site);
  const { writePage, ...pages } = planPages(site, aliases);
  const parts: Additions[] = [
    pages,
    planLists(site, taken),
    planTaxonomies(site, taken),
    planFeeds(site, taken),
    redirects,
    ...site.menus.map((menu) => planMenu(menu, site)),
    { files: site.supportFiles },
    staticFiles,
  ];
  for (const problem of parts.flatMap((part) => part.problems ?? [])) problems.push(problem);

  async function* files(): AsyncGenerator<NewFile> {
    const snippets = new Map<string, NewFile>();
    for (const page of site.pages) {
      const body = await page.readBody();
      problems.push(...(body.problems ?? []));
      for (const file of snippetsCalledBy(body.text)) snippets.set(file.path, file);
      yield writePage(page, body);
    }
    const others = [...parts.flatMap((part) => part.files ?? []), ...snippets.values()];
    const paths = new Set(site.pages.map(({ file }) => file));
    for (const file of [...others, ...queriesFile(parts)]) {
      if (!paths.has(file.path)) yield file;
      paths.add(file.path);
    }
  }

  const inferred = parts.map((part) => part.settings ?? {});
  const urls = [...generated, ...aliasUrls, ...fileUrls];
  return {
    // The stated settings come first in the file, and last so that they win.
    settings: withoutEmpty([site.settings, ...inferred, site.settings].reduce(merge, {})),
    files: files(),
    urls: [...urls.map((one) => ({ ...one, url: encodePath(one.url) })), ...(site.otherUrls ?? [])],
    problems,
  };
}

function asDraft(page: OldPage): OldPage {
  return { ...page, withheld: 'duplicate', fields: { ...page.fields, draft: true } };
}

/** The URLs of the lists, feeds and published pages. */
function generatedUrls({ pages, lists, terms, feeds }: OldSite): OldUrl[] {
  return [
    ...[...lists, ...terms]
      .flatMap(({ url, pagers = [] }) => [url, ...pagers])
      .map((url): OldUrl => ({ url, kind: 'list' })),
    ...feeds.map(({ url, id }): OldUrl => ({ url, kind: 'feed', feedId: id })),
    ...pages.flatMap(({ url, kind, feedId, withheld }): OldUrl[] =>
      url && !withheld ? [{ url, kind: kind === 'article' ? kind : 'page', feedId }] : [],
    ),
  ];
}

/** The keys of the URLs at which no list or feed may be, since the old site had another use for them. */
function takenUrls({ pages, lists, terms, files, redirects }: OldSite): Set<string> {
  const ofLists = new Set([...lists, ...terms].map(({ url }) => keyOf(url)));
  const ofPages = pages.flatMap(({ url, kind, withheld }) =>
    url && !withheld && !(kind === 'section' && ofLists.has(keyOf(url))) ? keyOf(url) : [],
  );
  const others = [...files.map(({ url }) => url), ...redirects.map(({ from }) => from)].map(keyOf);
  return new Set([...ofPages, ...others.filter((key) => !ofLists.has(key))]);
}

/** Each file goes to `site/static/`, unless a page, a feed or a redirect has its URL. */
function planStaticFiles(
  site: OldSite,
  generated: readonly OldUrl[],
): Additions & { urls: OldUrl[] } {
  const taken = new Set(generated.map(({ url }) => keyOf(url)));
  const kept = site.files.filter(({ url }) => !taken.has(keyOf(url)));
  const message = 'The old site wrote a page or feed over this file, so it was left behind.';
  return {
    files: kept.map(({ url, ...content }) => ({ ...content, path: staticPathOf(url) })),
    urls: kept.flatMap(({ url }) => (/(?:\/|\.html?)$/.test(url) ? { url, kind: 'page' } : [])),
    problems: site.files.flatMap((one) =>
      one.kind === 'copy' && taken.has(keyOf(one.url))
        ? { severity: 'info', rule: 'import-skipped', file: one.from, message }
        : [],
    ),
  };
}

/** The default theme shows the main menu. Any other is kept as data. */
function planMenu({ name, language, items }: OldMenu, { settings }: OldSite): Additions {
  if (items.length === 0) return {};
  const { isDefault } = languagePaths(settings, language);
  const stem = name ? `${fileName(name, 'other').replace(/-menu$/, '')}-menu` : 'menu';
  const file = `site/data/${stem}${isDefault ? '' : `.${language}`}.yaml`;
  const message = `The default theme has no place for the menu \`${name}\`, so its links are only kept here. Move them to \`site/data/menu.yaml\`, or show them in \`site/partials/layout.html\`.`;
  return {
    files: [{ kind: 'text', path: file, text: stringify(items, { lineWidth: 0 }) }],
    problems:
      name && isDefault ? [{ severity: 'warning', rule: 'import-setting', file, message }] : [],
  };
}

function queriesFile(parts: readonly Additions[]): NewFile[] {
  const queries = parts.map((part) => part.queries ?? {}).reduce(merge, {});
  const text = `${JSON.stringify(queries, undefined, 2)}\n`;
  return unlessEmpty(queries) ? [{ kind: 'text', path: 'site/queries.json', text }] : [];
}

function snippetsCalledBy(body: string): NewFile[] {
  return Object.entries(embedSnippets)
    .filter(([name]) => body.includes(`{{${name}|`))
    .map(([name, text]) => ({ kind: 'text', path: `site/snippets/${name}.html`, text }));
}

/** Leaves out the settings, such as `routes`, to which no step had anything to add. */
function withoutEmpty(settings: Table): Table {
  const isEmpty = (value: unknown): boolean => JSON.stringify(value) === '{}';
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => !isEmpty(value)));
}
