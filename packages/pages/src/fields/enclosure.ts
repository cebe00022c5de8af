import type { Entry } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { fieldOf, hasScheme } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import { lookup } from 'mrmime';
import type { FieldContext } from './context.js';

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
export function enclosureOf(
  entry: Entry,
  { linker }: Pick<FieldContext, 'linker'>,
): AttachedFile | undefined {
  const value = entry.fields.get('enclosure')?.value;
  const typed = fieldOf(value, 'url') ?? value;
  // WordPress's exports put several lines under this key, which are no URL.
  if (typeof typed !== 'string' || !/^.+$/.test(typed.trim())) return undefined;
  const found = hasScheme.test(typed) ? { url: typed.trim() } : linker.linksOf(entry).enclosure;
  if (!found?.url) return undefined;
  const isLocal = !hasScheme.test(found.url);
  const route = isLocal ? linker.find(splitUrl(found.url)[0]) : undefined;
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
