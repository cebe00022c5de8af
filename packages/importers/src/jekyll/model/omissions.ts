import { posix } from 'node:path';
import { count, type Problem } from '@stampwork/problems';
import { describeServices } from '../../markdown/site/theme.js';
import type { JekyllSite } from '../site/site.js';

/** Plugins whose work the import does, or the new site has no need of. */
const coveredPlugin =
  /^(?:jemoji|jekyll-(?:archives|feed|gist|include-cache|optional-front-matter|paginate(?:-v2)?|readme-index|redirect-from|relative-links|remote-theme|sass-converter|seo-tag|sitemap|toc|watch|compose|admin))$/;

/** Reports what is left behind: files that Jekyll did not publish, and the work of plugins. */
export function describeOmissions({ source, config, documents, ignored }: JekyllSite): Problem[] {
  const { folders, values, file } = config;
  const info = (path: string, message: string): Problem => {
    return { severity: 'info', rule: 'import-withheld', file: path, message };
  };

  const withheld = documents
    .filter(({ state }) => state === 'unwritten')
    .map(({ path, collection }) =>
      info(collection?.folder ?? path, 'This collection has no pages, and was left behind.'),
    );

  const known = new Set([file, ...Object.values(folders)]);
  const unbuilt = ignored
    .filter(
      (path) => !known.has(path) && !/^(?:\.|_sass|Gemfile|_config)/.test(posix.basename(path)),
    )
    .map((path) => info(path, 'Jekyll did not publish this, and it was left behind.'));

  const plugins = [values.plugins, values.gems].flat().filter((name) => typeof name === 'string');
  const unknown = plugins.filter((name) => !coveredPlugin.test(name));
  const own = source.files(folders.plugins).filter((path) => path.endsWith('.rb'));
  const warnings: Problem[] = [];
  if (unknown.length > 0) {
    const message = `Plugins are not run, so the new site lacks what these added: ${unknown.map((name) => `\`${name}\``).join(', ')}.`;
    warnings.push({ severity: 'warning', rule: 'import-setting', file, message });
  }
  if (own.length > 0) {
    const message = `The ${count(own.length, 'plugin')} here did not run. \`stampwork compare\` shows which pages or text they made.`;
    warnings.push({ severity: 'warning', rule: 'import-skipped', file: folders.plugins, message });
  }
  return [...withheld, ...unbuilt, ...warnings, ...describeServices(values, file)];
}
