import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import { CsvError, parse } from 'csv-parse/sync';
import { h } from 'hastscript';
import { createConverter } from '../exports/convert-post.js';
import { fileName } from '../exports/file-names.js';
import { confidentialNotes, feedNote, withheldNote } from '../exports/notes.js';
import { htmlToPhrase } from '../html/to-markdown.js';
import { createNumbering } from '../markdown/heading-ids.js';
import type { Export, OldUrl, PlannedFile, ReadOptions, StreamedPlan } from '../plan.js';
import { prepareBody } from './body.js';

/** A row of `posts.csv`. Its `post_id` is a number, a dot and the slug. */
type Row = Partial<Record<string, string>>;

export function readSubstack(
  { folder, names }: Export,
  table: string | undefined,
  { baseUrl, now }: ReadOptions,
): StreamedPlan {
  if (!table) {
    const message =
      'This is not a Substack export, which has a `posts.csv`. Make one under Settings, Exports.';
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const rows = readRows(folder.text(table), table);
  // Only the name of the subscriber list is read. It is the one trace of the publication's own.
  const handle = names
    .map((name) => /(?:^|\/)email_list\.([\w-]+)\.csv$/.exec(name)?.[1])
    .find(Boolean);
  const homes = [baseUrl, handle && `https://${handle}.substack.com`].flatMap(
    (home) => home?.replace(/\/$/, '') ?? [],
  );
  const notes: Problem[] = [feedNote];
  const urls: OldUrl[] = [
    { url: '/', kind: 'list' },
    { url: '/archive/', kind: 'list' },
    { url: '/feed/', kind: 'feed' },
  ];
  const open = new Set(
    rows.filter((row) => !reasonToWithhold(row, '', now)).map((row) => `/p/${slugOf(row)}`),
  );

  function relink(href: string): string {
    const home = homes.find((one) => href.startsWith(`${one}/`));
    const [, path = '', hash = ''] =
      /^([^?#]*?)\/?(?:\?[^#]*)?(#.*)?$/.exec(href.slice(home?.length)) ?? [];
    return home && open.has(path) ? `${path}/${hash}` : href;
  }

  function* files(): Generator<PlannedFile> {
    const convert = createConverter(notes);
    const numbered = createNumbering();
    let confidential = 0;
    for (const row of rows) {
      const slug = slugOf(row);
      const name = numbered(fileName(slug, fileName(row.post_id ?? '', 'untitled')));
      const path = `content/p/${name}/index.md`;
      const source = posix.join(posix.dirname(table as string), 'posts', `${row.post_id}.html`);
      const html = folder.isFile(source) ? folder.text(source) : '';
      const reason = reasonToWithhold(row, html, now);
      if (reason) notes.push(withheldNote(path, reason));
      if (reason?.includes('subscribers')) confidential++;
      if (isPublished(row) && !folder.isFile(source))
        notes.push(missingNote(path, `the export has no \`${source}\``));
      if (isPublished(row) && slug) {
        const feedId = homes[0] && `${homes[0]}/p/${slug}`;
        urls.push({ url: `/p/${slug}/`, kind: row.type === 'page' ? 'page' : 'article', feedId });
      }

      const leftOut = (part: string): unknown =>
        notes.push(missingNote(path, `only Substack can show its \`${part}\``));
      const fields = {
        title: phrase(row.title),
        summary: phrase(row.subtitle) || undefined,
        date:
          row.type === 'page' || Number.isNaN(Date.parse(row.post_date ?? ''))
            ? undefined
            : row.post_date?.replace(/\.\d+Z$/, 'Z'),
        status: reason && 'draft',
        url: slug && slug !== name && isPublished(row) ? `/p/${slug}/` : undefined,
      };
      yield* convert({
        path,
        fields,
        html,
        prepare() {
          const tree = prepareBody(html, { relink, leftOut });
          if (row.podcast_url)
            tree.children.unshift(
              h('audio', { src: row.podcast_url, controls: true, preload: 'none' }),
            );
          return tree;
        },
      });
    }
    notes.push(...confidentialNotes(confidential));
  }

  return {
    settings: {
      siteName: handle,
      lists: { '/': { query: 'all-published-posts' } },
      routes: { archive: '/archive/', feed: '/feed/index.xml' },
    },
    files: files(),
    urls,
    notes,
  };
}

function readRows(text: string, file: string): Row[] {
  try {
    return parse(text, { columns: true, skipEmptyLines: true, relaxColumnCountLess: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = `This is not valid CSV: ${error.message}. Mend it, or export again.`;
    throw new ProblemError(message, { rule: 'import-source', file, line: Number(error.lines) });
  }
}

function slugOf({ post_id: id = '' }: Row): string {
  return id.replace(/^\d+\.?/, '');
}

function isPublished(row: Row): boolean {
  return row.is_published?.toLowerCase() === 'true';
}

/** A post is only published if the export says that everyone could read all of it. */
function reasonToWithhold(row: Row, html: string, now: Date): string | undefined {
  if (!isPublished(row)) return 'it was a draft';
  if (row.audience !== 'everyone' || html.includes('class="paywall-jump"')) {
    return 'some or all of it was for subscribers';
  }
  return Date.parse(row.post_date ?? '') > now.getTime() ? 'it was scheduled' : undefined;
}

/** The table holds text, which may have character references but no tags. */
function phrase(text = ''): string {
  return htmlToPhrase(text.replaceAll('<', '&lt;'));
}

function missingNote(file: string, fault: string): Problem {
  const message = `Something is missing, since ${fault}. Copy what you need from the old page.`;
  return { severity: 'warning', rule: 'import-template', file, message };
}
