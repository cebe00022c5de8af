import { didYouMean, ProblemError } from '@stampwork/problems';
import { importFresh } from './import-fresh.js';
import type { PluginFiles } from './plugin-files.js';
import type { Plugins } from './types.js';

const lists = ['remarkPlugins', 'rehypePlugins', 'pagePlugins'];
const keys = [...lists, 'remarkRehype'];

/** Imports and checks a site's plugins file. Throws a `ProblemError` if it cannot be used. */
export async function loadPlugins(source: PluginFiles | undefined): Promise<Plugins> {
  if (!source) return {};
  const fail = (message: string): never => {
    throw new ProblemError(message, { rule: 'bad-plugins-file', file: source.file });
  };
  const { default: plugins } = await importFresh(source).catch((error: unknown) => {
    const reason = String(error).split('\n', 1)[0]?.trim().replace(/\.$/, '');
    return fail(`This file cannot be loaded: ${reason}. Correct it, or install what it imports.`);
  });
  if (!isObject(plugins)) {
    return fail(
      'This file has no usable default export. Write `export default { remarkPlugins: [] }`.',
    );
  }
  for (const [key, value] of Object.entries(plugins)) {
    const mistake = findMistake(key, value);
    if (mistake) fail(mistake);
  }
  return plugins;
}

function findMistake(key: string, value: unknown): string | undefined {
  if (!keys.includes(key)) return `Unknown key \`${key}\`. ${didYouMean(key, keys)}`;
  if (value === undefined) return undefined;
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

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
