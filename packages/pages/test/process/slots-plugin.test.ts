import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buildSite, createSite, readFiles } from '../../../core/test/site.js';
import { ownSite, twoLanguages } from '../../../theme/test/sites.js';

const slots = '@stampwork/rehype-query-slots';

/** The plugin copies what it stamps, and the gap for a body holds an entry, which cannot be copied. */
function withStandIns(views, gaps) {
  const standIn = (view) => (item, page) => {
    const [gap] = view(item, page)?.children ?? [];
    return gap && { type: 'root', children: [{ type: 'raw', gap: gaps.push(gap) - 1 }] };
  };
  const all = Object.entries(views);
  return Object.fromEntries(all.map(([name, view]) => [name, view.call ? standIn(view) : view]));
}

/** A `build` whose pages are stamped by the plugin, in an ordinary unified processor. */
async function buildWithPlugin(files, stamped) {
  const original = await vi.importActual(slots);
  vi.resetModules();
  vi.doMock(slots, () => ({
    ...original,
    // Snippets use a stamper too, with no queries.
    createStamper: (options) =>
      !options.queries
        ? original.createStamper(options)
        : {
            ...original.createStamper(options),
            compileWith: (printer) => (template) => {
              // Compiling is what tells the build a template's own title.
              original.createStamper(options).compileWith(printer)(template);
              return (templatePage) => {
                stamped.push(templatePage.route.url);
                const tree = fromHtml(template.value, {
                  fragment: !/^<!doctype/i.test(template.value),
                });
                const gaps = [];
                const result = unified()
                  .use(original.default, { ...options, views: withStandIns(options.views, gaps) })
                  .runSync(tree, { data: { templatePage } });
                visit(result, 'raw', (node) => void Object.assign(node, gaps[node.gap]));
                return printer.nodes(result.children, 'html');
              };
            },
          },
  }));
  onTestFinished(() => {
    vi.doUnmock(slots);
    vi.resetModules();
  });
  const root = createSite(files);
  const { problems } = await (await import('@stampwork/core')).build({ root });
  expect(problems).toEqual([]);
  return readFiles(`${root}/build`);
}

/**
 * Each page as a browser reads it, which leaves aside how a character is escaped. `data-images` is
 * no part of the plugin, so what that adds to an image is left aside too.
 */
const pagesIn = (files) =>
  Object.entries(files)
    .filter(([name]) => name.endsWith('.html'))
    .map(([name, text]) => [
      name,
      toHtml(fromHtml(Buffer.from(text, 'latin1').toString())).replace(/<img [^>]*>/g, (tag) =>
        tag.replace(/ (?:width|height|srcset|sizes|loading)="[^"]*"/g, ''),
      ),
    ]);

test.for([
  ['our own site', ownSite({ search: true })],
  ['two languages', twoLanguages()],
])('a build and the plugin give the same pages for the default theme: %s', async ([, files]) => {
  const built = pagesIn((await buildSite(files)).files());
  const stamped = [];
  expect(pagesIn(await buildWithPlugin(files, stamped))).toEqual(built);
  expect(stamped).toHaveLength(built.length);
  expect(built.length).toBeGreaterThan(15);
});
