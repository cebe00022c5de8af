import { didYouMean, type Place, type Problem } from '@stampwork/problems';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import type { Element, Parents, Root } from 'hast';
import { select } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { find, html } from 'property-information';
import { hasScheme } from './linker.js';
import { adaptScribereElement } from './scribere.js';

export const headPartial = 'meta/head';

/** A URL within the site that a template spells out. */
export interface TemplateLink {
  url: string;
  isImage: boolean;
  place: Place;
}

export interface Preparation {
  say(phrase: string): string;
  archiveUrl: string | undefined;
  /** These are filled in. */
  problems: Problem[];
  links: TemplateLink[];
  titles: Map<string | undefined, string>;
}

/** Turns what Stampwork adds to templates into plain slots, and notes what later stages need. */
export function prepareTemplate(
  tree: Root,
  file: string | undefined,
  preparation: Preparation,
): void {
  function visit(parent: Parents): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'comment' && node.value.trim() === 'meta:head') {
        const properties = { dataPartial: headPartial };
        parent.children[index] = {
          type: 'element',
          tagName: 'template',
          properties,
          children: [],
          position: node.position,
        };
      }
      if (node.type !== 'element') continue;
      translate(node, preparation.say);
      const place = { file, line: node.position?.start.line, column: node.position?.start.column };
      noteLinks(node, place, preparation.links);
      checkLoading(node, place, preparation.problems);
      adaptScribereElement(node, preparation.archiveUrl);
      visit(node.content ?? node);
    }
    const heading = parent.type === 'root' && !preparation.titles.has(file) && select('h1', parent);
    if (heading && toText(heading).trim())
      preparation.titles.set(file, toText(heading).replace(/\s+/g, ' ').trim());
  }
  visit(tree);
}

/** `data-translate` looks up an element's own text; with a value, the attributes that it names. */
function translate(node: Element, say: Preparation['say']): void {
  const { dataTranslate, ...properties } = node.properties;
  if (dataTranslate === undefined) return;
  node.properties = properties;
  const names = String(dataTranslate).match(/\S+/g);
  for (const { property } of names?.map((name) => find(html, name)) ?? []) {
    if (typeof properties[property] === 'string') properties[property] = say(properties[property]);
  }
  for (const child of names ? [] : node.children) {
    if (child.type === 'text')
      child.value = child.value.replace(/\S(?:.*\S)?/s, (text) => say(text.replace(/\s+/g, ' ')));
  }
}

function noteLinks({ tagName, properties }: Element, place: Place, links: TemplateLink[]): void {
  const attributes = new Map(
    Object.entries(properties).map(([key, value]) => [find(html, key).attribute, value]),
  );
  for (const [name, value] of attributes) {
    const isPlaceholder = ['data-field-', 'data-format-', 'data-'].some((prefix) =>
      attributes.has(prefix + name),
    );
    if (isPlaceholder) continue;
    rewriteUrls(tagName, name, Array.isArray(value) ? value.join(', ') : String(value), (url) => {
      if (url !== '' && !hasScheme.test(url))
        links.push({ url, isImage: tagName === 'img' && name === 'src', place });
      return url;
    });
  }
}

function checkLoading({ tagName, properties }: Element, place: Place, problems: Problem[]): void {
  const known = ['lazy', 'responsive'];
  for (const word of tagName === 'template'
    ? (properties.dataImages?.toString().match(/\S+/g) ?? [])
    : []) {
    const message = `\`data-images\` cannot be \`${word}\`. ${didYouMean(word, known)}`;
    if (!known.includes(word)) problems.push({ severity: 'error', ...place, message });
  }
}
