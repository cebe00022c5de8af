import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { embed } from '../html/embeds.js';
import { parseHtml, plainText } from '../html/tree.js';
import { isListing, listing, protectCode, type Values } from './code.js';
import type { BodyContext } from './context.js';
import type { Item } from './item.js';

interface Call {
  name: string;
  values: Values;
  inner: string;
}

type Render = (call: Call, context: BodyContext) => ElementContent[] | Element | undefined;

/** What comes before an id in the address of each service that WordPress.com embeds. */
const services: Record<string, string> = {
  youtube: 'https://youtu.be/',
  vimeo: 'https://vimeo.com/',
  wpvideo: 'https://videopress.com/v/',
  gist: 'https://gist.github.com/',
  tweet: 'https://twitter.com/i/status/',
};

/** The shortcodes of WordPress itself and of WordPress.com. */
const known = new Map<string, Render>([
  ['caption', caption],
  ['wp_caption', caption],
  ['gallery', gallery],
  ['slideshow', gallery],
  ['playlist', (call, context) => attached(call, context).map(({ fileUrl }) => media(fileUrl))],
  ['audio', player],
  ['video', player],
  ...['embed', 'soundcloud', 'instagram', ...Object.keys(services)].map(
    (name) => [name, embedded] as const,
  ),
  ['latex', ({ inner }) => h('inline-math', plainText(inner))],
]);

/** Code, or HTML in which brackets are text, or the opening tag of a shortcode. */
const token =
  /(?<start><(?<tag>pre|code)\b(?<attributes>[^<>]*)>)(?<code>.*?)<\/\k<tag>>|<(?<raw>script|style|textarea)\b.*?<\/\k<raw>>|<!--.*?-->|<[a-z][^<>]*>|\[(?<name>[a-z_][\w-]*)(?<typed>(?:[\s=/][^[\]]*)?)\]/gis;

/**
 * Replaces shortcodes with plain HTML, and keeps code as it was typed. WordPress only reads the
 * names that a plugin registered, which an export does not list. So brackets are text unless their
 * name is known, or they are closed, or they can be nothing else.
 */
export function expandShortcodes(html: string, context: BodyContext): string {
  const closed = new Set(Array.from(html.matchAll(/\[\/([\w-]+)\]/g), ([, name]) => name));
  const pattern = new RegExp(token);
  let result = '';
  let copied = 0;
  for (let match = pattern.exec(html); match; match = pattern.exec(html)) {
    const { start, tag = '', attributes = '', code = '', name, typed = '' } = match.groups ?? {};
    let [from, to] = [match.index, pattern.lastIndex];
    let output: string | undefined;
    if (start) output = renderCode(start, readValues(attributes), code, tag, context);
    if (name) {
      const end = closed.has(name) && !typed.endsWith('/') ? closingIndex(html, to, name) : -1;
      const call = {
        name,
        values: readValues(typed),
        inner: end === -1 ? '' : html.slice(to, end),
      };
      if (end !== -1) to = end + `[/${name}]`.length;
      const markup = html.slice(from, to);
      const isDoubled = from > copied && html[from - 1] === '[' && html[to] === ']';
      if (!isDoubled) {
        output =
          end === -1
            ? renderLone(call, markup, isAlone(html, from, to), context)
            : render(call, context);
      } else if (end !== -1 || known.has(name)) {
        [from, to, output] = [from - 1, to + 1, markup];
      }
    }
    if (output === undefined) continue;
    result += html.slice(copied, from) + output;
    copied = pattern.lastIndex = to;
  }
  return result + html.slice(copied);
}

/** Where a shortcode closes. A player needs no end, so it does not take that of a later one. */
function closingIndex(html: string, from: number, name: string): number {
  const end = html.indexOf(`[/${name}]`, from);
  const isPlayer = name === 'audio' || name === 'video' || name === 'gallery';
  return isPlayer && end !== -1 && html.slice(from, end).includes(`[${name}`) ? -1 : end;
}

/** Whether a shortcode has its line to itself, or shares it only with other shortcodes. */
function isAlone(html: string, from: number, to: number): boolean {
  const [before, after] = [html.slice(Math.max(0, from - 20), from), html.slice(to, to + 20)];
  return /(?:^|[\n\]]|<p>|<div>) *$/.test(before) && /^ *(?:$|[\n[]|<\/p>|<\/div>)/.test(after);
}

/** Within code, a shortcode is only read if it is a highlighter's and spans all of it. `[[name]]` becomes `[name]`. */
function renderCode(
  start: string,
  values: Values,
  code: string,
  tag: string,
  context: BodyContext,
): string {
  const name = /^\s*\[(\w+)[^[\]]*\].*\[\/\1\]\s*$/s.exec(code)?.[1];
  if (tag === 'pre' && name && isListing(name)) return expandShortcodes(code, context);
  const unescaped = code.replace(/\[(\[(\w+)[^[\]]*\](?:[^[]*\[\/\2\])?)\]/g, (all, inner, one) =>
    known.has(one) && !values.lang ? inner : all,
  );
  return protectCode(start, values, unescaped, tag);
}

function render(call: Call, context: BodyContext): string {
  const { name, values, inner } = call;
  const nodes = isListing(name) ? listing(name, values, inner) : known.get(name)?.(call, context);
  return nodes ? toHtml(nodes) : fallback(call, context);
}

/** A shortcode with no end tag. It gives nothing if it is text, as `[sic]` and `a[i=0]` are. */
function renderLone(
  call: Call,
  markup: string,
  isAlone: boolean,
  context: BodyContext,
): string | undefined {
  const { name, values } = call;
  const needsNothing = /^(?:gallery|slideshow|playlist)$/.test(name);
  if (known.has(name) && (needsNothing || Object.keys(values).length > 0)) {
    if (name !== 'latex') return render(call, context);
  }
  if (!/^\[[\w-]+\s+[\w-]+\s*=|\/\]$/.test(markup)) return undefined;
  // Readers never saw a plugin's arguments, which may hold an email address or a key.
  const mayBePrivate = /@|(?:key|token|secret|pass\w*)\s*=/i.test(markup);
  if (markup.includes('=') && (isAlone || mayBePrivate || addressIn(call))) {
    const output = fallback(call, context);
    if (!output) context.findings.hidden.push(markup);
    return output;
  }
  context.findings.asTyped.add(markup);
  return undefined;
}

function readValues(typed: string): Values {
  const values: Values = {};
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

/** Of a plugin's shortcode, the text and the address are kept. */
function fallback(call: Call, context: BodyContext): string {
  const { leftOut, enclosed } = context.findings;
  leftOut.add(`[${call.name}]`);
  const { title, text, label, caption: note } = call.values;
  const inner = expandShortcodes(call.inner, context);
  const shown = plainText(inner).replace(/^(.{80}).+/su, '$1…');
  if (shown) enclosed.set(shown, call.name);
  const words = [title ?? text ?? label ?? note, inner].filter(Boolean);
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

function caption({ values, inner }: Call, context: BodyContext): Element {
  const html = expandShortcodes(inner, context).trim();
  const [image = ''] = /^(?:<a [^>]+>\s*)?<img [^>]+>(?:\s*<\/a>)?/i.exec(html) ?? [];
  const [subject, text] =
    values.caption || !image ? [html, values.caption] : [image, html.slice(image.length)];
  return h('figure', nodesOf(subject), h('figcaption', nodesOf(text?.trim() ?? '')));
}

/** The attachments that a call names, or else those of its post. */
function attached({ name, values }: Call, { blog, item, findings }: BodyContext): Item[] {
  const ids = (values.ids ?? values.include)?.match(/\d+/g);
  const excluded: string[] = values.exclude?.match(/\d+/g) ?? [];
  const items = ids
    ? ids.flatMap((id) => blog.byId.get(id) ?? [])
    : (blog.byParent.get(values.id ?? item.id) ?? []).toSorted(
        (a, b) => a.order - b.order || Number(a.id) - Number(b.id),
      );
  const files = items.filter(
    ({ id, fileUrl, status }) =>
      fileUrl && !excluded.includes(id) && !/^(?:private|trash)$/.test(status),
  );
  if (files.length < (ids?.length ?? 1)) findings.leftOut.add(`[${name}]`);
  return files;
}

function gallery(call: Call, context: BodyContext): Element[] {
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
  const { name, values, inner } = call;
  const id = (values.id ?? values.tweet ?? values[0] ?? inner).trim();
  const byId = name in services && /^[\w/-]+$/.test(id) ? services[name] + id : undefined;
  const address = addressIn(call) ?? byId;
  return address ? h('p', embed(address)) : undefined;
}
