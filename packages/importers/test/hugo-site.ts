import { imported } from './imported.js';

/** Imports and builds a site, and offers what the import wrote. */
export async function importedSite(files) {
  const site = await imported(files);
  return {
    ...site,
    settings: JSON.parse(site.file('site/site.json')),
    notes: site.report.problems.map(({ message }) => message).join('\n'),
    /** The body of a file in `content/`. */
    body: (path) => site.file(`content/${path}`).replace(/^(---|\+\+\+)\n[\s\S]*?^\1\n/m, ''),
    /** Whether any built file holds this text. */
    shows: (text) => Object.values(site.files()).some((content) => content.includes(text)),
  };
}

/** A Hugo site with these lines in its settings. */
export function hugoSite(config, files) {
  const settings = `title = "Example"\nbaseURL = "https://example.org/"\n${config}\n`;
  return importedSite({ 'hugo.toml': settings, ...files });
}
