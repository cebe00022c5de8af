import type { Definition, Nodes, Paragraph, PhrasingContent, Root } from 'mdast';
import { type Figure, figure } from './nodes.js';

/**
 * Gives a function that makes a figure of a paragraph that is one image. Its caption is the one
 * given, or else the image's title.
 */
export function createImageFigures(
  tree: Root,
): (paragraph: Paragraph, caption?: PhrasingContent[]) => Figure | undefined {
  let definitions: Map<string, Definition> | undefined;

  return (paragraph, caption) => {
    const { children } = paragraph;
    const subject = children[0];
    if (!subject || children.length > 1) return undefined;
    const linked = subject.type === 'link' || subject.type === 'linkReference';
    const holder = linked ? subject.children : children;
    const image = holder.length === 1 ? holder[0] : undefined;
    if (image?.type !== 'image' && image?.type !== 'imageReference') return undefined;
    if (caption) return figureFor(paragraph, subject, caption);

    let target: Pick<Definition, 'url' | 'title'> | undefined;
    if (image.type === 'image') {
      target = image;
    } else {
      definitions ??= collectDefinitions(tree, new Map());
      target = definitions.get(image.identifier);
    }
    if (!target?.title) return undefined;

    // The title goes, or a screen reader would say the caption twice.
    const { alt, data, position } = image;
    holder[0] = { type: 'image', url: target.url, title: null, alt, data, position };
    const shown = linked ? subject : holder[0];
    return figureFor(paragraph, shown, [{ type: 'text', value: target.title }]);
  };
}

/** A figure that takes a paragraph's place, and its id. */
function figureFor(
  { data }: Paragraph,
  subject: PhrasingContent,
  caption: PhrasingContent[],
): Figure {
  const made = figure('article-figure', subject, caption);
  const id = data?.hProperties?.id;
  if (id) made.data = { ...made.data, hProperties: { ...made.data?.hProperties, id } };
  return made;
}

function collectDefinitions(node: Nodes, found: Map<string, Definition>): Map<string, Definition> {
  if (node.type === 'definition' && !found.has(node.identifier)) found.set(node.identifier, node);
  if ('children' in node) {
    for (const child of node.children) collectDefinitions(child, found);
  }
  return found;
}
