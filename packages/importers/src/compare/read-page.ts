import { Parser } from 'htmlparser2';

/** An element, as far as it tells where on a page something stands. */
export interface Region {
  parent: Region | undefined;
  tag: string;
  /** Its classes and, unless it is a heading, its id. */
  names: string;
}

/** A paragraph, or any other run of text between two block boundaries. */
export interface Block {
  region: Region;
  text: string;
  /** The text that is not code, and the text that is not a link. */
  prose: string;
  unlinked: string;
}

export interface Reference {
  region: Region;
  kind: 'image' | 'embed' | 'link';
  url: string;
}

/** What a reader gets from an HTML page. */
export interface Page {
  language: string;
  description: string;
  /** Where it leads, if it is only a redirect. */
  redirect: string | undefined;
  hasMath: boolean;
  blocks: Block[];
  references: Reference[];
  /** `block` is the index of the block that the id stands at or before. */
  anchors: { region: Region; id: string; block: number }[];
}

const inline = new Set(
  'a abbr acronym b bdi bdo big cite code data del dfn em font i img ins kbd label mark q s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
const unseen = /^(?:script|style|template|title|svg|math|select|textarea|iframe|noscript|rp)$/;
/** Line numbers, typeset maths, and the marks beside headings and footnotes. */
const ornament =
  /(?:^|\s)(?:gutter|lineno|linenos|line-numbers-rows|lnt?|katex|sr-only|screen-reader-text|visually-hidden|headerlink|footnote-ref|footnote-backref|reversefootnote)(?:\s|$)/;
const code = /^(?:code|pre|kbd|samp|tt)$/;
const embeds = /^(?:iframe|video|audio|embed)$/;

export const headingTag = /^h[1-6]$/;

/** Reads a page in one pass. A tree of each would take several times as long on a large site. */
export function readPage(html: string): Page {
  const page: Page = {
    language: '',
    description: '',
    redirect: undefined,
    hasMath: false,
    blocks: [],
    references: [],
    anchors: [],
  };
  const top = { isUnseen: false, isCode: false, isLink: false };
  const root: Region = { parent: undefined, tag: '', names: '' };
  const open = [{ ...top, region: root }];
  const current = (): (typeof open)[number] => open.at(-1) ?? { ...top, region: root };
  let block: Block | undefined;

  function onopentag(tag: string, attributes: Record<string, string>): void {
    const outer = current();
    const { id, href, class: classes = '' } = attributes;
    const isBlock = !inline.has(tag) && tag !== 'br';
    const names = headingTag.test(tag) || !id ? classes : `${classes} ${id}`;
    const region = isBlock ? { parent: outer.region, tag, names } : outer.region;
    const isNoteMark = tag === 'a' && /^#(?:user-content-)?fn/.test(href ?? '');
    if (isBlock) block = undefined;
    if (tag === 'br') ontext(' ');
    if (tag === 'math') page.hasMath = true;
    if (tag === 'html') page.language = attributes.lang ?? '';
    if (tag === 'meta') readMeta(attributes, region);

    const anchor = id ?? (tag === 'a' ? attributes.name : undefined);
    const at = page.blocks.length - (block ? 1 : 0);
    if (anchor) page.anchors.push({ region, id: anchor, block: at });
    const reference = referenceOf(tag, attributes, outer.region.tag);
    if (reference) page.references.push({ ...reference, region });

    open.push({
      region,
      isUnseen: outer.isUnseen || isNoteMark || unseen.test(tag) || ornament.test(classes),
      isCode: outer.isCode || code.test(tag),
      isLink: outer.isLink || (tag === 'a' && href !== undefined),
    });
  }

  function readMeta(attributes: Record<string, string>, region: Region): void {
    const { name, property, content = '' } = attributes;
    if (name === 'description') page.description = content;
    if (property === 'og:image') page.references.push({ region, kind: 'image', url: content });
    if (attributes['http-equiv']?.toLowerCase() !== 'refresh') return;
    if (!current().isUnseen) page.redirect = /url\s*=\s*['"]?([^'"]+)/i.exec(content)?.[1];
  }

  function ontext(text: string): void {
    const { region, isUnseen, isCode, isLink } = current();
    if (isUnseen || (!block && text.trim() === '')) return;
    if (!block) {
      block = { region, text: '', prose: '', unlinked: '' };
      page.blocks.push(block);
    }
    block.text += text;
    block.prose += isCode ? ' ' : text;
    block.unlinked += isLink ? ' ' : text;
  }

  function onclosetag(tag: string): void {
    open.pop();
    if (!inline.has(tag) && tag !== 'br') block = undefined;
  }

  new Parser({ onopentag, ontext, onclosetag }).end(html);
  return page;
}

function referenceOf(
  tag: string,
  attributes: Record<string, string>,
  parentTag: string,
): Omit<Reference, 'region'> | undefined {
  // Scripts that load images lazily keep the real address in `data-src`.
  const url = (tag === 'a' ? attributes.href : (attributes['data-src'] ?? attributes.src))?.trim();
  if (!url || url.startsWith('data:')) return undefined;
  if (tag === 'a') return { kind: 'link', url };
  if (tag === 'img') return { kind: 'image', url };
  return embeds.test(tag === 'source' ? parentTag : tag) ? { kind: 'embed', url } : undefined;
}
