import type { Place } from '@stampwork/problems';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import { hasScheme } from '@stampwork/routes';
import type { Element } from 'hast';
import { find, html } from 'property-information';

/** A URL within the site that a template spells out. */
export interface TemplateLink {
  url: string;
  isImage: boolean;
  place: Place;
}

/** An attribute is only a placeholder if the element has its name with one of these prefixes too. */
const replacingPrefixes = ['data-field-', 'data-format-', 'data-'];

/** The URLs within the site that an element's attributes spell out. */
export function linksIn({ tagName, properties }: Element, place: Place): TemplateLink[] {
  const links: TemplateLink[] = [];
  const attributes = new Map(
    Object.entries(properties).map(([key, value]) => [find(html, key).attribute, value]),
  );
  for (const [name, value] of attributes) {
    if (replacingPrefixes.some((prefix) => attributes.has(prefix + name))) continue;
    const text = Array.isArray(value) ? value.join(name === 'ping' ? ' ' : ', ') : String(value);
    const isImage = tagName === 'img' && name === 'src';
    rewriteUrls(tagName, name, text, (url) => {
      if (url !== '' && !hasScheme.test(url)) links.push({ url, isImage, place });
      return url;
    });
  }
  return links;
}
