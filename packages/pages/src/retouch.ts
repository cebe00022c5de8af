import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import { Parser } from 'htmlparser2';

/** A start tag. Change it in place; an attribute set to `undefined` is removed. */
export interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
}

/**
 * Changes start tags in HTML that was serialized from a tree, and leaves every other byte alone.
 * It takes a small part of the time that building the tree again would.
 */
export function retouch(html: string, visit: (tag: Tag) => void): string {
  let result = '';
  let copied = 0;
  let renamed: { from: string; to: string } | undefined;

  function replace(text: string): void {
    result += html.slice(copied, parser.startIndex) + text;
    copied = parser.endIndex + 1;
  }

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes, isImplied) {
        if (isImplied) return;
        const tag: Tag = { name, attributes: { ...attributes } };
        visit(tag);
        if (tag.name !== name) renamed = { from: name, to: tag.name };
        if (tag.name === name && !differs(tag.attributes, attributes)) return;
        // In SVG and MathML, the slash is all that ends the element.
        replace(print(tag, html[parser.endIndex - 1] === '/'));
      },
      onclosetag(name, isImplied) {
        if (isImplied || name !== renamed?.from) return;
        replace(`</${renamed.to}>`);
        renamed = undefined;
      },
    },
    { lowerCaseTags: false, lowerCaseAttributeNames: false },
  );
  parser.end(html);
  return result + html.slice(copied);
}

/** Changes each URL of a tag. Where `map` gives nothing, the attribute is removed. */
export function mapUrls({ name, attributes }: Tag, map: (url: string) => string | undefined): void {
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    let isKept = true;
    const mapped = rewriteUrls(name, key, value, (url) => {
      const result = map(url);
      isKept &&= result !== undefined;
      return result ?? url;
    });
    attributes[key] = isKept ? mapped : undefined;
  }
}

function differs(now: Tag['attributes'], before: Tag['attributes']): boolean {
  for (const key in now) if (now[key] !== before[key]) return true;
  return false;
}

function print({ name, attributes }: Tag, closesItself: boolean): string {
  const printed = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${value.replaceAll('&', '&#x26;').replaceAll('"', '&#x22;')}"`;
  });
  return `<${name}${printed.join('')}${closesItself ? '/' : ''}>`;
}
