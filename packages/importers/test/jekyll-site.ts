import { imported } from './imported.js';

/** A file with this frontmatter, which is YAML as typed. */
export function page(frontmatter = '', body = 'Text.') {
  return `---\n${frontmatter && `${frontmatter}\n`}---\n${body}\n`;
}

/** Imports and builds a Jekyll site with these lines in its settings. */
export async function jekyllSite(config, files) {
  const address = config.includes('url: http') ? '' : 'url: https://example.org\n';
  const site = await imported({ '_config.yml': `title: Example\n${address}${config}\n`, ...files });
  return {
    ...site,
    settings: JSON.parse(site.file('site/site.json')),
    ledger: JSON.parse(site.file('site/urls.json')).urls,
    warnings: site.report.problems.filter(({ severity }) => severity !== 'info'),
    /** The body of a file in `content/`. */
    body: (path) => site.file(`content/${path}`).replace(/^---\n[\s\S]*?^---\n/m, ''),
  };
}
