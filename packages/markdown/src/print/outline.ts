/**
 * Finds the elements in HTML that we printed ourselves, with or without its gaps. There every
 * element is closed and every value is in double quotes, so this needs no HTML parser, and what is
 * not changed keeps its bytes.
 */

/** An element as it was printed. */
export interface Tag {
  name: string;
  /** All that stands between its name and `>`. */
  attributes: string;
  children: Outline;
  /** Its end tag, if it has one. */
  end: string;
}

/** Elements, and the text and comments between them. */
export type Outline = (Tag | string)[];

const token = /<!--.*?-->|<(\/?)([a-z][^\s\0/>]*)([^">]*(?:"[^"]*"[^">]*)*)>/gs;
const voids = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** The content of these is kept as one text, since it holds no prose. */
const opaque = /^(?:code|iframe|math|noscript|script|style|svg|template|textarea|title|xmp)$/;

export function readOutline(html: string): Outline {
  const root: Tag = { name: '', attributes: '', children: [], end: '' };
  const open = [root];
  const tokens = new RegExp(token);
  let done = 0;

  for (let match = tokens.exec(html); match; match = tokens.exec(html)) {
    const [text, slash, name, attributes = ''] = match;
    const { children } = open.at(-1) as Tag;
    if (match.index > done) children.push(html.slice(done, match.index));
    done = tokens.lastIndex;
    const closed = slash ? open.findLastIndex((tag) => tag.name === name) : -1;
    if (closed > 0) {
      (open.splice(closed)[0] as Tag).end = text;
    } else if (slash || !name) {
      children.push(text);
    } else {
      const tag: Tag = { name, attributes, children: [], end: '' };
      children.push(tag);
      if (!voids.test(name)) open.push(tag);
      if (opaque.test(name)) tokens.lastIndex = Math.max(done, html.indexOf(`</${name}>`, done));
    }
  }
  if (done < html.length) open.at(-1)?.children.push(html.slice(done));
  return root.children;
}

export function printOutline(outline: Outline): string {
  let html = '';
  for (const node of outline) {
    html += typeof node === 'string' ? node : printTag(node, printOutline(node.children));
  }
  return html;
}

/** An element's tags around other content. */
export function printTag({ name, attributes, end }: Tag, content: string): string {
  return `<${name}${attributes}>${content}${end}`;
}

/** All the elements of an outline, each before those in it. */
export function tagsIn(outline: Outline): Tag[] {
  return outline.flatMap((node) =>
    typeof node === 'string' ? [] : [node, ...tagsIn(node.children)],
  );
}

/** An element's attributes by name, with their values still escaped. */
export function readAttributes({ attributes }: Tag): Map<string, string> {
  const found = attributes.matchAll(/([^\s="]+)(?:="([^"]*)")?/g);
  return new Map(Array.from(found, ([, name = '', value = '']) => [name, value]));
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

export function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot));/gi, (all, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (entities[name] ?? all),
  );
}

export function textIn(html: string): string {
  return unescapeHtml(html.replace(token, ''));
}

/** The HTML of each line, without its line end. An element that spans lines is cut into one for each. */
export function linesIn(outline: Outline): string[] {
  const lines = [''];
  for (const node of outline) {
    const [first, ...rest] = typeof node === 'string' ? node.split('\n') : linesOfTag(node);
    lines[lines.length - 1] += first as string;
    for (const line of rest) lines.push(line);
  }
  return lines;
}

function linesOfTag(tag: Tag): string[] {
  const lines = linesIn(tag.children);
  return lines.map((line, index) =>
    line === '' && index > 0 && index === lines.length - 1 ? '' : printTag(tag, line),
  );
}
