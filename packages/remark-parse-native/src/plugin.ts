import type { Root } from 'mdast';
import type { Parser, Processor } from 'unified';
import type { VFile } from 'vfile';
import { createNativeParser, type NativeParser } from './native-parser.js';
import type { Extensions } from './syntax.js';

export interface Options {
  /** Whether to try the native parser (default: `true`). */
  enabled?: boolean | null | undefined;
}

/** Which parser made a file's tree. */
export interface ParserReport {
  name: 'satteri' | 'remark-parse';
  /** Why `remark-parse` did the work, as a short phrase. */
  reason?: string;
  /** Why `remark-parse` did a few blocks of a tree that is otherwise satteri's. */
  partly?: string;
}

declare module 'vfile' {
  interface DataMap {
    parser: ParserReport;
  }
}

/** Parses with satteri wherever that gives the tree that `remark-parse` would. */
export function remarkParseNative(this: Processor, options?: Readonly<Options> | null): undefined {
  const enabled = options?.enabled ?? true;
  const reference = this.parser as Parser<Root> | undefined;
  if (!reference) {
    throw new Error('Cannot use `remark-parse-native` without `remark-parse` before it');
  }
  let native: NativeParser | undefined;

  this.parser = (document: string, file: VFile): Root => {
    // Not before the first parse: plugins attached after this one may add syntax.
    native ??= enabled
      ? createNativeParser(this.data() as Extensions, (sample) => reference(sample, file))
      : () => ({ reason: 'turned off' });
    const { tree, reason } = native(document);
    if (!tree) {
      file.data.parser = { name: 'remark-parse', reason };
      return reference(document, file);
    }
    file.data.parser = reason ? { name: 'satteri', partly: reason } : { name: 'satteri' };
    return tree;
  };
}
