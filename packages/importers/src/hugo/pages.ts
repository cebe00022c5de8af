import { posix } from 'node:path';
import type { ParsedDate } from '@stampwork/files';
import type { FieldChanges, Fields } from '../markdown/document.js';
import { authorChanges, peopleFile, peopleIn } from '../markdown/site/authors.js';
import { readDataTree } from '../markdown/site/data-file.js';
import { dateOf, mendFields } from '../markdown/site/foreign-fields.js';
import type { SourcePage } from '../markdown/site/pages.js';
import { tableOf, textOf, textsOf } from '../markdown/site/values.js';
import { contentPathOf } from '../planner/paths.js';
import {
  cascadeChanges,
  cascadedFields,
  publicationKeys,
  sharedRules,
  type Target,
} from './cascade.js';
import type { PageFile } from './content.js';
import { subdirOf } from './dimensions.js';
import { taxonomiesOf } from './outputs.js';
import { findDate, isDraft, publicationOf, splitDatedName } from './publication.js';
import type { HugoSite, Language } from './site.js';
import { aliasUrlOf, hasUglyUrls, urlOf } from './urls.js';

export interface HugoPage extends SourcePage {
  kind: Target['kind'];
  /** The folders above it, and then its own name, as in the source. */
  segments: string[];
  /** The path of the nearest section above it, such as `posts`. That of the home page is empty. */
  section: string;
  owner: Language;
  isHtml: boolean;
}

/** Works out each page's URL and date, whether it was published, and what its frontmatter needs. */
export function describePages(files: readonly PageFile[], site: HugoSite): HugoPage[] {
  const sections = new Map(
    files.filter(isBranch).map((file) => [keyOf(file.language, segmentsOf(file)), file]),
  );
  const subdir = subdirOf(site.values);

  const data = readDataTree(
    site.source,
    site.filesOf('data').filter(({ path }) => peopleFile.test(path)),
  );

  /** The terms of a taxonomy stay as they are, since their URLs are made from them. */
  function authorsOf(fields: Fields, own: Fields, language: Language): FieldChanges {
    if (taxonomiesOf(language).some((name) => /^authors?$/.test(name) && fields[name])) return {};
    const params = tableOf(fields.params);
    const people = peopleIn(data[language.code], data, language.values.params, language.values);
    return authorChanges(
      fields.author || fields.authors || params.author || params.authors,
      own,
      people,
    );
  }

  return files.map((file): HugoPage => {
    const { document, language } = file;
    const segments = segmentsOf(file);
    const name = segments.at(-1) ?? '';
    const kind = kindOf(file, segments);
    const isSection = kind !== 'page';
    const above = Array.from({ length: segments.length + Number(isSection) }, (_, depth) =>
      sections.get(keyOf(language, segments.slice(0, depth))),
    );
    const ofSections = above.flatMap((own, depth) => [
      ...site.languages.map((other) =>
        sharedRules(sections.get(keyOf(other, segments.slice(0, depth)))?.document.fields.cascade),
      ),
      own?.document.fields.cascade,
    ]);
    const cascades = [site.values.cascade, language.values.cascade, ...ofSections].reverse();
    const target = { kind, language, segments, path: file.path };
    const inherited = cascadedFields(cascades, target);
    const fields = {
      ...inherited,
      ...document.fields,
      ...paramsChanges(document.fields, language),
    };

    const found = findDate('date', fields, name, site);
    const named = found?.key === ':filename' ? splitDatedName(name).rest : '';
    const depth = Math.max(above.findLastIndex(Boolean), Math.min(1, above.length - 1));
    const url = urlOf({
      kind,
      language,
      segments,
      sections: segments.slice(0, depth),
      sectionTitles: segments.slice(0, depth).map((folder, index) => {
        const { slug, title } = above[index + 1]?.document.fields ?? {};
        return textOf(slug) ?? textOf(title) ?? folder;
      }),
      title: textOf(fields.title),
      slug: textOf(fields.slug) ?? textOf(named),
      url: textOf(fields.url),
      date: found?.date,
    });

    const isBelowDraft = above.some(
      (one) => one && one !== file && isDraft(one.document.fields, site),
    );
    const publication = publicationOf(target, fields, isBelowDraft, site);
    const dating = datingOf(fields, name, found, site);
    const isUgly = hasUglyUrls(language, segments[0]);
    return {
      ...file,
      path: contentPathOf(file.path),
      language: language.code,
      owner: language,
      kind,
      segments,
      section: segments
        .slice(0, isSection ? Math.max(0, above.slice(0, -1).findLastIndex(Boolean)) : depth)
        .join('/'),
      isSection,
      fields,
      url,
      aliases: [
        ...textsOf(fields.aliases).flatMap((alias) => aliasUrlOf(alias, url, isUgly) ?? []),
        ...(subdir ? [subdir + url] : []),
      ],
      date: dating.date,
      withheld: publication.withheld,
      changes: {
        ...inheritedChanges(inherited, document.fields),
        ...cascadeChanges(document.fields, language, site.languages.length > 1),
        ...mendFields(document.fields, site.readDate, ['path']),
        ...authorsOf(fields, document.fields, language),
        ...paramsChanges(document.fields, language),
        ...dating.changes,
        ...publication.changes,
        // To Hugo a weight of 0 is none, and comes last.
        ...(document.fields.weight === '0' && above.length > 1 && !fields.date && { weight: null }),
      },
    };
  });
}

function keyOf({ code }: Language, segments: readonly string[]): string {
  return `${code}/${segments.join('/')}`.toLowerCase();
}

function isBranch({ path }: PageFile): boolean {
  return posix.basename(path) === '_index.md' || path === 'index.md';
}

function segmentsOf({ path }: PageFile): string[] {
  return path
    .replace(/(?:(?:^|\/)_?index)?\.md$/, '')
    .split('/')
    .filter(Boolean);
}

function kindOf(file: PageFile, [top, ...below]: string[]): HugoPage['kind'] {
  if (!isBranch(file)) return 'page';
  if (top === undefined) return 'home';
  if (!taxonomiesOf(file.language).includes(top.toLowerCase())) return 'section';
  return below.length > 0 ? 'term' : 'taxonomy';
}

/**
 * Writes inherited values that withhold a page into its own file. The new site has no `cascade` in
 * its settings, and must not depend on reading a section's just as Hugo did.
 */
function inheritedChanges(inherited: Fields, own: Fields): FieldChanges {
  return Object.fromEntries(
    Object.entries(inherited).filter(([key]) => publicationKeys.test(key) && !(key in own)),
  );
}

/** Hugo reads terms from `params` too, where they win. Stampwork only reads them at the top. */
function paramsChanges({ params }: Fields, language: Language): Fields {
  const entries = Object.entries(tableOf(params)).map(([key, value]) => [key.toLowerCase(), value]);
  return Object.fromEntries(
    entries.filter(([key]) => taxonomiesOf(language).includes(String(key))),
  );
}

/** The date that a page will have. It gets a `date` if Hugo took it from a key that we do not read. */
function datingOf(
  fields: Fields,
  name: string,
  found: { date: ParsedDate; key: string } | undefined,
  { readDate }: HugoSite,
): Pick<SourcePage, 'date' | 'changes'> {
  const ours = [
    fields.date,
    fields.publishdate,
    fields.pubdate,
    fields.published,
    name.slice(0, 10),
  ]
    .map((value) => dateOf(value, readDate))
    .find(Boolean);
  // A page with only a `lastmod` has a date in Hugo, but is no post.
  const isUnread = found && !ours && found.key !== 'lastmod' && found.key !== 'modified';
  // Of a date in a file's name, Stampwork only reads the day.
  const hasTime = found?.key === ':filename' && !fields.date && found.date.iso.includes('T');
  return found && (isUnread || hasTime)
    ? { date: found.date, changes: { date: found.date.iso } }
    : { date: ours, changes: {} };
}
