import type { Paragraph, Parent, Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import { createImageFigures } from './image.js';
import { afterMarker, splitAtMarkers } from './markers.js';
import { figure, fold } from './nodes.js';

export interface Options {
  /** The label of a fold that gives none. The default is `Read more`. */
  foldLabel?: string | null | undefined;
}

/** Makes figures of titled images and of code with a `@@Caption:`, and folds at `@@Fold`. */
export default function remarkCaptions(
  options?: Readonly<Options> | null,
): (tree: Root, file: VFile) => undefined {
  const foldLabel = options?.foldLabel ?? 'Read more';

  return (tree, file) => {
    const source = String(file);
    const toFigure = createImageFigures(tree);
    transform(tree);

    function transform(parent: Parent): void {
      const result: RootContent[] = [];
      // From a fold on, blocks go into it.
      let blocks = result;

      for (const node of parent.children) {
        if (node.type === 'paragraph') {
          addParagraph(node);
        } else {
          if ('children' in node && node.type !== 'heading' && node.type !== 'table') {
            transform(node);
          }
          blocks.push(node);
        }
      }
      parent.children = result;

      function addParagraph(paragraph: Paragraph): void {
        const parts = splitAtMarkers(paragraph, source);
        if (parts.length === 0) blocks.push(toFigure(paragraph) ?? paragraph);

        for (const part of parts) {
          const previous = blocks.at(-1);
          if (part.marker === 'fold') {
            const label = afterMarker(part);
            const node = fold(label.length > 0 ? label : [{ type: 'text', value: foldLabel }]);
            blocks.push({ ...node, position: paragraph.position });
            blocks = node.children;
          } else if (part.marker === 'caption' && previous?.type === 'code') {
            blocks[blocks.length - 1] = figure('listing', previous, afterMarker(part));
          } else {
            if (part.marker) warnOfStrayCaption(file, paragraph);
            const prose = { ...paragraph, children: part.children };
            blocks.push(toFigure(prose) ?? prose);
          }
        }
      }
    }
  };
}

function warnOfStrayCaption(file: VFile, { position }: Paragraph): void {
  file.message('`@@Caption:` follows no code block. Put it straight after a closing fence.', {
    place: position,
    source: 'remark-captions',
    ruleId: 'stray-caption',
  });
}
