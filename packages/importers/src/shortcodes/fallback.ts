/** What is kept of a shortcode whose template cannot be run: its text, images and links. */

import type { PhrasingContent } from 'mdast';
import { toMarkdown } from 'mdast-util-to-markdown';
import { escapeHtml } from '../templates/values.js';
import { block, inline, type Replacement } from './call.js';

type Args = Readonly<Record<string, unknown>>;

export const imageFile = /\.(?:avif|gif|jpe?g|png|svg|webp)(?:[?#].*)?$/i;
const mediaFile = /\.(?:(m4v|mov|mp4|ogv|webm)|flac|m4a|mp3|ogg|wav)$/i;
const address = /^(?:https?:\/\/|mailto:|\.{0,2}\/)\S*$|^\S+\.(?:pdf|zip|html)$/i;
const textKeys =
  /^(?:caption|title|text|name|label|summary|desc(?:ription)?|header|heading|quote|author|cite|credit|attr|source|content)$/i;
const styleKeys = /^(?:alt|class(?:es)?|style|sizes?|icon|options?|command)$/i;
const calloutNames = /^(?:admonition|alert|aside|callout|hint|message|notice|panel)s?$/i;
const calloutTypes =
  /^(?:caution|danger|error|example|important|info|note|question|success|tip|warn(?:ing)?)$/i;

/** The address of a player, by the service that a shortcode's name has. */
const players: [name: RegExp, address: string][] = [
  [/youtube|(?:^|[-_])yt(?:$|[-_])/i, 'https://www.youtube-nocookie.com/embed/'],
  [/vimeo/i, 'https://player.vimeo.com/video/'],
];

/** The Markdown for these arguments and this inner text. Positional arguments have numbers as keys. */
export function fallbackMarkdown(name: string, args: Args, inner = ''): Replacement {
  const callout = inner.trim() && calloutOf(name, args, inner);
  if (callout) return callout;
  const id = String(args.id ?? args.videoid ?? args.v ?? args[1] ?? '');
  const service = /^[\w-]+$/.test(id) && players.find(([pattern]) => pattern.test(name))?.[1];
  if (service) {
    const start = Number(args.start) > 0 ? `?start=${args.start}` : '';
    const frame = playerHtml(service + id + start, escapeHtml(String(args.title ?? 'Video')));
    return { ...block(paragraphs(frame, String(args.caption ?? ''), inner.trim())), kept: [id] };
  }
  return fromArguments(args, inner);
}

/** A frame that plays a video. Its address and title are HTML already. */
export function playerHtml(src: string, title: string): string {
  return `<iframe src="${src}" title="${title}" style="width: 100%; aspect-ratio: 16 / 9; border: 0" loading="lazy" allowfullscreen></iframe>`;
}

function fromArguments(args: Args, inner: string): Replacement {
  const entries = Object.entries(args).flatMap(([key, value]) =>
    [value].flat().flatMap((one) => (typeof one === 'string' && one ? [[key, one] as const] : [])),
  );
  const values = entries.map(([, value]) => value);
  const isLink = ([key, value]: readonly string[]): boolean =>
    /^(?:href|link|to)$/i.test(key ?? '') ||
    (address.test(value ?? '') && !imageFile.test(value ?? ''));
  const images = entries.filter((entry) => imageFile.test(entry[1]) && !isLink(entry));
  const media = values.find((value) => mediaFile.test(value));
  const link = entries.find((entry) => isLink(entry) && entry[1] !== media)?.[1];
  const words = entries
    .filter((entry) => !images.includes(entry) && !isLink(entry) && entry[1] !== media)
    .filter(
      ([key, value]) => textKeys.test(key) || (!styleKeys.test(key) && /\S \S|[^ -~]/.test(value)),
    )
    .map(([, value]) => value)
    .join(' — ');

  const text = inner.trim();
  if (media) return block(paragraphs(player(media), words, text));
  if (images.length > 0) {
    const alt = String(args.alt ?? '');
    const figures = images.map(([, src], at) =>
      figure({ src, alt, link, caption: at ? '' : words }),
    );
    return { text: paragraphs(...figures, text), isBlock: Boolean(words || text || images[1]) };
  }
  const isShort = !inner.includes('\n');
  if (link) {
    const label = (isShort && text) || words || link;
    const linked = `[${label}](${destination(link)})`;
    const kept = /^https?:/.test(link) ? [link] : [];
    return { ...(isShort ? inline(linked) : block(paragraphs(linked, text))), kept };
  }
  const kept = /[[<&$:]/.test(words) ? [] : [words];
  if (isShort) return { ...inline([words, text].filter(Boolean).join(': ')), kept };
  return { ...block(paragraphs(words && `**${words}**`, text)), kept };
}

/** Whether Markdown might read a text as more than its words. */
export function hasMarks(text: string): boolean {
  return /[*_`[<]/.test(text);
}

/** An image. Its caption is a title if it is plain text, and otherwise a line below it. */
export function figure(parts: {
  src: string;
  alt?: string;
  link?: string;
  caption?: string;
}): string {
  const { src: url, alt, link, caption = '' } = parts;
  const isPlain = !hasMarks(caption);
  const image: PhrasingContent = { type: 'image', url, alt, title: isPlain ? caption : '' };
  const node: PhrasingContent = link ? { type: 'link', url: link, children: [image] } : image;
  const below = isPlain ? '' : `@@Caption: ${caption.replace(/\s*\n\s*/g, ' ')}`;
  return paragraphs(toMarkdown(node).trim(), below);
}

/** The type of callout that a shortcode stands for, if it is named as such boxes are. */
export function calloutTypeOf(name: string, args: Args): string | undefined {
  const own = name.split(/[-_/]/);
  if (!own.some((word) => calloutNames.test(word) || calloutTypes.test(word))) return undefined;
  const type = [...Object.values(args), ...own].find((word) => calloutTypes.test(String(word)));
  return String(type ?? 'note')
    .toLowerCase()
    .replace(/^warn$/, 'warning');
}

export function calloutOf(name: string, args: Args, inner: string): Replacement | undefined {
  const type = calloutTypeOf(name, args);
  if (!type) return undefined;
  const title = args.title ?? args.header ?? args[calloutTypes.test(String(args[1])) ? 2 : 1];
  const own = String(title).toLowerCase() === type ? '' : title;
  const lines = [`[!${type.toUpperCase()}] ${own ?? ''}`, ...inner.trim().split('\n')];
  return block(lines.map((line, at) => (line && at ? `> ${line}` : `> ${line}`.trim())).join('\n'));
}

function player(src: string): string {
  const tag = mediaFile.exec(src)?.[1] ? 'video' : 'audio';
  return `<${tag} src="${escapeHtml(src)}" controls></${tag}>`;
}

/** A URL as it can stand between a link's brackets. */
export function destination(url: string): string {
  return url.replace(/[\s()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function paragraphs(...texts: string[]): string {
  return texts.filter(Boolean).join('\n\n');
}
