import type { Root } from 'hast';
import type { Convert } from './convert.js';
import type { BodyPlugins, BodySettings, Renderer, Tally } from './types.js';

/** Makes a renderer. It loads unified and the plugins at its first source, and not before. */
export function createRenderer(
  settings: BodySettings,
  plugins: BodyPlugins = {},
  profile = false,
): Renderer {
  const parsers: Tally = {};
  const timings: Tally = {};
  let loaded: Promise<Convert> | undefined;

  function load(): Promise<Convert> {
    loaded ??= import('./convert.js').then(({ createConverter }) =>
      createConverter(settings, plugins, { parsers, timings: profile ? timings : undefined }),
    );
    return loaded;
  }

  return {
    parsers,
    timings,
    render: async (source) => (await load())(source),
    async renderTree(source) {
      let tree: Root = { type: 'root', children: [] };
      const body = await (await load())(source, (finished) => {
        tree = finished;
      });
      return { tree, body };
    },
  };
}

/** The parser alone, for tools that read Markdown and make no HTML. */
export function loadSyntax(): Promise<typeof import('./syntax.js')> {
  return import('./syntax.js');
}
