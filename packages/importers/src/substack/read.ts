import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import { createConverter } from '../exports/convert-post.js';
import { fileName } from '../exports/file-names.js';
import { confidentialNotes, feedNote, withheldNote } from '../exports/notes.js';
import { textToPhrase } from '../html/to-markdown.js';
import { plainText } from '../html/tree.js';
import { createNumbering } from '../markdown/heading-ids.js';
import type { Export, OldUrl, PlannedFile, ReadOptions, StreamedPlan } from '../plan.js';
import { prepareBody } from './body.js';
import { type Post, readPosts } from './posts.js';

const forSubscribers = 'some or all of it was for subscribers';

export async function readSubstack(
  { folder, names }: Export,
  table: string | undefined,
  { baseUrl, now }: ReadOptions,
): Promise<StreamedPlan> {
  if (!table) {
    const message =
      'This is not a Substack export, which has a `posts.csv`. Make one under Settings, Exports.';
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const posts = await readPosts(folder, table);
  // A draft may have the slug of a published post, which gets first choice of names.
  posts.sort((a, b) => Number(b.isPublished) - Number(a.isPublished));
  // Only the name of the subscriber list is read. It is the one trace of the publication's own.
  const handle = names
    .map((name) => /(?:^|\/)email_list\.([\w-]+)\.csv$/.exec(name)?.[1])
    .find(Boolean);
  const homes = [baseUrl, handle && `https://${handle}.substack.com`].flatMap(
    (home) => home?.replace(/\/$/, '') ?? [],
  );
  const open = posts.filter((post) => !reasonToWithhold(post, '', now));
  const relink = createRelinker(homes, open);
  const bodies = posix.join(posix.dirname(table), 'posts');
  const notes: Problem[] = [feedNote];

  function* files(): Generator<PlannedFile> {
    const convert = createConverter(notes);
    const numbered = createNumbering();
    let confidential = 0;
    for (const post of posts) {
      const name = numbered(fileName(post.slug, fileName(post.id, 'untitled')));
      const path = `content/p/${name}/index.md`;
      const source = posix.join(bodies, `${post.id}.html`);
      const html = folder.isFile(source) ? folder.text(source) : '';
      const reason = reasonToWithhold(post, html, now);
      if (reason) notes.push(withheldNote(path, reason));
      if (reason === forSubscribers) confidential++;
      if (post.isPublished && !folder.isFile(source))
        notes.push(missingNote(path, `the export has no \`${source}\``));
      const leftOut = (part: string): unknown =>
        notes.push(missingNote(path, `only Substack can show its \`${part}\``));
      yield* convert({
        path,
        withheld: reason !== undefined,
        fields: fieldsOf(post, name, reason !== undefined),
        html,
        prepare: () => prepareBody(html, { relink, leftOut }),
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
    urls: urlsOf(posts, homes[0]),
    notes,
  };
}

function fieldsOf(post: Post, name: string, isWithheld: boolean): Record<string, unknown> {
  const { slug, podcastUrl: url } = post;
  const subtitle = cellText(post.subtitle);
  return {
    title: textToPhrase(cellText(post.title)),
    subtitle: subtitle || undefined,
    summary: textToPhrase(subtitle) || undefined,
    date: post.isPage ? undefined : post.date,
    status: isWithheld ? 'draft' : undefined,
    enclosure: url ? { url, type: 'audio/mpeg' } : undefined,
    url: post.isPublished && slug && slug !== name ? `/p/${slug}/` : undefined,
  };
}

/** A post for subscribers had a public URL too, which showed its start. */
function urlsOf(posts: readonly Post[], home: string | undefined): OldUrl[] {
  return [
    { url: '/', kind: 'list' },
    { url: '/archive/', kind: 'list' },
    { url: '/feed/', kind: 'feed' },
    ...posts
      .filter(({ isPublished, slug }) => isPublished && slug)
      .map(
        ({ slug, isPage }): OldUrl => ({
          url: `/p/${slug}/`,
          kind: isPage ? 'page' : 'article',
          feedId: home && `${home}/p/${slug}`,
        }),
      ),
  ];
}

/** Makes links to the publication's own posts start at its root, so that each build checks them. */
function createRelinker(
  homes: readonly string[],
  posts: readonly Post[],
): (href: string) => string {
  const paths = new Set(posts.map(({ slug }) => `/p/${slug}`));
  return (href) => {
    const home = homes.find((one) => href.startsWith(`${one}/`));
    const [, path = '', hash = ''] =
      /^([^?#]*?)\/?(?:\?[^#]*)?(#.*)?$/.exec(href.slice(home?.length)) ?? [];
    return home && paths.has(path) ? `${path}/${hash}` : href;
  };
}

/** A post is only published if everyone could read all of it. */
function reasonToWithhold(post: Post, html: string, now: Date): string | undefined {
  if (!post.isPublished) return 'it was a draft';
  if (!post.isFree || /class=["'][^"']*\bpaywall-jump\b/.test(html)) return forSubscribers;
  return Date.parse(post.date ?? '') > now.getTime() ? 'it was scheduled' : undefined;
}

/** The table holds text, which may have character references but no tags. */
function cellText(text: string): string {
  return plainText(text.replaceAll('<', '&lt;'));
}

function missingNote(file: string, fault: string): Problem {
  const message = `Something is missing, since ${fault}. Copy what you need from the old page.`;
  return { severity: 'warning', rule: 'import-template', file, message };
}
