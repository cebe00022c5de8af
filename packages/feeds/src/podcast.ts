/** The elements that Apple Podcasts adds to RSS. Other podcast apps read the same. */

import type { Element } from 'xast';
import type { Episode, Podcast } from './feed.js';
import { branch, emptyElement, leaf } from './xml.js';

export const podcastNamespace = { 'xmlns:itunes': 'http://www.itunes.com/dtds/podcast-1.0.dtd' };

export function showElements(podcast: Podcast): (Element | undefined)[] {
  const { image, category, explicit, author, email, type } = podcast;
  const [main = '', sub] = category;
  return [
    emptyElement('itunes:image', { href: image }),
    sub
      ? branch('itunes:category', [emptyElement('itunes:category', { text: sub })], { text: main })
      : emptyElement('itunes:category', { text: main }),
    leaf('itunes:explicit', String(explicit)),
    leaf('itunes:author', author),
    email
      ? branch('itunes:owner', [leaf('itunes:name', author), leaf('itunes:email', email)])
      : undefined,
    leaf('itunes:type', type),
  ];
}

export function episodeElements(episode: Episode = {}): (Element | undefined)[] {
  return [
    leaf('itunes:duration', episode.duration?.toString()),
    leaf('itunes:episode', episode.number?.toString()),
    leaf('itunes:season', episode.season?.toString()),
    leaf('itunes:explicit', episode.explicit?.toString()),
    episode.image ? emptyElement('itunes:image', { href: episode.image }) : undefined,
  ];
}
