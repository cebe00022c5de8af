/** The files that frontmatter and settings name: thumbnails, enclosures and any others. */

import type { Entry } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import type { FieldLinks } from '@stampwork/links';
import type { Problem } from '@stampwork/problems';
import { fieldOf } from '@stampwork/routes';
import type { Site } from '@stampwork/site';
import { hasScheme, resolveAgainst, splitUrl } from '@stampwork/urls';
import { lookup } from 'mrmime';
import { isFileField } from './context.js';

/** Where the links in an entry's frontmatter lead, which is a part of what describes it. */
export function fieldLinksOf(entry: Entry, site: Site): FieldLinks {
  return site.unrecorded.links.linksOf(site.read(entry));
}

export function thumbnailOf(entry: Entry, site: Site): string | undefined {
  const { thumbnail } = site.read(entry);
  return (
    thumbnail && (hasScheme.test(thumbnail) ? thumbnail : fieldLinksOf(entry, site).thumbnail?.url)
  );
}

/** The thumbnail, unless the body shows that picture itself. */
export function fallbackThumbnailOf(entry: Entry, site: Site): string | undefined {
  const thumbnail = thumbnailOf(entry, site);
  if (!thumbnail) return undefined;
  const links = site.bodyOf(entry)?.links ?? [];
  const isShown = links.some(({ link, url }) => link.kind === 'image' && url === thumbnail);
  return isShown ? undefined : thumbnail;
}

/** The URL of the file that a field names, if it names one. It is empty for an unpublished file. */
export function urlOfFileField(value: unknown, site: Site): string | undefined {
  if (!isFileField(value)) return undefined;
  const { url = '', source, problem } = value.link;
  if (problem) site.recorder.report(problem);
  const [path] = splitUrl(url);
  const owner = source && site.find(path);
  // To ask for a file at a URL that has another owner has that conflict reported.
  if (owner && (owner.type !== 'copy' || owner.source.file !== source.file)) needFile(path, site);
  return url;
}

/** Has a file published that is `onDemand`. */
export function needFile(url: string, site: Site): void {
  site.recorder.need({ urls: [url], isMet: Promise.resolve(true) });
}

/** The URL of an image that `site.json` names. A relative one starts at the site's root. */
export function siteImageUrl(typed: string, site: Site): string {
  return hasScheme.test(typed) ? typed : site.withoutBase(resolveAgainst(typed, '/'));
}

/** The image that other sites show with a link to a page: its thumbnail, its `image`, or the site's. */
export function socialImageOf(entry: Entry | undefined, site: Site): string | undefined {
  const own = entry && site.keyOf(entry, 'image');
  const isUsable = typeof own === 'string' && /^(?:https?:\/)?\/[^/]/.test(own);
  const typed = isUsable ? own : site.settings.image;
  return (entry && thumbnailOf(entry, site)) || (typed && siteImageUrl(typed, site));
}

/** The problem of an image in `site.json` that is not published. */
export function missingImage(typed: string, site: Site): Problem | undefined {
  const [url] = splitUrl(siteImageUrl(typed, site));
  if (hasScheme.test(url) || site.find(url)?.type === 'copy') return undefined;
  const message = `\`${typed}\` leads nowhere. Put the image in \`site/assets/\`, and write \`/assets/NAME\`.`;
  return { severity: 'warning', rule: 'broken-link', message };
}

/** The file that an entry's `enclosure` key attaches to it. */
export interface AttachedFile {
  /** From the site's root, or on another host. */
  url: string;
  type: string;
  /** The file, if it is one of the site's. */
  source?: SiteFile;
  /** The `length` that the frontmatter gives. */
  length?: number;
}

/** The types that Apple Podcasts asks for, where they are not the usual ones. */
const podcastTypes: Record<string, string> = { m4a: 'audio/x-m4a', m4v: 'video/x-m4v' };

/** Reads `enclosure: episode.mp3`, or `enclosure: {url, length, type}`. */
export function enclosureOf(entry: Entry, site: Site): AttachedFile | undefined {
  const value = site.keyOf(entry, 'enclosure');
  const typed = fieldOf(value, 'url') ?? value;
  // WordPress's exports put several lines under this key, which are no URL.
  if (typeof typed !== 'string' || !/^.+$/.test(typed.trim())) return undefined;
  const found = hasScheme.test(typed) ? { url: typed.trim() } : fieldLinksOf(entry, site).enclosure;
  if (!found?.url) return undefined;
  const isLocal = !hasScheme.test(found.url);
  const route = isLocal ? site.find(splitUrl(found.url)[0]) : undefined;
  // The link check reports a file that is missing.
  if (isLocal && !route) return undefined;

  const extension = splitUrl(found.url)[0].replace(/.*\./, '').toLowerCase();
  const type = fieldOf(value, 'type');
  const length = String(fieldOf(value, 'length'));
  return {
    url: found.url,
    source: route?.type === 'copy' ? route.source : undefined,
    type:
      (typeof type === 'string' && type) ||
      (Object.hasOwn(podcastTypes, extension) ? podcastTypes[extension] : lookup(extension)) ||
      'application/octet-stream',
    length: /^\d+$/.test(length) ? Number(length) : undefined,
  };
}
