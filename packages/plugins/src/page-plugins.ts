import { fromMessage, type Problem } from '@stampwork/problems';
import type { Root } from 'hast';
import type { PluggableList } from 'unified';
import { declaredDependencies, namedDependencies, stringsInOptions } from './dependencies.js';

/** A stamped page. */
export interface Page {
  html: string;
  /** Without the base path. */
  url: string;
  matter: Record<string, unknown>;
  fields: Readonly<Record<string, unknown>>;
}

export interface PageResult {
  html: string;
  problems: Problem[];
  /** The absolute paths of the files and folders that the plugins read. */
  dependencies: string[];
}

/** Makes the function that runs a site's `pagePlugins` on one page. That function never rejects. */
export async function createPagePlugins(
  plugins: PluggableList,
  site: { root: string; file: string },
): Promise<(page: Page) => Promise<PageResult>> {
  const [{ unified }, { VFile }, { fromHtml }, { toHtml }] = await Promise.all([
    import('unified'),
    import('vfile'),
    import('hast-util-from-html'),
    import('hast-util-to-html'),
  ]);
  const options = stringsInOptions(plugins);
  const freeze = () => unified().use(plugins).freeze();
  let processor: ReturnType<typeof freeze> | undefined;
  /** The first page on which each error was thrown. One fault is then one problem, on all pages. */
  const firstFailures = new Map<string, string>();

  function failure(error: unknown, url: string): Problem {
    const reason = String(Object(error).reason ?? error).replace(/\.$/, '');
    if (!firstFailures.has(reason)) firstFailures.set(reason, url);
    const message = `One of the \`pagePlugins\` failed on \`${firstFailures.get(reason)}\`: ${reason}. Correct it, or remove it.`;
    return { severity: 'error', rule: 'plugin-failed', file: site.file, message };
  }

  return async ({ html, url, matter, fields }) => {
    const file = new VFile({ cwd: site.root, data: { url, matter, fields, dependencies: [] } });
    try {
      processor ??= freeze();
      const named = namedDependencies(file, options);
      const tree = (await processor.run(fromHtml(html), file)) as Root;
      const problems = file.messages.map((message): Problem => {
        // Its line would be one of a template or a body, with nothing to say which.
        const { severity, rule, message: text } = fromMessage(message, site.file);
        return { severity, rule, file: site.file, message: `On \`${url}\`: ${text}` };
      });
      const dependencies = [...named, ...declaredDependencies(file)];
      return { html: toHtml(tree, { allowDangerousHtml: true }), problems, dependencies };
    } catch (error) {
      return { html, problems: [failure(error, url)], dependencies: declaredDependencies(file) };
    }
  };
}
