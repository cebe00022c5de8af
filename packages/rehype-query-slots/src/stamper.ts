import type { RootContent } from 'hast';
import { compileTemplate } from './compile.js';
import { createLibrary } from './library.js';
import { htmlPrinter, treePrinter } from './printers.js';
import type { Stamper, StamperOptions } from './types.js';

/** For stamping many pages: compiles each template once, into a function of the page. */
export function createStamper<Page = unknown>(
  settings: Readonly<StamperOptions<Page>> = {},
): Stamper<Page> {
  const options = settings as StamperOptions;
  const library = createLibrary(options);

  const compileWith: Stamper<Page>['compileWith'] = (printer) => {
    const compiler = { options, library, printer, views: new Map() };
    return (template) => compileTemplate(compiler, library.load(template));
  };

  const toNodes = compileWith(treePrinter);
  const toText = compileWith(htmlPrinter(options.filter));
  return {
    compileWith,
    toHtml(template) {
      const stamp = toText(template);
      // Only the page, also where this is the callback of `map`.
      return (page) => stamp(page);
    },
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
