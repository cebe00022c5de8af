import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Root } from 'hast';
import { convertPost } from '../exports/convert-post.js';
import { textToPhrase } from '../html/to-markdown.js';
import { plainText } from '../html/tree.js';
import type { FieldChanges } from '../markdown/document.js';
import {
  type Body,
  type Export,
  joinSite,
  type OldPage,
  type OldSite,
  type ReadOptions,
} from '../model.js';
import { chooseFiles, fileName } from '../planner/paths.js';
import { prepareBody } from './body.js';
import { type Post, readPosts } from './posts.js';

export async function readSubstack(
  { folder, names }: Export,
  table: string | undefined,
  { baseUrl, now }: ReadOptions,
): Promise<OldSite> {
  if (!table) {
    const message =
      'This is not a Substack export, which has a `posts.csv`. Make one under Settings, Exports.';
    throw new ProblemError(message, { rule: 'import-source' });
  }
  const posts = await readPosts(folder, table);
  // A draft may have the slug of a published post, which gets first choice of names.
  posts.sort((a, b) => Number(b.isPublished) - Number(a.isPublished));
  // The publication's name is only found in the file name of its subscriber list, which is not opened.
  const handle = names
    .map((name) => /(?:^|\/)email_list\.([\w-]+)\.csv$/.exec(name)?.[1])
    .find(Boolean);
  const homes = [baseUrl, handle && `https://${handle}.substack.com`].flatMap(
    (home) => home?.replace(/\/$/, '') ?? [],
  );
  const open = posts.filter((post) => !withholdingOf(post, '', now));
  const relink = createRelinker(homes, open);
  const bodies = posix.join(posix.dirname(table), 'posts');
  const settings = { siteName: handle };
  const unplaced = posts.map((post) => ({
    post,
    // Pages were below `/p/` too, so they get a folder there as posts do.
    kind: 'article' as const,
    url: post.isPublished && post.slug ? `/p/${post.slug}/` : undefined,
    name: fileName(post.slug, '') || post.id,
    section: 'p',
  }));

  const pages = chooseFiles(unplaced, settings).map(({ post, url, file }): OldPage => {
    const source = posix.join(bodies, `${post.id}.html`);
    const readHtml = (): string => (folder.isFile(source) ? folder.text(source) : '');
    const withholding = withholdingOf(post, readHtml(), now);

    function readBody(): Body {
      const faults =
        post.isPublished && !folder.isFile(source) ? [`the export has no \`${source}\``] : [];
      const leftOut = (part: string): unknown =>
        faults.push(`only Substack can show its \`${part}\``);
      const prepare = (html: string): Root => prepareBody(html, { relink, leftOut });
      const { problems = [], ...body } = convertPost({ file, html: readHtml(), prepare });
      if (post.isPublished && post.isEpisode && !post.podcastUrl)
        faults.push('the export has no address for the audio of this episode');
      return {
        ...body,
        problems: [...problems, ...faults.map((one) => describeMissing(file, one))],
      };
    }

    return {
      kind: post.isPage ? 'page' : 'article',
      file,
      url,
      fields: {
        ...fieldsOf(post),
        status: withholding && 'draft',
        url: url && file !== `content${url}index.md` ? url : undefined,
      },
      ...withholding,
      feedId: homes[0] && `${homes[0]}/p/${post.slug}`,
      readBody,
    };
  });

  return joinSite([
    {
      settings,
      pages,
      lists: [
        { url: '/', subject: { kind: 'posts' } },
        { url: '/archive/', subject: { kind: 'archive' } },
      ],
      feeds: [{ url: '/feed/', format: 'rss', subject: { kind: 'posts' } }],
      // A post for subscribers had a public URL too, which showed its start.
      otherUrls: pages.flatMap(({ url, withheld }) =>
        url && withheld ? { url, kind: 'article' } : [],
      ),
    },
  ]);
}

function fieldsOf({ title, isPage, date, podcastUrl: url, ...post }: Post): FieldChanges {
  const subtitle = cellText(post.subtitle);
  return {
    title: textToPhrase(cellText(title)),
    subtitle: subtitle || undefined,
    summary: textToPhrase(subtitle) || undefined,
    date: isPage ? undefined : date,
    enclosure: url ? { url, type: 'audio/mpeg' } : undefined,
  };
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
function withholdingOf(
  post: Post,
  html: string,
  now: Date,
): Pick<OldPage, 'withheld' | 'reason'> | undefined {
  if (!post.isPublished) return { withheld: 'draft' };
  if (!post.isFree || /class=["'][^"']*\bpaywall-jump\b/.test(html)) {
    return { withheld: 'private', reason: 'some or all of it was for subscribers' };
  }
  const isScheduled = Date.parse(post.date ?? '') > now.getTime();
  return isScheduled ? { withheld: 'draft', reason: 'it was scheduled' } : undefined;
}

/** The table holds text, which may have character references but no tags. */
function cellText(text: string): string {
  return plainText(text.replaceAll('<', '&lt;'));
}

function describeMissing(file: string, fault: string): Problem {
  const message = `Something is missing, since ${fault}. Copy what you need from the old page.`;
  return { severity: 'warning', rule: 'import-template', file, message };
}
