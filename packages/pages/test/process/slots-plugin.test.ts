import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { expect, onTestFinished, test, vi } from 'vitest';
import { buildSite, createSite, readFiles } from '../../../core/test/site.js';
import { ownSite, twoLanguages } from '../../../theme/test/sites.js';

const slots = '@stampwork/rehype-query-slots';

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
            toTree: (template) => (templatePage) => {
              stamped.push(templatePage.route.url);
              const tree = fromHtml(template.value, {
                fragment: !/^<!doctype/i.test(template.value),
              });
              return unified()
                .use(original.default, options)
                .runSync(tree, { data: { templatePage } });
            },
          },
  }));
  onTestFinished(() => {
    vi.doUnmock(slots);
    vi.resetModules();
  });
  // A build stamps trees only for a page plugin.
  const root = createSite({
    ...files,
    'site/plugins.mjs': 'export default { pagePlugins: [() => {}] };',
  });
  const { problems } = await (await import('@stampwork/core')).build({ root });
  expect(problems).toEqual([]);
  return readFiles(`${root}/build`);
}

/** Each page as a browser reads it, which leaves aside how a character is escaped. */
const pagesIn = (files) =>
  Object.entries(files)
    .filter(([name]) => name.endsWith('.html'))
    .map(([name, text]) => [name, toHtml(fromHtml(Buffer.from(text, 'latin1').toString()))]);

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
