/** What a podcast's feed says beyond any other feed, and what podcast apps would refuse. */

import { type Entry, placeOfField, toFlag } from '@stampwork/content';
import {
  enclosureOf,
  type FieldContext,
  fieldLinksOf,
  missingImage,
  siteImageUrl,
  thumbnailOf,
} from '@stampwork/fields';
import type { Picture } from '@stampwork/images';
import type { Problem } from '@stampwork/problems';
import type { FeedRoute } from '@stampwork/routes';
import type { PodcastSettings } from '@stampwork/settings';
import type { Site } from '@stampwork/site';
import { hasScheme } from '@stampwork/urls';
import type { Episode, Podcast } from './feed.js';

const toCount = (text: string): number | undefined =>
  /^[1-9]\d*$/.test(text) ? Number(text) : undefined;

/** The frontmatter keys of an episode: how to read each, and what to write where that fails. */
const episodeKeys = {
  duration: { read: toSeconds, cure: 'Write seconds, `MM:SS` or `HH:MM:SS`.' },
  episode: { read: toCount, cure: 'Write a whole number from 1.' },
  season: { read: toCount, cure: 'Write a whole number from 1.' },
  explicit: { read: toFlag, cure: 'Write `true` or `false`.' },
};

/** The sides, in pixels, between which Apple Podcasts accepts artwork. */
const artworkSize = { least: 1400, most: 3000 };

/** The files that Apple Podcasts plays: by extension, or by type where a URL has none of these. */
const playable = {
  url: /\.(?:mp3|m4a|mp4|m4v|mov|pdf)(?:[?#]|$)/i,
  type: /^(?:audio\/(?:mpeg|mp4|x-m4a)|video\/(?:mp4|x-m4v|quicktime)|application\/pdf)$/i,
};

function toSeconds(text: string): number | undefined {
  if (!/^\d+(?::\d\d?){0,2}$/.test(text)) return undefined;
  return text.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

function textOf(entry: Entry, key: string, site: Site): string {
  return String(site.keyOf(entry, key) ?? '').trim();
}

export function episodeOf(entry: Entry, site: Site): Episode {
  const thumbnail = thumbnailOf(entry, site);
  return {
    duration: episodeKeys.duration.read(textOf(entry, 'duration', site)),
    number: episodeKeys.episode.read(textOf(entry, 'episode', site)),
    season: episodeKeys.season.read(textOf(entry, 'season', site)),
    explicit: episodeKeys.explicit.read(textOf(entry, 'explicit', site)),
    image: thumbnail && site.absoluteUrl(thumbnail),
  };
}

export function podcastOf(podcast: PodcastSettings, context: FieldContext): Podcast {
  const { site, languageSite } = context;
  return {
    ...podcast,
    image: site.absoluteUrl(siteImageUrl(podcast.image, site)),
    category: [podcast.category].flat(),
    author: podcast.author ?? site.settings.author ?? languageSite.language.siteName,
  };
}

/** The problems of a feed's artwork and episodes, if it is a podcast. */
export function checkPodcast(route: FeedRoute, context: FieldContext): Problem[] {
  const { source } = route;
  const { site, pictures } = context;
  if (source.kind !== 'query' || !source.settings.podcast) return [];
  const { image, type } = source.settings.podcast;
  const url = siteImageUrl(image, site);
  const picture = pictures.find(url);
  const artwork = missingImage(image, site) ?? (picture && artworkProblem(image, picture));
  const place = site.settings.placeOf('feeds', source.path, 'podcast', 'image');
  return [
    ...(artwork ? [{ ...artwork, ...place }] : []),
    ...site
      .feedEntriesOf(route)
      .flatMap((entry) => [...episodeProblems(entry, source.path, type === 'serial', context)]),
  ];
}

function artworkProblem(typed: string, { url, measured }: Picture): Problem | undefined {
  const { least, most } = artworkSize;
  const { width = 0, height = 0 } = 'problem' in measured ? {} : measured;
  const fits = width === height && width >= least && width <= most;
  if (fits && /\.(?:jpe?g|png)$/i.test(url)) return undefined;
  const message = `Apple Podcasts will refuse \`${typed}\`. Give a square JPEG or PNG, ${least} to ${most} pixels wide.`;
  return { severity: 'warning', rule: 'podcast-artwork', message };
}

function* episodeProblems(
  entry: Entry,
  feed: string,
  isSerial: boolean,
  { site, pictures }: FieldContext,
): Generator<Problem> {
  const warning = { severity: 'warning', rule: 'podcast-episode' } as const;
  const enclosure = enclosureOf(entry, site);
  const place = placeOfField(entry, 'enclosure');
  const isBrokenLink = !enclosure && fieldLinksOf(entry, site).enclosure;
  if (!enclosure && !isBrokenLink) {
    const message = `This is in the podcast \`${feed}\`, but has no file to play. Add \`enclosure: FILE\`, or narrow the feed's query.`;
    yield { ...warning, ...place, message };
  } else if (enclosure && hasScheme.test(enclosure.url) && enclosure.length === undefined) {
    const message =
      'Podcast apps want the size of a file on another host. Write `enclosure: {url: URL, length: BYTES}`.';
    yield { ...warning, ...place, message };
  }
  if (enclosure && !playable.url.test(enclosure.url) && !playable.type.test(enclosure.type)) {
    const message = `Apple Podcasts does not play \`${enclosure.type}\`. Give an MP3, M4A, MP4, M4V or MOV file.`;
    yield { ...warning, ...place, message };
  }
  if (isSerial && textOf(entry, 'episode', site) === '') {
    const message = `The podcast \`${feed}\` is \`serial\`, so each episode needs a number. Add \`episode: NUMBER\`.`;
    yield { ...warning, ...placeOfField(entry, 'episode'), message };
  }
  const thumbnail = thumbnailOf(entry, site);
  const picture = thumbnail && pictures.find(thumbnail);
  const artwork = picture && artworkProblem(entry.thumbnail ?? thumbnail, picture);
  // Only an info, as the episode still plays, with the artwork of the show.
  if (artwork) yield { ...artwork, severity: 'info', ...placeOfField(entry, 'thumbnail') };
  for (const [key, { read, cure }] of Object.entries(episodeKeys)) {
    const text = textOf(entry, key, site);
    if (text === '' || read(text) !== undefined) continue;
    const message = `\`${key}\` cannot be \`${text}\`. ${cure}`;
    yield { ...warning, ...placeOfField(entry, key), message };
  }
}
