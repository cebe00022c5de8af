import type { Place, Problem } from '@stampwork/problems';
import type { Element, Parents, Root, RootContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { FieldContext } from './fields/context.js';
import { element } from './nodes.js';
import { adaptScribereElement } from './scribere.js';
import { addAssetVersion } from './templates/asset-versions.js';
import type { FieldNames } from './templates/field-names.js';
import { linksIn, type TemplateLink } from './templates/links.js';
import { likelyMistakes } from './templates/mistakes.js';
import { translateElement } from './templates/translate.js';

export type { TemplateLink };

export const headPartial = 'meta/head';

export interface PrepareContext extends FieldContext {
  /** Whether what `<!-- meta:head -->` stands for has a `<title>`. */
  headHasTitle: boolean;
  fieldNames: FieldNames;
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
  const { archive, languageSite, wording, headHasTitle, fieldNames } = context;
  const { settings } = archive;
  const facts: TemplateFacts = { links: [], problems: [] };

  function prepareElement(node: Element): void {
    const place: Place = {
      file,
      line: node.position?.start.line,
      column: node.position?.start.column,
    };
    translateElement(node, wording.translate);
    facts.links.push(...linksIn(node, place));
    for (const mistake of likelyMistakes(node, fieldNames)) {
      facts.problems.push({ ...mistake, ...place });
    }
    if (settings.versionAssets) addAssetVersion(node, context);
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
        return [{ ...element('template', { dataPartial: headPartial }), position: node.position }];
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
