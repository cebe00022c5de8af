import { didYouMean, ProblemError } from '@stampwork/problems';
import { importFresh, importPackage } from './import-fresh.js';
import { type PluginFiles, pluginName } from './plugin-files.js';
import type { LoadedPlugins, Output } from './types.js';

const lists = ['remarkPlugins', 'rehypePlugins', 'pagePlugins'];
const keys = [...lists, 'remarkRehype', 'outputs'];
const outputKeys = ['path', 'query', 'each', 'name', 'render'];

/** Imports and checks a site's plugins file. Throws a `ProblemError` if it cannot be used. */
export async function loadPlugins(source: PluginFiles | undefined): Promise<LoadedPlugins> {
  if (!source) return {};
  const fail = (message: string): never => {
    throw new ProblemError(message, { rule: 'bad-plugins-file', file: source.file });
  };
  const failToLoad = (error: unknown): never => {
    const reason = String(error).split('\n', 1)[0]?.trim().replace(/\.$/, '');
    return fail(`This file cannot be loaded: ${reason}. Correct it, or install what it imports.`);
  };
  const { default: plugins } = await importFresh(source).catch(failToLoad);
  if (!isObject(plugins)) {
    return fail(
      'This file has no usable default export. Write `export default { remarkPlugins: [] }`.',
    );
  }
  const loaded: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(plugins)) {
    loaded[key] = Array.isArray(value)
      ? await Promise.all(value.map((item) => withPlugin(item, source.path))).catch(failToLoad)
      : value;
    const mistake = findMistake(key, loaded[key]);
    if (mistake) fail(mistake);
  }
  return loaded;
}

/** An item of a list, with the plugin in the place of its package's name. */
async function withPlugin(item: unknown, path: string): Promise<unknown> {
  const [name, ...options] = [item].flat();
  if (typeof name !== 'string' || !pluginName.test(name)) return item;
  return [(await importPackage(name, path)).default ?? name, ...options];
}

function findMistake(key: string, value: unknown): string | undefined {
  if (!keys.includes(key)) return `Unknown key \`${key}\`. ${didYouMean(key, keys)}`;
  if (value === undefined) return undefined;
  if (key === 'outputs') {
    if (!Array.isArray(value))
      return '`outputs` is not a list. Write `outputs: [{ path, query, render }]`.';
    for (const [index, output] of value.entries()) {
      const mistake = findOutputMistake(output, value.slice(0, index));
      if (mistake) return `Item ${index + 1} of \`outputs\` ${mistake}`;
    }
    return undefined;
  }
  if (!lists.includes(key)) {
    return isObject(value)
      ? undefined
      : `\`${key}\` is not an object of options. Write \`${key}: { handlers: {} }\`.`;
  }
  if (!Array.isArray(value)) {
    return `\`${key}\` is not a list. Write \`${key}: [plugin, [other, options]]\`.`;
  }
  for (const [plugin] of value.map((item) => [item].flat())) {
    if (Object(plugin) !== plugin) {
      return `\`${plugin}\` in \`${key}\` is not a plugin. Import the plugin, and list that.`;
    }
    if (key === 'remarkPlugins' && plugin.name === 'remarkRehype') {
      return 'Stampwork runs `remark-rehype` itself. Take it out of `remarkPlugins`, and give its options as `remarkRehype: { … }`.';
    }
  }
  return undefined;
}

function findOutputMistake(output: unknown, earlier: readonly Output[]): string | undefined {
  if (!isObject(output)) return 'is not an object. Write `{ path, query, render }`.';
  const unknown = Object.keys(output).find((key) => !outputKeys.includes(key));
  if (unknown) return `has an unknown key \`${unknown}\`. ${didYouMean(unknown, outputKeys)}`;
  const { path, query, each, name, render } = output as Record<string, unknown>;
  if (typeof render !== 'function')
    return 'has no `render`. Add a function that gives text or bytes.';
  if (each !== undefined && query !== undefined) {
    return 'has both `query` and `each`. Keep `query` for one file, or `each` for a file for each result.';
  }
  if (each !== undefined && typeof path !== 'function') {
    return "has `each`, so its `path` must be a function. Write `path: (page) => page.url + 'NAME'`.";
  }
  if (each === undefined && typeof path !== 'string') {
    return "needs a `path` such as `'/posts.json'`. For a file for each result of a query, use `each`.";
  }
  if (name === undefined) return undefined;
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name)) {
    return 'has a `name` that cannot be a field. Use only letters, digits, `-` and `_`.';
  }
  const isTaken = earlier.some((other) => other.name?.toLowerCase() === name.toLowerCase());
  return isTaken ? `has the same \`name\` as another, \`${name}\`. Rename one of them.` : undefined;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
