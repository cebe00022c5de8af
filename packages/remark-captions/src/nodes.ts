import type { Code, Paragraph, Parent, PhrasingContent, RootContent } from 'mdast';
// This declares `hName` and `hProperties`, through which the nodes below become elements.
import type {} from 'mdast-util-to-hast';

export interface Figure extends Parent {
  type: 'figure';
  children: [Code | PhrasingContent, Paragraph];
}

export interface Fold extends Parent {
  type: 'fold';
  children: [Paragraph, ...RootContent[]];
}

declare module 'mdast' {
  interface BlockContentMap {
    figure: Figure;
    fold: Fold;
  }
  interface RootContentMap {
    figure: Figure;
    fold: Fold;
  }
}

export function figure(
  className: string,
  subject: Code | PhrasingContent,
  caption: PhrasingContent[],
): Figure {
  return {
    type: 'figure',
    data: { hName: 'figure', hProperties: { className: [className] } },
    children: [subject, paragraph('figcaption', caption)],
    position: subject.position,
  };
}

export function fold(label: PhrasingContent[]): Fold {
  return {
    type: 'fold',
    data: { hName: 'details', hProperties: { className: ['article-fold'] } },
    children: [paragraph('summary', label)],
  };
}

/** Plugins that work on prose, such as those that curl quotes, know where a paragraph starts. */
function paragraph(hName: string, children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', data: { hName }, children };
}
