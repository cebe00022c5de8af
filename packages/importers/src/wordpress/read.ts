import { createDateReader } from '@stampwork/files';
import { count, type Problem, ProblemError } from '@stampwork/problems';
import { encodePath, slugify } from '@stampwork/urls';
import { convertPost } from '../exports/convert-post.js';
import { byFrequency, groupBy } from '../group-by.js';
import { htmlToPhrase } from '../html/to-markdown.js';
import type { FieldChanges } from '../markdown/document.js';
import type { Table } from '../markdown/site/values.js';
import {
  type Body,
  type Export,
  joinSite,
  type OldList,
  type OldPage,
  type OldSite,
  type ReadOptions,
} from '../model.js';
import { type Blog, createRecordFinder, metaOf, readBlog } from './blog.js';
import { prepareBody } from './body.js';
import { printComments } from './comments.js';
import { createFindings, describeFindings } from './context.js';
import { describeGaps, type Entry, isContent, readEntries } from './entries.js';
import { type Item, isoDate } from './item.js';
import { prefixOf, textIn } from './languages.js';
import { createRelinker } from './links.js';
import { readMenus, targetOf } from './menu.js';
import { isMembershipType } from './restrictions.js';
import { readTaxonomies } from './taxonomies.js';
import { childText } from './xml-records.js';

/** WordPress's own default. An export does not give the setting. */
const pageSize = 10;
const readDate = createDateReader('UTC');

/** Reads an export twice: for what its posts are, and then, as bodies are asked for, for their text. */
export async function readWordPress(source: Export, { now }: ReadOptions): Promise<OldSite> {
  if (source.names.length === 0) {
    const message = 'This is not a WordPress export. Make one under Tools, Export, All content.';
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const problems: Problem[] = [];
  const blog = await readBlog(source, problems);
  const settings = settingsOf(blog);
  const entries = readEntries(blog, settings, now);
  const published = entries.filter(({ withholding }) => !withholding);
  const front = frontOf(published, blog);
  const { terms, feeds, fieldsOf: termsOf } = readTaxonomies(blog, published, front);
  const relink = createRelinker(blog, published, terms);
  problems.push(...describeGaps(entries), ...describeLeftBehind(blog), ...describeUnknowns(blog));

  // In the order of the export, so that one pass over it gives all the bodies.
  const ordered = entries.toSorted((a, b) => a.item.position - b.item.position);
  const recordAt = createRecordFinder(source, ordered.at(-1)?.item.position ?? 0);

  async function readBody({ item, file, withholding }: Entry): Promise<Body> {
    const record = await recordAt(item.position);
    const footnotes = metaOf(record).find(([key]) => key === 'footnotes')?.[1];
    const findings = createFindings();
    const post = {
      file,
      html: textIn(childText(record, 'content:encoded'), item.language, blog.languages),
      prepare: (html: string) => prepareBody(html, { blog, item, footnotes, relink, findings }),
      appendix: () => printComments(record),
      isSaidToBeKept: () => findings.leftOut.size > 0,
    };
    const body = convertPost(post);
    if (withholding) findings.enclosed.clear();
    return { ...body, problems: [...(body.problems ?? []), ...describeFindings(findings, file)] };
  }

  const pages = ordered.map((entry): OldPage => {
    const { item, kind, file, url, language, withholding } = entry;
    const date = kind === 'article' ? isoDate(item.date) : undefined;
    return {
      kind,
      file,
      url,
      language,
      date: date ? readDate(date) : undefined,
      ...withholding,
      fields: fieldsOf(entry, termsOf(item), blog),
      feedId: (kind === 'article' && item.guid) || undefined,
      readBody: () => readBody(entry),
    };
  });
  const urls = new Map(
    published.toReversed().map(({ item, url }) => [item.id, url && encodePath(url)]),
  );
  const menus = readMenus(blog, (link) => {
    const target = targetOf(link, blog);
    return target ? urls.get(target.id) : relink(link.meta._menu_item_url?.[0] ?? '');
  });
  const byLanguage = groupBy(published, ({ language }) => language ?? blog.languages?.codes[0]);
  const languages = new Set([blog.languages?.codes[0], ...byLanguage.keys()]);
  return joinSite([
    ...[...languages].map((code) => readLists(byLanguage.get(code) ?? [], code, front, blog)),
    {
      settings,
      pages,
      terms,
      feeds,
      menus,
      problems,
      redirects: published.flatMap(({ aliases, url: to = '' }) =>
        aliases.map((from) => ({ from, to })),
      ),
      // A post with a password had a public URL, which showed its title. So may one of a plugin's type.
      otherUrls: entries.flatMap(({ url, item, withholding }) =>
        url && withholding && item.status === 'publish'
          ? { url: encodePath(url), kind: 'article' }
          : [],
      ),
    },
  ]);
}

function settingsOf({ title, address, description, language, languages }: Blog): Table {
  return {
    siteName: title,
    siteUrl: address,
    siteDescription: description || undefined,
    language:
      languages?.codes[0] ?? /^[a-z]{2,3}(?:-[A-Z]{2})?/.exec(language.replace('_', '-'))?.[0],
    languages: languages && Object.fromEntries(languages.codes.map((code) => [code, {}])),
    languageInSubdir: languages?.inSubdir || undefined,
    markdown: { smartQuotes: true },
  };
}

/** The fixed start of the blog's permalink structure, such as `/blog`. Its lists are below that too. */
function frontOf(published: readonly Entry[], blog: Blog): string {
  const fronts = published.flatMap(({ url, item, language }) => {
    if (!url || item.type !== 'post') return [];
    const path = url.slice(prefixOf(language, blog.languages).length);
    const folders = path.split('/').filter(Boolean).slice(0, -1);
    // `%category%`, `%author%`, `%year%` and their like end it.
    const isValue = (name: string): boolean =>
      /^\d+$/.test(name) || name === slugify(item.author) || blog.terms.has(`category/${name}`);
    const end = folders.findIndex(isValue);
    return ['', ...folders.slice(0, end === -1 ? undefined : end)].join('/');
  });
  return byFrequency(fronts)[0] ?? '';
}

function fieldsOf(
  { item, url, withholding }: Entry,
  terms: FieldChanges,
  blog: Blog,
): FieldChanges {
  const [date, updated] = [isoDate(item.date), isoDate(item.modified)];
  const isPage = item.type === 'page';
  const [media = '', length, type] = item.meta.enclosure?.[0]?.split(/\s*\n\s*/) ?? [];
  return {
    title: htmlToPhrase(item.title),
    date: isPage ? undefined : date,
    updated: date && updated && updated.slice(0, 10) > date.slice(0, 10) ? updated : undefined,
    ...withholding?.fields,
    summary:
      htmlToPhrase(item.excerpt || (item.meta._yoast_wpseo_metadesc?.[0] ?? '')) || undefined,
    ...terms,
    thumbnail: blog.byId.get(item.meta._thumbnail_id?.[0] ?? '-')?.fileUrl || undefined,
    enclosure:
      type && /^https?:/.test(media)
        ? { url: media, length: Number(length) || 0, type }
        : undefined,
    weight: isPage && item.order !== 0 ? item.order : undefined,
    translationKey: blog.languages && item.translationKey,
    // A post that is published later gets the URL that it had.
    url: withholding && item.status !== 'draft' ? url : undefined,
  };
}

/** One language's home page with its further pages, its feed, and its archives of years and months. */
function readLists(
  published: readonly Entry[],
  language: string | undefined,
  front: string,
  blog: Blog,
): Partial<OldSite> {
  const prefix = prefixOf(language, blog.languages);
  const posts = published.filter(({ item }) => item.type === 'post');
  const months = posts.flatMap(({ item }) => isoDate(item.date)?.slice(0, 7) ?? []);
  const periods = [...new Set([...months.map((one) => one.slice(0, 4)), ...months])].map(
    (period): OldList => {
      const [year = 0, month] = period.split('-').map(Number);
      const url = `${prefix}${front}/${period.replace('-', '/')}/`;
      return { url, language, subject: { kind: 'period', year, month } };
    },
  );
  const pagers = Array.from(
    { length: Math.ceil(posts.length / pageSize) - 1 },
    (_, index) => `${prefix}/page/${index + 2}/`,
  );
  const subject = { kind: 'posts' } as const;
  return {
    lists: [{ url: `${prefix}/`, language, subject, pageSize, pagers }, ...periods],
    feeds: [{ url: `${prefix}/feed/`, language, format: 'rss', subject }],
  };
}

/** Reports the posts of which an export cannot tell whether they were public. */
function describeUnknowns({ items, languages }: Blog): Problem[] {
  const problems: Problem[] = [];
  const rules = items.find(({ type }) => isMembershipType(type));
  if (rules) {
    const message = `The type \`${rules.type}\` is a membership plugin's, whose rules may cover posts that bear no mark. Give each such post \`status: draft\` before you publish.`;
    problems.push({ severity: 'warning', rule: 'import-review', message });
  }
  if (languages?.isInline) {
    const message = `Each of qTranslate's languages (${languages.codes.join(', ')}) is published, and all but the first are below their code, as in \`/de/\`. An export does not say which were switched on, or what their URLs were.`;
    problems.push({ severity: 'warning', rule: 'import-review', file: 'site/site.json', message });
  }
  return problems;
}

function describeLeftBehind({ items }: Blog): Problem[] {
  const kindOf = ({ status, type }: Item): string =>
    status === 'trash' ? 'in the trash' : `of the type \`${type}\``;
  const kinds = items
    .filter(
      (item) => !isContent(item) && !/^(?:attachment|nav_menu_item|wp_block)$/.test(item.type),
    )
    .map(kindOf);
  return [...new Set(kinds)].map((kind): Problem => {
    const message = `Left behind: ${count(kinds.filter((one) => one === kind).length, 'item')} ${kind}.`;
    return { severity: 'info', rule: 'import-skipped', message };
  });
}
