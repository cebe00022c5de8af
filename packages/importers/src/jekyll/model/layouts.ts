/** The old layouts are left behind. These functions find what they showed that was a page's own. */

import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { matches, select, selectAll } from 'hast-util-select';
import { toHtml } from 'hast-util-to-html';
import { toString as plainText } from 'hast-util-to-string';
import { replaceElements } from '../../html/tree.js';
import { themesWithSubtitles } from '../../markdown/site/theme.js';
import { isTable, textOf } from '../../markdown/site/values.js';
import type { Render, Rendered } from '../liquid/engine.js';
import { isPost, type JekyllDocument, layoutChain, layoutPath } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';

/** What a document's layouts made of its frontmatter. */
export interface ShownFields {
  title: boolean;
  description: boolean;
  /** The HTML of the images and players that it named. */
  media: string[];
  /** Where they sent the reader at once. */
  redirect?: string;
}

export function createLayoutReader(
  site: JekyllSite,
  render: Render,
): (document: JekyllDocument) => ShownFields {
  // Documents with the same layout and keys are shown alike, so most need no rendering.
  const known = new Map<string, ShownFields>();

  return (document) => {
    const layout = textOf(document.data.layout) ?? '';
    const values = leavesOf(document.own);
    const shape = [layout, ...new Set(values.map(({ key }) => key))].join();
    const shown = known.get(shape) ?? read(document, layout, values);
    if (shown.media.length === 0 && !shown.redirect) known.set(shape, shown);
    return shown;
  };

  function read(document: JekyllDocument, name: string, values: Leaf[]): ShownFields {
    const chain = layoutChain(name, site);
    // The layout is in a theme's gem, and not in the source. Nearly all such layouts show the title.
    if (chain.length === 0) {
      const theme = textOf(site.config.values.theme ?? site.config.values.remote_theme) ?? '';
      const description = isPost(document) && themesWithSubtitles.test(theme);
      return { title: !!document.collection || name === 'page', description, media: [] };
    }
    const trees = chain.map((layout) =>
      fromHtml(render(document, { layout, withoutPosts: true }).text),
    );
    const all = (selector: string): Element[] => trees.flatMap((one) => selectAll(selector, one));
    const shows = (selector: string, value: unknown): boolean => {
      const wanted = lettersOf(textOf(value)?.replace(/<[^<>]*>/g, '') ?? '');
      return wanted !== '' && all(selector).some((one) => lettersOf(plainText(one)) === wanted);
    };
    const addresses = values.filter(({ key, text }) => text.length > 5 && !usualKey.test(key));
    const isNamed = ({ properties: { src } }: Element): boolean =>
      addresses.some(({ text }) => String(src).includes(text) && /[\d./A-Z]/.test(text));
    const media = all('img, iframe, audio, video').filter((one) =>
      selectAll('[src]', one).some(isNamed),
    );
    const [refresh] = all('meta[http-equiv=refresh i]:not(noscript *)');
    return {
      title: shows('body *', document.data.title),
      description: shows('body *', document.own?.description),
      media: [...new Map(media.map((one) => [one.properties.src, toHtml(one)])).values()],
      redirect: /^\s*\d+\s*;\s*url=["']?([^"']+)/i.exec(String(refresh?.properties.content))?.[1],
    };
  }
}

/** Keys that name no picture, though their values turn up in the addresses of buttons and avatars. */
const usualKey = /^\.(?:title|permalink|slug|date|layout|tags?|categor|author|redirect_from)/;

/** A value in frontmatter, and the keys that lead to it. */
interface Leaf {
  key: string;
  text: string;
}

function leavesOf(value: unknown, key = ''): Leaf[] {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, key));
  if (isTable(value)) {
    return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, `${key}.${name}`));
  }
  return value ? [{ key, text: String(value) }] : [];
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '');
}

/** The text of a page whose body is empty, taken from its layout if no page with a body uses that layout. */
export function renderLayoutAsBody(
  document: JekyllDocument,
  site: JekyllSite,
  render: Render,
): Rendered | undefined {
  const { layout: name } = document.data;
  const layout = layoutPath(textOf(name) ?? '', site);
  const isShared = site.documents.some(({ data, body }) => data.layout === name && body.trim());
  if (!layout || isShared) return undefined;
  const rendered = render(document, { layout });
  const tree = fromHtml(rendered.text);
  replaceElements(tree, (one) => (matches('nav, footer, script, style', one) ? [] : undefined));
  const { children = [] } = select('main', tree) ?? select('body', tree) ?? {};
  return rendered.problems.length > 0 ? undefined : { ...rendered, text: toHtml(children) };
}
