import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { embed } from '../html/embeds.js';
import { parseHtml, plainText } from '../html/tree.js';
import type { Blog, Item } from './blog.js';

interface Call {
  name: string;
  /** Named arguments, and the others by their position. */
  values: Record<string, string>;
  inner: string;
}

export interface ShortcodeContext {
  blog: Blog;
  item: Item;
  /** Is told of each shortcode or block that only WordPress can show. */
  leftOut(markup: string): void;
}

type Render = (call: Call, context: ShortcodeContext) => ElementContent[] | Element | undefined;

const languages = 'bash c cpp csharp css html java javascript js php python ruby sql xml'.split(
  ' ',
);

/** The shortcodes of WordPress itself, of WordPress.com and of its usual highlighter. */
const known = new Map<string, Render>([
  ['caption', caption],
  ['wp_caption', caption],
  ['gallery', gallery],
  ['slideshow', gallery],
  ['playlist', (call, context) => attached(call, context).map(({ fileUrl }) => media(fileUrl))],
  ['audio', player],
  ['video', player],
  ...'embed youtube tweet gist soundcloud instagram'
    .split(' ')
    .map((name) => [name, embedded] as const),
  [
    'vimeo',
    (call) => embed(addressIn(call) ?? `https://vimeo.com/${call.values.id ?? call.values[0]}`),
  ],
  ['wpvideo', ({ values }) => embed(`https://videopress.com/v/${values[0]}`)],
  ['latex', ({ inner }) => h('inline-math', plainText(inner))],
  ...['code', 'sourcecode', ...languages].map((name) => [name, listing] as const),
]);

/** Code, which is passed over, or the opening tag of a shortcode. */
const opening =
  /<(pre|code|script|style)\b.*?<\/\1>|<!--.*?-->|(\[?)\[([a-z][\w-]*)((?:[\s=/][^[\]]*)?)\](\]?)/gis;

/** Replaces shortcodes with plain HTML. Of a plugin's, only the text and the address are kept. */
export function expandShortcodes(html: string, context: ShortcodeContext): string {
  const pattern = new RegExp(opening);
  let result = '';
  let copied = 0;
  for (let match = pattern.exec(html); match; match = pattern.exec(html)) {
    const [tag, , before, name, typed = '', after] = match;
    if (!name) continue;
    const closing = `[/${name}]`;
    const end = closingIndex(html, pattern.lastIndex, name);
    const render = known.get(name);
    // Brackets are common in prose, as in `[sic]`, and `[c]` is only a listing if it is closed.
    const isCall =
      end !== -1 || (render ? render !== listing : /^(?:\s+[\w-]+)?=[^<]+$/.test(typed));
    if (!isCall) continue;

    result += html.slice(copied, match.index);
    if (before && after) {
      result += tag.slice(1, -1);
    } else {
      const inner = end === -1 ? '' : html.slice(pattern.lastIndex - (after?.length ?? 0), end);
      const call = { name, values: readValues(typed), inner };
      const nodes = render?.(call, context);
      result +=
        before + (nodes ? toHtml(nodes) : fallback(call, context)) + (end === -1 ? after : '');
      if (end !== -1) pattern.lastIndex = end + closing.length;
    }
    copied = pattern.lastIndex;
  }
  return result + html.slice(copied);
}

/** Where a shortcode closes, unless another of its name opens first. */
function closingIndex(html: string, from: number, name: string): number {
  const end = html.indexOf(`[/${name}]`, from);
  const isPlayer = name === 'audio' || name === 'video' || name === 'gallery';
  return isPlayer && end !== -1 && html.slice(from, end).includes(`[${name}`) ? -1 : end;
}

function readValues(typed: string): Call['values'] {
  const values: Call['values'] = {};
  let position = 0;
  const text = typed.replace(/^=|\/$/g, '').replace(/&quot;|&#822[01];|[“”″]/g, '"');
  for (const [, key, double, single, bare] of text.matchAll(
    /(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|(\S+))/g,
  )) {
    values[key?.toLowerCase() ?? position++] = double ?? single ?? bare ?? '';
  }
  return values;
}

function addressIn({ values, inner }: Call): string | undefined {
  const texts = [inner, ...Object.values(values)].map(plainText);
  return texts.find((text) => /^https?:\/\/\S+$/.test(text));
}

function fallback(call: Call, context: ShortcodeContext): string {
  context.leftOut(`[${call.name}]`);
  const { title, text, label, caption: note } = call.values;
  const words = [title ?? text ?? label ?? note, expandShortcodes(call.inner, context)].filter(
    Boolean,
  );
  const href = addressIn({ ...call, inner: '' });
  if (!href) return words.join('\n\n');
  if (/\.(?:jpe?g|png|gif|webp)$/i.test(href))
    return [toHtml(h('img', { src: href })), ...words].join('\n\n');
  const isLabel = words.length === 1 && !/<a\b|\n/.test(words.join());
  const link = toHtml(h('a', { href }, isLabel ? nodesOf(words.join()) : href));
  return isLabel ? link : [...words, link].join('\n\n');
}

function nodesOf(html: string): ElementContent[] {
  return parseHtml(html).children as ElementContent[];
}

function caption({ values, inner }: Call, context: ShortcodeContext): Element {
  const html = expandShortcodes(inner, context).trim();
  const [image = ''] = /^(?:<a [^>]+>\s*)?<img [^>]+>(?:\s*<\/a>)?/i.exec(html) ?? [];
  const [subject, text] =
    values.caption || !image ? [html, values.caption] : [image, html.slice(image.length)];
  return h('figure', nodesOf(subject), h('figcaption', nodesOf(text?.trim() ?? '')));
}

/** The attachments that a call names, or else those of its post. */
function attached({ values }: Call, { blog, item, leftOut }: ShortcodeContext): Item[] {
  const ids = (values.ids ?? values.include)?.match(/\d+/g);
  const excluded: string[] = values.exclude?.match(/\d+/g) ?? [];
  const items = ids
    ? ids.flatMap((id) => blog.byId.get(id) ?? [])
    : (blog.byParent.get(values.id ?? item.id) ?? []).toSorted(
        (a, b) => a.order - b.order || Number(a.id) - Number(b.id),
      );
  const files = items.filter(({ id, fileUrl }) => fileUrl && !excluded.includes(id));
  if (files.length < (ids?.length ?? 1)) leftOut('gallery files that the export lacks');
  return files;
}

function gallery(call: Call, context: ShortcodeContext): Element[] {
  const images = attached(call, context).filter(
    ({ fileUrl }) => !/\.(?:mp[34]|m4[av]|mov|pdf|zip)$/i.test(fileUrl),
  );
  return images.map(({ fileUrl, excerpt, meta }) => {
    const image = h('img', { src: fileUrl, alt: meta._wp_attachment_image_alt?.[0] ?? '' });
    return h('figure', image, h('figcaption', nodesOf(excerpt)));
  });
}

function media(
  src: string,
  tag = /\.(?:mp3|m4a|og[ga]|wav|flac)$/i.test(src) ? 'audio' : 'video',
): Element {
  return h(tag, { src, controls: true, preload: 'none' });
}

function player(call: Call): Element | undefined {
  const address = addressIn({ ...call, values: { ...call.values, poster: '' } });
  if (!address) return undefined;
  return /\.\w{3,4}(?:\?|$)/.test(address) ? media(address, call.name) : embed(address);
}

function embedded(call: Call): Element | undefined {
  const address = addressIn(call);
  return address ? h('p', embed(address)) : undefined;
}

/** The editor stores a listing with its `<` and `&` escaped, or as typed. */
function listing({ name, values, inner }: Call): Element {
  const language = values.language ?? values.lang ?? (languages.includes(name) ? name : undefined);
  const text = inner.includes('<')
    ? inner
    : (nodesOf(`<textarea>${inner}</textarea>`)[0] as Element).children;
  const code = typeof text === 'string' ? text.replace(/^\n/, '') : text;
  return h('pre', h('code', { class: language && `language-${language}` }, code));
}
