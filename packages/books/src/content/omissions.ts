import type { Problem } from '@stampwork/problems';
import type { Element, Root } from 'hast';
import { elementsIn, placeOf } from '../tree.js';
import { gistOf } from './static.js';

/** Reports what a reader of the site may see, and a book can neither hold nor link to. */
export function findOmissions(tree: Root, file: string | undefined): Problem[] {
  return elementsIn(tree).flatMap((node) => {
    const found = describeOmission(node);
    return found ? { ...found, rule: 'book-omission', file, ...placeOf(node) } : [];
  });
}

function describeOmission(node: Element): Pick<Problem, 'severity' | 'message'> | undefined {
  const { tagName, properties } = node;
  if (tagName === 'script' && !gistOf(node)) {
    const message =
      'A book runs no scripts, so it lacks whatever this one shows. A `<noscript>` can stand in for it.';
    return { severity: 'info', message };
  }
  if (tagName === 'iframe' && properties.srcDoc && !properties.src) {
    const message = 'This frame is left out of the book. Give it a `src` for the book to link to.';
    return { severity: 'warning', message };
  }
  if (tagName === 'image' && !/^data:/i.test(String(properties.href ?? properties.xLinkHref))) {
    const message =
      'In a book a drawing can load no file, so this image is left out. Put it in as a `data:` URL.';
    return { severity: 'warning', message };
  }
  return undefined;
}
