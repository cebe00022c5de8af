import type { Paragraph, Parent, PhrasingContent, Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import { createImageFigures } from './image.js';
import { afterMarker, splitAtMarkers } from './markers.js';
import { type Figure, figure, fold } from './nodes.js';

export interface Options {
  /** The label of a fold that gives none. The default is `Read more`. */
  foldLabel?: string | null | undefined;
}

/** Makes figures of titled images and of code or images with a `@@Caption:`, and folds at `@@Fold`. */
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

      /** The last block as a figure, if it is code or an image. */
      function withCaption(caption: PhrasingContent[]): Figure | undefined {
        const last = blocks.at(-1);
        if (last?.type === 'code') return figure('listing', last, caption);
        return last?.type === 'paragraph' ? toFigure(last, caption) : undefined;
      }

      function addParagraph(paragraph: Paragraph): void {
        const parts = splitAtMarkers(paragraph, source);
        if (parts.length === 0) blocks.push(toFigure(paragraph) ?? paragraph);

        for (const part of parts) {
          const captioned = part.marker === 'caption' && withCaption(afterMarker(part));
          if (part.marker === 'fold') {
            const label = afterMarker(part);
            const node = fold(label.length > 0 ? label : [{ type: 'text', value: foldLabel }]);
            blocks.push({ ...node, position: paragraph.position });
            blocks = node.children;
          } else if (captioned) {
            blocks[blocks.length - 1] = captioned;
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
  file.message(
    '`@@Caption:` follows no code block or image. Put it straight after a closing fence, or an image that stands alone and has no title.',
    {
      place: position,
      source: 'remark-captions',
      ruleId: 'stray-caption',
    },
  );
}
