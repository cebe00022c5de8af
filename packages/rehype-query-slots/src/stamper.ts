import type { Root, RootContent } from 'hast';
import { compileTemplate } from './compile.js';
import type { Compiler } from './context.js';
import { createLibrary } from './library.js';
import { htmlPrinter, type Printer, treePrinter } from './printers.js';
import type { Source, Stamper, StamperOptions } from './types.js';

/** For stamping many pages: compiles each template once, into a function of the page. */
export function createStamper<Page = unknown>(
  settings: Readonly<StamperOptions<Page>> = {},
): Stamper<Page> {
  const options = settings as StamperOptions;
  const library = createLibrary(options);

  function compilerFor<T>(printer: Printer<T>): (template: Source | Root) => (page: Page) => T {
    const compiler: Compiler<T> = { options, library, printer, views: new Map() };
    return (template) => compileTemplate(compiler, library.load(template));
  }

  const toNodes = compilerFor(treePrinter);
  return {
    toHtml: compilerFor(htmlPrinter(options.filter)),
    toTree(template) {
      const stamp = toNodes(template);
      return (page) => ({ type: 'root', children: stamp(page).map(copy) });
    },
  };
}

/** Stamped nodes are shared between pages and within one, and later plugins will change them. */
function copy(node: RootContent): RootContent {
  return JSON.parse(JSON.stringify(node));
}
