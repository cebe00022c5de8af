import { didYouMean, ProblemError } from '@stampwork/problems';
import type { PluggableList } from 'unified';
import { type PluginFiles, pluginsFile } from './plugin-files.js';
import { freshUrl } from './reload.js';

const lists = ['remarkPlugins', 'rehypePlugins', 'pagePlugins'] as const;

export type Plugins = Partial<Record<(typeof lists)[number], PluggableList>>;

export async function loadPlugins(source: PluginFiles | undefined): Promise<Plugins> {
  if (!source) return {};
  const fail = (message: string): never => {
    throw new ProblemError(message, { file: pluginsFile });
  };
  const { default: plugins } = await import(/* @vite-ignore */ freshUrl(source)).catch(
    (error: Error) =>
      fail(
        `This file cannot be loaded: ${String(error).split('\n', 1)[0]}. Correct it, or install what it imports.`,
      ),
  );
  if (typeof plugins !== 'object' || plugins === null || Array.isArray(plugins)) {
    fail('This file has no usable default export. Write `export default { remarkPlugins: [] }`.');
  }
  for (const [key, list] of Object.entries(plugins)) {
    if (!lists.some((name) => name === key)) {
      fail(`Unknown key \`${key}\`. ${didYouMean(key, lists)}`);
    }
    if (!Array.isArray(list)) {
      fail(`\`${key}\` is not a list. Write \`${key}: [plugin, [other, options]]\`.`);
    }
    for (const [plugin] of (list as unknown[]).map((item) => [item].flat())) {
      if (Object(plugin) !== plugin) {
        fail(`\`${plugin}\` in \`${key}\` is not a plugin. Import the plugin, and list that.`);
      }
    }
  }
  return plugins;
}
