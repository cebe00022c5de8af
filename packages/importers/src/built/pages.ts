/** The frontmatter and the body of each page that becomes a Markdown file. */

import { decodePath, encodePath, hasScheme } from '@stampwork/urls';
import { byFrequency } from '../group-by.js';
import { keepAppearance } from '../html/appearance.js';
import { textToPhrase } from '../html/to-markdown.js';
import type { Table } from '../markdown/site/values.js';
import type { Body, OldPage } from '../model.js';
import { keyOf } from '../planner/paths.js';
import { convertBody } from './body.js';
import { type Kinds, listedOn } from './classify.js';
import { readMoment } from './dates.js';
import { countOf, onMost, type Page } from './describe.js';
import { isLanguageTag, type Languages } from './languages.js';
import { type Listing, termNames } from './lists.js';
import type { SurveyedSite } from './open-site.js';
import { hashOf } from './outline.js';

/** What is known of a site by the time that its pages are written. */
export interface PageContext extends Pick<Listing, 'termsOf'> {
  site: SurveyedSite;
  all: readonly Page[];
  kinds: Kinds;
  languages: Languages;
  /** The reason for each page that is to be unlisted. */
  unlisted: ReadonlyMap<Page, string>;
  /** For each file that goes into a post's folder, the post's URL. */
  bundled: ReadonlyMap<string, string>;
  baseUrl: string | undefined;
  keepsLook: boolean | undefined;
}

type Place = Pick<OldPage, 'kind' | 'file' | 'url' | 'language'>;

/** `settings` has what most pages shared, which their files then need not say. */
export function createPageReader(context: PageContext): {
  settings: Table;
  readPage(page: Page, place: Place): OldPage;
} {
  const { site, all, kinds, languages, unlisted, termsOf } = context;
  const { addresses, problems } = site;
  const written = [...kinds.posts, ...kinds.pages];
  const posts = new Map(kinds.posts.map((post) => [post.url, post]));
  const pageUrls = new Set(all.map(({ url }) => url));
  const termUrls = new Set(
    kinds.lists.flatMap(({ page, subject }) => (subject.kind === 'term' ? page.url : [])),
  );
  const deepLinks = new Set(written.flatMap((page) => page.deepLinks));
  const rewrite = createRewriter(context);
  // Of two translations, only one may name the other.
  const originals = new Map(
    (languages.homes.size > 1 ? written : []).flatMap(({ url, translations }) => {
      const others = translations.flatMap((one) => addresses.locate(one, url)?.url ?? []);
      const versions = [...new Set([url, ...others])].sort();
      return versions.length > 1 ? versions.map((one) => [one, versions[0]] as const) : [];
    }),
  );

  const [author] = byFrequency(written.flatMap((page) => page.author ?? []));
  const descriptions = countOf(all.map(({ description }) => description));
  const isSiteScript = onMost(kinds.posts, ({ scripts }) => scripts);
  const images = countOf(all.map(({ image }) => image));
  const isSiteImage = (image: string | undefined): boolean =>
    (images.get(image) ?? 0) >= Math.max(3, written.length / 4);
  const siteImage = [...images.keys()].find((image) => image && isSiteImage(image));
  const imageFile = siteImage ? addresses.locate(siteImage, '/') : undefined;
  const showsCovers = written.some(({ showsImage, image }) => showsImage && !isSiteImage(image));

  function fieldsOf(page: Page, { kind, language }: Place): OldPage['fields'] {
    const { title, date, url, item } = page;
    if (kind === 'section') return { title: textToPhrase(title) };
    const terms = termsOf.get(page) ?? {};
    const labels = new Set([...page.labels.map((one) => termNames(one)[0] ?? ''), ...page.tags]);
    const updated = readMoment(page.updated ?? page.days.find(({ isUpdate }) => isUpdate)?.day);
    const isLater = updated && date && updated.time - date.time > 86_400_000;
    const usual = String(language ?? languages.settings.language ?? 'en');
    const isForeign =
      isLanguageTag(page.language) && page.language?.slice(0, 2) !== usual.slice(0, 2);
    const { length, url: episode } = item?.enclosure ?? {};
    const enclosure = episode && rewrite(episode, page);
    return {
      title: textToPhrase(title),
      date: kind === 'article' ? date?.iso : undefined,
      updated: kind === 'article' && isLater ? updated.iso : undefined,
      status: unlisted.has(page) ? 'unlisted' : undefined,
      author: page.author === author || terms.authors ? undefined : page.author,
      ...terms,
      // Some themes give a post's categories as its tags too.
      tags: terms.tags ?? (labels.size > 0 && !terms.categories ? [...labels] : undefined),
      lang: isForeign ? page.language : undefined,
      translationKey: originals.get(url),
      enclosure:
        enclosure && length && hasScheme.test(enclosure) ? { url: enclosure, length } : enclosure,
    };
  }

  async function readBody(page: Page, { kind, file }: Place): Promise<Body> {
    const report = (rule: string, message: string): void =>
      void problems.push({ severity: 'warning', rule, file, message });
    const urlOf = (address: string): string => addresses.locate(address, page.url)?.url ?? '';
    const entries = kind === 'section' && new Set(listedOn(page, posts).map(({ url }) => url));
    const tree = site.read(page.name);
    const body = site.bodyOf(tree);
    if (context.keepsLook && !entries) problems.push(...(await keepAppearance(body.element, file)));
    const { text, cover, subtitle, summary } = convertBody(tree, body, {
      page,
      showsCovers,
      report,
      isSiteScript,
      rewrite: (address, ids) => rewrite(address, page, ids),
      isMissing: (address) => addresses.locate(address, page.url)?.exists === false,
      isLinkedTo: (id) => deepLinks.has(`${page.url}#${id}`),
      isTerm: (address) => termUrls.has(urlOf(address)),
      isOtherPage: (address) => urlOf(address) !== page.url && pageUrls.has(urlOf(address)),
      isEntry: entries ? (address) => entries.has(urlOf(address)) : undefined,
    });
    if (entries) return { text };

    const social = isSiteImage(page.image) && !page.showsImage ? undefined : page.image;
    const image = page.showsImage ? (social ?? cover) : (cover ?? social);
    const isGone = image !== undefined && addresses.locate(image, page.url)?.exists === false;
    const message = `The cover \`${image}\` is not among the built files. Add it, and name it as \`thumbnail\`.`;
    if (isGone) report('import-template', message);
    const fields = {
      summary: summary && descriptions.get(summary) === 1 ? textToPhrase(summary) : undefined,
      subtitle: subtitle && textToPhrase(subtitle),
      thumbnail: image && !isGone && !image.startsWith('data:') ? rewrite(image, page) : undefined,
    };
    return { text, fields };
  }

  function readPage(page: Page, place: Place): OldPage {
    const { kind, file } = place;
    const reason = kind !== 'section' && unlisted.get(page);
    const message = `${reason}, so it is \`unlisted\`: it answers at its URL, and is in no list or feed. Remove \`status\` to list it.`;
    if (reason) problems.push({ severity: 'warning', rule: 'import-withheld', file, message });
    return {
      ...place,
      date: kind === 'article' ? page.date : undefined,
      fields: fieldsOf(page, place),
      feedId: kind === 'article' ? page.item?.id : undefined,
      readBody: () => readBody(page, place),
    };
  }

  const image = imageFile?.exists ? encodePath(imageFile.url) : undefined;
  return { settings: { author, image, showThumbnails: showsCovers || undefined }, readPage };
}

/** Gives an address in a page as its Markdown file has to write it. `ids` are those that the file has. */
type Rewriter = (address: string, page: Page, ids?: ReadonlySet<string>) => string;

function createRewriter({
  site: { addresses },
  all,
  kinds,
  bundled,
  baseUrl,
}: PageContext): Rewriter {
  const pages = new Map(all.map((page) => [keyOf(page.url), page]));
  const lists = new Set(kinds.lists.flatMap(({ page, pagers }) => [page, ...pagers]));
  const siteUrl = addresses.siteUrl ?? baseUrl;

  return (address, { url }, ids) => {
    const target = addresses.locate(address, url);
    if (!target && siteUrl && !hasScheme.test(address) && URL.canParse(address, siteUrl)) {
      // It leads above the site's base path.
      return new URL(address, new URL(`.${encodePath(url)}`, siteUrl)).href;
    }
    if (!target || (!target.exists && hasScheme.test(address))) return address;
    const page = pages.get(keyOf(target.url));
    target.url = page?.url ?? target.url;
    const id = decodePath(target.rest.split('#')[1] ?? '');
    // The ids of a list, and those of the old template, are not in the new site.
    const isGone = page && (lists.has(page) || page.outerIds.includes(hashOf(id)));
    const isKept = !isGone || (target.url === url && ids?.has(id));
    const rest = readable(isKept ? target.rest : target.rest.replace(/#.*/, ''));
    if (target.url === url && rest.startsWith('#')) return rest;
    const path = bundled.get(target.url) === url ? target.url.slice(url.length) : target.url;
    return path.replace(/[%?#\s:]/g, encodeURIComponent) + rest;
  };
}

/** A query and a fragment with their letters beyond ASCII decoded. */
function readable(rest: string): string {
  return rest.replace(/(?:%[89a-f][\da-f])+/gi, (run) => decodePath(run).replace(/\s/g, encodeURI));
}
