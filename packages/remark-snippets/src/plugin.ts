import type { Root } from 'mdast';
import type { Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import type { Options } from './types.js';

type Expand = (tree: Root, file: VFile) => undefined;

/** Expands calls such as `{{Name:Variant|argument}}`. */
export function remarkSnippets(
  this: Processor,
  options?: Readonly<Options> | null,
): Transformer<Root> {
  const parse = (markdown: string): Root => this.parse(markdown) as Root;
  let loading: Promise<Expand> | undefined;

  return (tree, file) => {
    if (!String(file).includes('{{')) return undefined;
    // Stamping needs an HTML parser, which takes longer to load than most files take to render.
    loading ??= import('./expand.js').then((loaded) => loaded.createExpander(options ?? {}, parse));
    return loading.then((expand) => expand(tree, file));
  };
}
