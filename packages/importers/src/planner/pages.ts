/** The Markdown files of the new site, each with the frontmatter that keeps its URL and aliases. */

import { count, type Problem } from '@stampwork/problems';
import { closeUrl, decodePath, hasScheme, splitUrl, withPrefix } from '@stampwork/urls';
import { printFrontmatter } from '../frontmatter.js';
import { groupBy } from '../group-by.js';
import { type FieldChanges, rewriteDocument } from '../markdown/document.js';
import { replaceAddresses } from '../markdown/parse.js';
import { textOf, textsOf } from '../markdown/site/values.js';
import {
  type Body,
  fieldsOf,
  type NewFile,
  type OldPage,
  type OldSite,
  type Withholding,
} from '../model.js';
import type { Additions } from './new-site.js';
import { asUrlField, keyOf, languagePaths } from './paths.js';
import { choosePermalinks, type PlacedPage } from './permalinks.js';

const reasons: Record<Withholding, string> = {
  draft: 'it was a draft',
  future: 'its date is in the future',
  expired: 'it has expired',
  'no page': 'it had no page of its own',
  'other site': 'it was for another role, version or language, so it is now a draft',
  password: 'it has a `password`, with which the old theme may have encrypted it',
  duplicate: 'another page has its URL',
  private: 'only some could read it',
};

/** Finds and reports the pages whose URL an earlier one has. They have to become drafts. */
export function findDuplicates<Page extends Pick<OldPage, 'url' | 'file' | 'withheld'>>(
  pages: readonly Page[],
  problems: Problem[],
): Set<Page> {
  const published = pages.filter(({ url, withheld }) => url && !withheld);
  const duplicates = new Set<Page>();
  for (const [first, ...others] of groupBy(published, ({ url = '' }) => keyOf(url)).values()) {
    for (const page of others) {
      const message = `This had the same URL as \`${first?.file}\`, so only one of them showed. It is now a draft. Give it another \`slug\` to publish it.`;
      problems.push({ severity: 'warning', rule: 'import-url', file: page.file, message });
      duplicates.add(page);
    }
  }
  return duplicates;
}

/** `aliases` has the old URLs that lead to each page. */
export function planPages(
  site: OldSite,
  aliases: ReadonlyMap<OldPage, string[]>,
): Additions & { writePage(page: OldPage, body: Body): NewFile } {
  const { permalinks, changes } = choosePermalinks(
    site.pages.filter(hasUrlToKeep).filter((page) => !ownUrlOf(page)),
    site,
  );

  const hasCovers = site.pages.some((page) => !page.withheld && fieldsOf(page).thumbnail);

  function writePage(page: OldPage, { text: body, kept, fields: found }: Body): NewFile {
    const text = withSingleSlashes(body);
    const { prefix } = languagePaths(site.settings, page.language);
    const fields = {
      ...page.fields,
      ...found,
      ...changes.get(page.file),
      ...(hasUrlToKeep(page) && ownUrlChanges(page, prefix)),
      ...(hasUrlToKeep(page) && !page.withheld && aliasChanges(page, aliases.get(page) ?? [])),
    };
    const file = { path: page.file, withheld: page.withheld !== undefined, kept };
    if (page.document) {
      const bytes = rewriteDocument(page.document, { fields, body: text });
      return { ...file, kind: 'bytes', bytes };
    }
    return { ...file, kind: 'text', text: printFrontmatter(fields, text && `\n${text}`) };
  }

  return {
    settings: { showThumbnails: hasCovers || undefined, permalinks },
    problems: [...site.pages.flatMap(describeRenamedKeys), ...describeWithheld(site.pages)],
    writePage,
  };
}

/** Hosts answer `/img//a.png` with `/img/a.png`, and a build would report the first as broken. */
function withSingleSlashes(body: string): string {
  if (!/[^\s:("'/]\/\//.test(body)) return body;
  return replaceAddresses(body, (address) => {
    const [path, rest] = splitUrl(address);
    return hasScheme.test(address) ? address : path.replace(/\/+/g, '/') + rest;
  });
}

/** Whether a page is published, now or when its date comes. */
function hasUrlToKeep(page: OldPage): page is PlacedPage {
  return page.url !== undefined && (!page.withheld || page.withheld === 'future');
}

function ownUrlOf(page: OldPage): string | undefined {
  const { url, path } = fieldsOf(page);
  return textOf(url) ?? textOf(path);
}

/** Spells out a `url` or `path` that would lead elsewhere here. */
function ownUrlChanges(page: PlacedPage, prefix: string): FieldChanges {
  const typed = ownUrlOf(page);
  if (!typed) return {};
  const url = closeUrl(typed.startsWith('/') ? typed : withPrefix(`/${typed}`, prefix));
  if (decodePath(url) === page.url && !/[:#?]/.test(typed)) return {};
  return { [fieldsOf(page).url ? 'url' : 'path']: asUrlField(page.url) };
}

/** Spells out the aliases, unless each is typed as a path that leads to the same place here. */
function aliasChanges(page: PlacedPage, aliases: string[]): FieldChanges {
  const fields = fieldsOf(page);
  const typed = textsOf(fields.aliases);
  const folder = fields.path ? '/' : page.url.replace(/[^/]+\/?$/, '');
  const meant = typed.map((alias) => {
    const url = decodePath(alias.startsWith('/') ? alias : folder + alias);
    return /\/$|\.html?$/.test(url) ? url : `${url}/`;
  });
  const others = meant.filter((url) => url !== page.url);
  if (others.join('\n') === aliases.join('\n') && !/[#?]/.test(typed.join())) return {};
  const spelled = aliases.map((url) => url.replace(/[#?]/g, encodeURIComponent));
  return { aliases: spelled.length > 0 ? spelled : null };
}

function describeRenamedKeys({ file, fields }: OldPage): Problem[] {
  const keys = Object.keys(fields).filter((key) => key.startsWith('old_'));
  return keys.map((key) => ({
    severity: 'info',
    rule: 'import-frontmatter',
    file,
    message: `Stampwork would read \`${key.slice('old_'.length)}\` otherwise, so it is now \`${key}\`.`,
  }));
}

function describeWithheld(pages: readonly OldPage[]): Problem[] {
  const rule = 'import-withheld';
  const problems = pages.flatMap(({ file, withheld, reason }): Problem[] => {
    if (!withheld) return [];
    // The old site may have shown these to some of its readers, so their author has to decide.
    const severity = withheld === 'other site' || withheld === 'password' ? 'warning' : 'info';
    return [{ severity, rule, file, message: `Not published: ${reason ?? reasons[withheld]}.` }];
  });
  const secrets = pages.filter(({ withheld }) => withheld === 'private').length;
  const message = `\`content/\` holds the full text of ${count(secrets, 'post')} that only some could read. No build publishes a draft, but a public repository would: keep it private, or remove those files.`;
  return secrets > 0 ? [...problems, { severity: 'warning', rule, message }] : problems;
}
