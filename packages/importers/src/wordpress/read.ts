import { count, type Problem, ProblemError } from '@stampwork/problems';
import { encodePath } from '@stampwork/urls';
import { createConverter } from '../exports/convert-post.js';
import { confidentialNotes, feedNote, withheldNote } from '../exports/notes.js';
import { htmlToPhrase } from '../html/to-markdown.js';
import type { Export, OldUrl, PlannedFile, ReadOptions, StreamedPlan } from '../plan.js';
import { type Blog, groupBy, type Item, metaOf, readBlog, recordsOf } from './blog.js';
import { prepareBody } from './body.js';
import { printComments } from './comments.js';
import { createFindings, describeFindings } from './context.js';
import { isoDate } from './dates.js';
import { type Entry, isBelowFile, isContent, planEntries } from './entries.js';
import { prefixOf, textIn } from './languages.js';
import { createRelinker } from './links.js';
import { planMenu, targetOf } from './menu.js';
import { isMembershipType } from './restrictions.js';
import { planTaxonomies, type Taxonomies } from './taxonomies.js';
import { childText } from './xml-records.js';

/** WordPress's own default. An export does not give the setting. */
const pageSize = 10;

/** Reads an export twice: for what its posts are, and then, as files are taken, for their bodies. */
export async function readWordPress(source: Export, { now }: ReadOptions): Promise<StreamedPlan> {
  if (source.names.length === 0) {
    const message = 'This is not a WordPress export. Make one under Tools, Export, All content.';
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const notes: Problem[] = [feedNote];
  const blog = await readBlog(source, notes);
  const { entries, permalinks } = planEntries(blog, now, notes);
  const published = entries.filter(({ withheld }) => !withheld);
  const front = /^(?:\/[^:/]+)*(?=\/:)/.exec(permalinks?.page.posts ?? '')?.[0] ?? '';
  const taxonomies = planTaxonomies(blog, published, front);
  const relink = createRelinker(blog, published, taxonomies.urls);
  notes.push(...describeLeftBehind(blog, entries), ...describeUnknowns(blog));

  async function* files(): AsyncGenerator<PlannedFile> {
    const convert = createConverter(notes);
    const byPosition = groupBy(entries, ({ item }) => item.position);
    for await (const [record, position] of recordsOf(source, [])) {
      for (const entry of byPosition.get(position) ?? []) {
        const { item, file, withheld } = entry;
        const path = `content/${file}`;
        const footnotes = metaOf(record).find(([key]) => key === 'footnotes')?.[1];
        const findings = createFindings();
        yield* convert({
          path,
          withheld: withheld !== undefined,
          fields: fieldsOf(entry, blog, taxonomies),
          html: textIn(childText(record, 'content:encoded'), item.language, blog.languages),
          prepare: (html) => prepareBody(html, { blog, item, footnotes, relink, findings }),
          appendix: () => printComments(record),
          isSaidToBeKept: () => findings.leftOut.size > 0,
        });
        if (withheld) findings.enclosed.clear();
        notes.push(...describeFindings(findings, path));
      }
    }
    yield* taxonomies.files;
    const byId = new Map(
      published.toReversed().map(({ item, url }) => [item.id, url && encodePath(url)]),
    );
    yield* planMenu(blog, (link) => {
      const target = targetOf(link, blog);
      return target ? byId.get(target.id) : relink(link.meta._menu_item_url?.[0] ?? '');
    });
  }

  const byPrefix = new Map([
    [prefixOf(undefined, blog.languages), [] as Entry[]],
    ...groupBy(published, ({ prefix }) => prefix),
  ]);
  return {
    settings: {
      siteName: blog.title,
      siteUrl: blog.address,
      siteDescription: blog.description || undefined,
      ...languageSettings(blog),
      pageSize,
      markdown: { smartQuotes: true },
      permalinks: { ...permalinks, ...taxonomies.permalinks },
      taxonomies: taxonomies.settings,
      lists: { '/': { query: 'all-published-posts' } },
      routes: routesFor(published, front, 'tags' in taxonomies.settings),
    },
    files: files(),
    urls: [
      ...entries.flatMap(urlsOf),
      ...[...byPrefix].flatMap(([prefix, own]) => listUrls(own, prefix, front)),
      ...taxonomies.urls,
    ],
    notes,
  };
}

function languageSettings({ language, languages }: Blog): object {
  if (!languages)
    return { language: /^[a-z]{2,3}(?:-[A-Z]{2})?/.exec(language.replace('_', '-'))?.[0] };
  return {
    language: languages.codes[0],
    languages: Object.fromEntries(languages.codes.map((code) => [code, {}])),
    languageInSubdir: languages.inSubdir || undefined,
  };
}

/** Our own lists give way to a page that has their URL. */
function routesFor(published: readonly Entry[], front: string, hasTags: boolean): object {
  const isTaken = (path: string): boolean => published.some(({ url }) => url === path);
  return {
    archive: front && isTaken(`${front}/`) ? undefined : `${front}/`,
    feed: '/feed/index.xml',
    tags: !hasTags && isTaken('/tags/') ? false : undefined,
    series: isTaken('/series/') ? false : undefined,
  };
}

function fieldsOf(
  { item, address, aliases, withheld }: Entry,
  blog: Blog,
  taxonomies: Taxonomies,
): Record<string, unknown> {
  const [date, updated] = [isoDate(item.date), isoDate(item.modified)];
  const isPage = item.type === 'page';
  const served = aliases.filter((alias) => !isBelowFile(alias));
  const [url, length, type] = item.meta.enclosure?.[0]?.split(/\s*\n\s*/) ?? [];
  return {
    title: htmlToPhrase(item.title),
    date: isPage ? undefined : date,
    updated: date && updated && updated.slice(0, 10) > date.slice(0, 10) ? updated : undefined,
    ...withheld?.fields,
    summary:
      htmlToPhrase(item.excerpt || (item.meta._yoast_wpseo_metadesc?.[0] ?? '')) || undefined,
    ...taxonomies.fieldsOf(item),
    thumbnail: blog.byId.get(item.meta._thumbnail_id?.[0] ?? '-')?.fileUrl || undefined,
    enclosure:
      type && /^https?:/.test(url ?? '') ? { url, length: Number(length) || 0, type } : undefined,
    weight: isPage && item.order !== 0 ? item.order : undefined,
    translationKey: blog.languages && item.translationKey,
    ...address,
    aliases: served.length > 0 ? served : undefined,
  };
}

/** A post with a password had a public URL, which showed its title. So may one of a plugin's type. */
function urlsOf({ item, url, aliases }: Entry): OldUrl[] {
  if (!url || item.status !== 'publish') return [];
  const own: OldUrl =
    item.type === 'page'
      ? { url: encodePath(url), kind: 'page' }
      : { url: encodePath(url), kind: 'article', feedId: item.guid || undefined };
  return [own, ...aliases.map((alias): OldUrl => ({ url: encodePath(alias), kind: 'alias' }))];
}

/** The home page and its further pages, the feed, and the archives of years and months. */
function listUrls(published: readonly Entry[], prefix: string, front: string): OldUrl[] {
  const posts = published.filter(({ item }) => item.type === 'post');
  const periods = posts.flatMap(({ item }) => {
    const [year, month] = isoDate(item.date)?.split('-') ?? [];
    return year ? [`${front}/${year}/`, `${front}/${year}/${month}/`] : [];
  });
  const pagers = Array.from(
    { length: Math.ceil(posts.length / pageSize) },
    (_, index) => `/page/${index + 1}/`,
  );
  const lists = new Set(['/', ...pagers.slice(1), ...periods]);
  return [
    { url: `${prefix}/feed/`, kind: 'feed' },
    ...[...lists].map((url): OldUrl => ({ url: prefix + url, kind: 'list' })),
  ];
}

/** What may have been public or not by settings that an export lacks. */
function describeUnknowns({ items, languages }: Blog): Problem[] {
  const notes: Problem[] = [];
  const rules = items.find(({ type }) => isMembershipType(type));
  if (rules) {
    const message = `The type \`${rules.type}\` is a membership plugin's, whose rules may cover posts that bear no mark. Give each such post \`status: draft\` before you publish.`;
    notes.push({ severity: 'warning', rule: 'import-review', message });
  }
  if (languages?.isInline) {
    const message = `Each of qTranslate's languages (${languages.codes.join(', ')}) is published, and all but the first are below their code, as in \`/de/\`. An export does not say which were switched on, or what their URLs were.`;
    notes.push({ severity: 'warning', rule: 'import-review', file: 'site/site.json', message });
  }
  return notes;
}

function describeLeftBehind({ items }: Blog, entries: readonly Entry[]): Problem[] {
  const kindOf = ({ status, type }: Item): string =>
    status === 'trash' ? 'in the trash' : `of the type \`${type}\``;
  const kinds = items
    .filter(
      (item) => !isContent(item) && !/^(?:attachment|nav_menu_item|wp_block)$/.test(item.type),
    )
    .map(kindOf);
  return [
    ...entries.flatMap(({ file, withheld }) =>
      withheld ? withheldNote(`content/${file}`, withheld.reason) : [],
    ),
    ...confidentialNotes(entries.filter(({ withheld }) => withheld?.isConfidential).length),
    ...[...new Set(kinds)].map((kind): Problem => {
      const message = `Left behind: ${count(kinds.filter((one) => one === kind).length, 'item')} ${kind}.`;
      return { severity: 'info', rule: 'import-skipped', message };
    }),
  ];
}
