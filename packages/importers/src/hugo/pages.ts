import { posix } from 'node:path';
import { toFlag } from '@stampwork/content';
import type { ParsedDate } from '@stampwork/files';
import { decodePath } from '@stampwork/urls';
import type { FieldChanges, Fields } from '../markdown/document.js';
import { dateOf, mendFields } from '../markdown/site/foreign-fields.js';
import type { OldPage } from '../markdown/site/old-page.js';
import { contentPathOf } from '../markdown/site/other-files.js';
import { tableOf, textOf, textsOf } from '../markdown/site/values.js';
import { cascadedFields, type Target } from './cascade.js';
import { isOn } from './config.js';
import type { PageFile } from './content.js';
import { findDate } from './dates.js';
import { buildsFuturePosts } from './deployment.js';
import type { HugoSite, Language } from './site.js';
import { taxonomiesOf } from './taxonomies.js';
import { aliasUrlOf, hasUglyUrls, homeAliases, urlOf } from './urls.js';

export interface HugoPage extends OldPage {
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
  const statics = new Set(site.filesOf('static').map(({ path }) => `/${path}`));
  const buildsFuture = buildsFuturePosts(site);

  return files.map((file): HugoPage => {
    const { document, language } = file;
    const segments = segmentsOf(file);
    const name = segments.at(-1) ?? '';
    const kind = kindOf(file, segments);
    const isSection = kind !== 'page';
    const above = Array.from({ length: segments.length + Number(isSection) }, (_, depth) =>
      sections.get(keyOf(language, segments.slice(0, depth))),
    );
    const cascades = [language.values.cascade, ...above.map((one) => one?.document.fields.cascade)];
    const target = { kind, lang: language.code, path: `/${segments.join('/')}` };
    const fields = { ...cascadedFields(cascades.reverse(), target), ...document.fields };

    const found = findDate('date', fields, name, site);
    const named = found?.key === ':filename' ? name.slice(10).replace(/^[ _-]+/, '') : '';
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
    const publication = publicationOf(fields, name, { site, buildsFuture, isBelowDraft });
    const dating = datingOf(fields, name, found, site);
    const isUgly = hasUglyUrls(language, segments[0]);
    return {
      ...file,
      path: contentPathOf(file.path),
      language: language.code,
      prefix: language.prefix,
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
        ...(kind === 'home' ? homeAliases(language, site) : []),
      ],
      date: dating.date,
      withheld: publication.withheld,
      changes: {
        ...mendFields(document.fields, site.readDate, ['path']),
        ...thumbnailChanges(document.fields, statics),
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

/** Themes look for a thumbnail among the static files. One that is gone would show as broken in lists. */
function thumbnailChanges({ thumbnail }: Fields, statics: ReadonlySet<string>): FieldChanges {
  const typed = textOf(thumbnail);
  if (!typed || /^(?:[a-z]+:|\/\/)/i.test(typed)) return {};
  const path = posix.join('/', decodePath(typed));
  if (statics.has(path)) return { thumbnail: posix.join('/', typed) };
  return typed.startsWith('/') ? { thumbnail: null, old_thumbnail: typed } : {};
}

function isDraft({ draft = false, published = true }: Fields, { values }: HugoSite): boolean {
  return (toFlag(draft) === true || toFlag(published) === false) && !isOn(values.builddrafts);
}

/** Stampwork reads most of Hugo's keys itself. The changes are for the cases where they differ. */
function publicationOf(
  fields: Fields,
  name: string,
  context: { site: HugoSite; buildsFuture: boolean; isBelowDraft: boolean },
): Pick<OldPage, 'withheld' | 'changes'> {
  const { site, buildsFuture, isBelowDraft } = context;
  if (isDraft(fields, site)) return { withheld: 'draft', changes: {} };
  if (isBelowDraft) return { withheld: 'draft', changes: { draft: true } };
  const { render = true } = tableOf(fields.build ?? fields._build);
  if (toFlag(fields.headless ?? false) || /^(?:false|never|link)$/i.test(String(render))) {
    return { withheld: 'no page', changes: {} };
  }

  const changes: FieldChanges = toFlag(fields.draft ?? false) ? { draft: false } : {};
  const end = findDate('expirydate', fields, name, site);
  const hasExpired = end !== undefined && end.date.time <= site.now;
  if (end && hasExpired && isOn(site.values.buildexpired)) {
    Object.assign(changes, { [end.key]: null, [`old_${end.key}`]: fields[end.key] });
  } else if (end) {
    if (end.key !== 'expirydate' && end.key !== 'unpublishdate') changes.expirydate = end.date.iso;
    if (hasExpired) return { withheld: 'expired', changes };
  }

  const start = findDate('publishdate', fields, name, site);
  if (!start || start.date.time <= site.now) return { withheld: undefined, changes };
  const isKnownKey = /^pub(?:lishdate|date|lished)$/.test(start.key);
  if (!buildsFuture) {
    return {
      withheld: 'future',
      changes: isKnownKey ? changes : { ...changes, publishAt: start.date.iso },
    };
  }
  const renamed = { [start.key]: null, [`old_${start.key}`]: fields[start.key] };
  return { withheld: undefined, changes: isKnownKey ? { ...changes, ...renamed } : changes };
}

/** The date that a page will have. It gets a `date` if Hugo took it from a key that we do not read. */
function datingOf(
  fields: Fields,
  name: string,
  found: { date: ParsedDate; key: string } | undefined,
  { readDate }: HugoSite,
): Pick<OldPage, 'date' | 'changes'> {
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
  return isUnread
    ? { date: found.date, changes: { date: found.date.iso } }
    : { date: ours, changes: {} };
}
