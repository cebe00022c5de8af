import type { Root } from 'hast';
import type { VFile } from 'vfile';
import { createStamper } from './stamper.js';
import type { Options } from './types.js';

declare module 'vfile' {
  interface DataMap {
    /** The page being stamped: what fields outside a view read, and what queries are given. */
    templatePage: unknown;
  }
}

/** Fills the slots, partials and fields of a template. */
export function rehypeQuerySlots(
  options?: Readonly<Options> | null,
): (tree: Root, file: VFile) => Root {
  return (tree, file) => {
    const known = file.messages.length;
    const stamper = createStamper({
      ...options,
      report(message) {
        message.file ||= file.path;
        file.messages.push(message);
      },
    });
    const result = stamper.toTree(tree)(file.data.templatePage ?? {});
    const fault = file.messages.slice(known).find((message) => message.fatal);
    if (fault) throw fault;
    return result;
  };
}
