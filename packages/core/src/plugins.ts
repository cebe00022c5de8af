import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { didYouMean, ProblemError } from '@stampwork/problems';
import type { PluggableList } from 'unified';
import { type PluginFiles, pluginsFile } from './plugin-files.js';

const lists = ['remarkPlugins', 'rehypePlugins', 'pagePlugins'] as const;

export type Plugins = Partial<Record<(typeof lists)[number], PluggableList>>;

/** The first version that this thread imported of each file. Node never forgets a module. */
const imported = new Map<string, string>();
let isHooked = false;

/** Hands a module's version on to the local files that it imports, so that they load anew too. */
const hook = `export async function resolve(specifier, context, next) {
  const result = await next(specifier, context);
  const version = /\\?stampwork=\\w+$/.exec(context.parentURL ?? '');
  const isLocal = /^file:[^?]*$/.test(result.url) && !result.url.includes('/node_modules/');
  return version && isLocal ? { ...result, url: result.url + version[0] } : result;
}`;

function urlOf({ path, files, version }: PluginFiles): string {
  const { href } = pathToFileURL(path);
  if (!imported.has(path)) imported.set(path, version);
  if (imported.get(path) === version) return href;
  if (!isHooked) register(`data:text/javascript,${encodeURIComponent(hook)}`);
  isHooked = true;
  for (const file of files) delete createRequire(path).cache[file];
  return `${href}?stampwork=${version}`;
}

export async function loadPlugins(source: PluginFiles | undefined): Promise<Plugins> {
  if (!source) return {};
  const fail = (message: string): never => {
    throw new ProblemError(message, { file: pluginsFile });
  };
  const { default: plugins } = await import(/* @vite-ignore */ urlOf(source)).catch(
    (error: Error) =>
      fail(
        `This file cannot be loaded: ${String(error).split('\n', 1)[0]}. Correct it, or install what it imports.`,
      ),
  );
  if (typeof plugins !== 'object' || plugins === null || Array.isArray(plugins)) {
    fail('This file has no usable default export. Write `export default { remarkPlugins: [] }`.');
  }
  for (const [key, list] of Object.entries(plugins)) {
    if (!lists.some((name) => name === key))
      fail(`Unknown key \`${key}\`. ${didYouMean(key, lists)}`);
    if (!Array.isArray(list))
      fail(`\`${key}\` is not a list. Write \`${key}: [plugin, [other, options]]\`.`);
    for (const [plugin] of (list as unknown[]).map((item) => [item].flat())) {
      if (Object(plugin) !== plugin)
        fail(`\`${plugin}\` in \`${key}\` is not a plugin. Import the plugin, and list that.`);
    }
  }
  return plugins;
}
