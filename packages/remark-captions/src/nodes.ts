import type { Code, Parent, PhrasingContent, RootContent } from 'mdast';
// This declares `hName` and `hProperties`, through which the nodes below become elements.
import type {} from 'mdast-util-to-hast';

export interface Figure extends Parent {
  type: 'figure';
  children: [Code | PhrasingContent, FigureCaption];
}

export interface FigureCaption extends Parent {
  type: 'figureCaption';
  children: PhrasingContent[];
}

export interface Fold extends Parent {
  type: 'fold';
  children: [FoldLabel, ...RootContent[]];
}

export interface FoldLabel extends Parent {
  type: 'foldLabel';
  children: PhrasingContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    figure: Figure;
    fold: Fold;
  }
  interface RootContentMap {
    figure: Figure;
    figureCaption: FigureCaption;
    fold: Fold;
    foldLabel: FoldLabel;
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
    children: [
      subject,
      { type: 'figureCaption', data: { hName: 'figcaption' }, children: caption },
    ],
    position: subject.position,
  };
}

export function fold(label: PhrasingContent[]): Fold {
  return {
    type: 'fold',
    data: { hName: 'details', hProperties: { className: ['article-fold'] } },
    children: [{ type: 'foldLabel', data: { hName: 'summary' }, children: label }],
  };
}
