import { type FieldContext, translateElement } from '@stampwork/fields';
import type { TemplateLink } from '@stampwork/links';
import type { Place, Problem } from '@stampwork/problems';
import { rewriteUrls } from '@stampwork/rehype-asset-urls';
import type { Site } from '@stampwork/site';
import { isRootPath } from '@stampwork/urls';
import type { Element, Parents, Root, RootContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { find, html } from 'property-information';
import type { FindMistakes } from './mistakes.js';
import { adaptScribereElement } from './scribere.js';

export const headPartial = 'meta/head';

export interface PrepareContext extends FieldContext {
  /** Whether what `<!-- meta:head -->` stands for has a `<title>`. */
  headHasTitle: boolean;
  findMistakes: FindMistakes;
}

/** What later stages need to know of a template. */
export interface TemplateFacts {
  /** The text of its first `<h1>`, or of a `<title>` that gave way to the head's. */
  title?: string;
  links: TemplateLink[];
  problems: Problem[];
}

/** Rewrites a parsed template in place, so that all that Stampwork adds to templates is plain slots. */
export function prepareTemplate(
  tree: Root,
  file: string | undefined,
  context: PrepareContext,
): TemplateFacts {
  const { site, languageSite, wording, headHasTitle, findMistakes } = context;
  const { settings } = site;
  const facts: TemplateFacts = { links: [], problems: [] };

  function prepareElement(node: Element): void {
    const place: Place = {
      file,
      line: node.position?.start.line,
      column: node.position?.start.column,
    };
    translateElement(node, wording.translate);
    facts.links.push(...linksIn(node, place, site));
    facts.problems.push(...findMistakes(node, place));
    if (settings.versionAssets) addAssetVersion(node, site);
    adaptScribereElement(node, languageSite.archive.url);
  }

  function visit(parent: Parents): void {
    const hasHead = parent.children.some(isHeadComment);
    if (hasHead && settings.meta && !headHasTitle && !parent.children.some(isTitle)) {
      facts.problems.push({
        severity: 'info',
        rule: 'no-title-tag',
        ...settings.placeOf('meta'),
        message:
          '`meta` has no title, so a page whose template has none either, as in the theme, gets no `<title>`. Add `{"tag": "title", "valueKey": "page-title"}`.',
      });
    }
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (isHeadComment(node)) {
        const properties = { dataPartial: headPartial };
        return [
          {
            type: 'element',
            tagName: 'template',
            properties,
            children: [],
            position: node.position,
          },
        ];
      }
      if (node.type !== 'element') return [node];
      prepareElement(node);
      visit(node.content ?? node);
      // A page may have only one `<title>`, so this one just lends its text to the head's.
      const givesWay = isTitle(node) && hasHead && headHasTitle;
      if (givesWay || node.tagName === 'h1') {
        facts.title ||= toText(node).replace(/\s+/g, ' ').trim() || undefined;
      }
      return givesWay ? [] : [node];
    });
  }

  visit(tree);
  return facts;
}

function isHeadComment(node: RootContent): boolean {
  return node.type === 'comment' && node.value.trim() === 'meta:head';
}

function isTitle(node: RootContent): boolean {
  return node.type === 'element' && node.tagName === 'title';
}

/** An attribute is only a placeholder if the element has its name with one of these prefixes too. */
const replacingPrefixes = ['data-field-', 'data-format-', 'data-'];

/** The URLs from the site's root that an element's attributes spell out. */
function linksIn({ tagName, properties }: Element, place: Place, site: Site): TemplateLink[] {
  const links: TemplateLink[] = [];
  const attributes = new Map(
    Object.entries(properties).map(([key, value]) => [find(html, key).attribute, value]),
  );
  for (const [name, value] of attributes) {
    if (replacingPrefixes.some((prefix) => attributes.has(prefix + name))) continue;
    const text = Array.isArray(value) ? value.join(name === 'ping' ? ' ' : ', ') : String(value);
    const isImage = tagName === 'img' && name === 'src';
    rewriteUrls(tagName, name, text, (url) => {
      if (isRootPath(url)) links.push({ url: site.withoutBase(url), typed: url, isImage, place });
      return url;
    });
  }
  return links;
}

/** The attribute by which each element names a style sheet or a script. */
const assetAttributes = new Map([
  ['link', 'href'],
  ['script', 'src'],
]);

const versionLength = 10;

/** Adds `?v=HASH` to the URL of a local style sheet or script, unless it has a query already. */
function addAssetVersion({ tagName, properties }: Element, site: Site): void {
  const name = assetAttributes.get(tagName);
  const url = name && properties[name];
  if (!name || typeof url !== 'string') return;
  if (!isRootPath(url) || !/^[^?#]*\.(?:css|m?js)$/i.test(url)) return;
  const route = site.find(site.withoutBase(url));
  if (route?.type !== 'copy') return;
  const hash = site.hashOf(route.source.path).slice(0, versionLength);
  properties[name] = `${url}?v=${encodeURIComponent(hash)}`;
}
