import type { Place, Problem } from '@stampwork/problems';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import { hasScheme } from '@stampwork/routes';
import type { Element, Parents, Root, RootContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { find, html } from 'property-information';
import { element } from './nodes.js';
import { adaptScribereElement } from './scribere.js';
import { likelyMistakes } from './template-mistakes.js';

export const headPartial = 'meta/head';

/** A URL within the site that a template spells out. */
export interface TemplateLink {
  url: string;
  isImage: boolean;
  place: Place;
}

export interface Preparation {
  translate(phrase: string): string;
  archiveUrl: string | undefined;
  headHasTitle: boolean;
  siteFields: readonly string[];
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
  const { translate, problems, links, titles, archiveUrl, headHasTitle, siteFields } = preparation;

  function noteTitle(node: Element | undefined): void {
    const title = node && toText(node).replace(/\s+/g, ' ').trim();
    if (title && !titles.has(file)) titles.set(file, title);
  }

  function visit(parent: Parents): void {
    const hasHead = parent.children.some(isHeadComment);
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (isHeadComment(node)) {
        return [{ ...element('template', { dataPartial: headPartial }), position: node.position }];
      }
      if (node.type !== 'element') return [node];
      translateElement(node, translate);
      const place = { file, line: node.position?.start.line, column: node.position?.start.column };
      noteLinks(node, place, links);
      for (const slip of likelyMistakes(node, siteFields)) problems.push({ ...slip, ...place });
      adaptScribereElement(node, archiveUrl);
      visit(node.content ?? node);
      if (node.tagName === 'h1') noteTitle(node);
      if (node.tagName !== 'title' || !hasHead || !headHasTitle) return [node];
      // A page may have only one, so this one lends its text to the head's.
      noteTitle(node);
      return [];
    });
  }
  visit(tree);
}

function isHeadComment(node: RootContent): boolean {
  return node.type === 'comment' && node.value.trim() === 'meta:head';
}

/** `data-translate` looks up an element's own text; with a value, the attributes that it names. */
function translateElement(node: Element, translate: Preparation['translate']): void {
  const { dataTranslate, ...properties } = node.properties;
  if (dataTranslate === undefined) return;
  node.properties = properties;
  const names = String(dataTranslate).match(/\S+/g);
  for (const { property } of names?.map((name) => find(html, name)) ?? []) {
    if (typeof properties[property] === 'string')
      properties[property] = translate(properties[property]);
  }
  if (names) return;
  for (const child of node.children) {
    if (child.type === 'text') {
      child.value = child.value.replace(/\S(?:.*\S)?/s, (text) =>
        translate(text.replace(/\s+/g, ' ')),
      );
    }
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
    rewriteUrls(
      tagName,
      name,
      Array.isArray(value) ? value.join(name === 'ping' ? ' ' : ', ') : String(value),
      (url) => {
        if (url !== '' && !hasScheme.test(url)) {
          links.push({ url, isImage: tagName === 'img' && name === 'src', place });
        }
        return url;
      },
    );
  }
}
