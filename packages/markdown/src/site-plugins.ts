import { eachUnplaced } from '@stampwork/plugins';
import type { Root as Hast } from 'hast';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import type { Options } from 'remark-rehype';
import { type PluggableList, type Plugin, unified } from 'unified';
import type { VFile } from 'vfile';
import type { MarkdownSettings } from './markdown-settings.js';
import { rehypeRewrapMath, rehypeUnwrapMath } from './math/unwrap.js';
import { remarkUnknownNodes } from './remark/unknown-nodes.js';

declare module 'vfile' {
  interface DataMap {
    /** The keys that the site's plugins have added here. */
    bodyPluginKeys: string[];
  }
}

/** Plugins that a site may list in place of ours. They are matched by name, as it installs its own copies. */
const replaceable = new Map<string, unknown>([
  ['remarkGfm', remarkGfm],
  ['remarkMath', remarkMath],
]);

/** Our syntax plugins, with the site's own `remark-gfm` and `remark-math` where it lists them. */
export function replaceSyntax(ours: PluggableList, site: PluggableList): PluggableList {
  const listed = pluginsIn(site).filter(({ name }) => replaceable.has(name));
  return ours.map((item) => {
    const own = [item].flat()[0];
    return listed.find(({ name }) => replaceable.get(name) === own) ?? item;
  });
}

/** The site's remark plugins, with the steps that go around them. */
export function remarkSteps(
  site: PluggableList,
  markdown: MarkdownSettings,
  toHast: Options,
): PluggableList {
  if (site.length === 0) return [];
  // A second `remark-parse` would undo the parser that we have set up.
  const unwanted = pluginsIn(site).filter(
    ({ name }) => name === 'remarkParse' || (name === 'remarkMath' && !markdown.math),
  );
  return [
    ...recordingKeys(site),
    ...unwanted.map((plugin): [Plugin, false] => [plugin, false]),
    [remarkUnknownNodes, !toHast.unknownHandler && toHast],
  ];
}

/** The site's rehype plugins, with the steps that go around them. */
export function rehypeSteps(site: PluggableList): PluggableList {
  return site.length === 0 ? [] : [rehypeUnwrapMath, ...recordingKeys(site), rehypeRewrapMath];
}

/** Gives elements that plugins made the nearest line and column, for our later steps to report. */
export function rehypeNearestPositions(): (tree: Hast) => undefined {
  return (tree) => {
    eachUnplaced(tree, (node, { line, column }) => {
      // With no offset, as the source does not hold it.
      if (node.type === 'element')
        node.position = { start: { line, column }, end: { line, column } };
    });
  };
}

/** What the site's plugins added to `file.data`, as far as it is JSON. */
export function pluginData({ data }: VFile): Record<string, unknown> {
  const entries = (data.bodyPluginKeys ?? []).flatMap((key) => {
    try {
      return [[key, JSON.parse(JSON.stringify(data[key]))]];
    } catch {
      // A function or a circular object is a plugin's working state.
      return [];
    }
  });
  return Object.fromEntries(entries);
}

/** The plugins of a list, with presets flattened. */
function pluginsIn(list: PluggableList): Plugin[] {
  return unified()
    .use(list)
    .attachers.map(([plugin]) => plugin as Plugin);
}

/** The plugins, between two steps that note which keys they add to `file.data`. */
function recordingKeys(plugins: PluggableList): PluggableList {
  const keysBefore = new WeakMap<VFile, string[]>();
  const noteData = () => (_: unknown, file: VFile) => {
    keysBefore.set(file, Object.keys(file.data));
  };
  const collectData = () => (_: unknown, file: VFile) => {
    const added = Object.keys(file.data).filter((key) => !keysBefore.get(file)?.includes(key));
    file.data.bodyPluginKeys = [...(file.data.bodyPluginKeys ?? []), ...added];
  };
  return [noteData, ...plugins, collectData];
}
