import type { HtmlRoute } from '@stampwork/pages';
import { pluginsFile } from '@stampwork/plugins';
import { fromMessage, type Problem } from '@stampwork/problems';
import type { PluggableList } from 'unified';

export type PageFilter = (html: string, route: HtmlRoute) => Promise<string>;

/** Runs a site's `pagePlugins` on the tree of each finished page. */
export async function createPageFilter(
  plugins: PluggableList,
  problems: Problem[],
): Promise<PageFilter> {
  const [{ unified }, parse, stringify] = await Promise.all([
    import('unified'),
    import('rehype-parse'),
    import('rehype-stringify'),
  ]);
  const processor = unified()
    .use(parse.default)
    .use(stringify.default, { allowDangerousHtml: true });
  const failures = new Set<string>();
  let complete: typeof processor | undefined;

  return async (value, { url }) => {
    try {
      complete ??= processor().use(plugins).freeze();
      const file = await complete.process({ value, data: { url } });
      for (const message of file.messages) {
        const { severity, message: text } = fromMessage(message, pluginsFile);
        problems.push({ severity, file: pluginsFile, message: `On \`${url}\`: ${text}` });
      }
      return String(file);
    } catch (error) {
      const message = `One of the \`pagePlugins\` failed on \`${url}\`: ${error}. Correct it, or remove it.`;
      // One fault would otherwise be told of every page.
      if (!failures.has(String(error))) {
        problems.push({ severity: 'error', file: pluginsFile, message });
      }
      failures.add(String(error));
      return value;
    }
  };
}
