import fs from 'node:fs';
import path from 'node:path';
import { createEntries, discover, placeInRows, readData, readMatter } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { formatProblem, sortProblems } from '@stampwork/problems';
import { readSettings } from '@stampwork/settings';
import { createSite } from '../../core/test/site.js';
import { createAddressSource } from '../../routes/src/address.js';

export { buildSite, settings, writeFiles } from '../../core/test/site.js';

/** Reads a site as far as its entries and data. */
export async function readContent(files, { drafts = false, root = createSite(files) } = {}) {
  const found = [];
  const settings = readSettings({ root, defaultTheme: path.join(root, 'none') }, found);
  const content = discover(settings, found);
  const data = await readData(settings, content, found);
  function matterOf(file) {
    const bytes = fs.readFileSync(path.join(root, file));
    return { matter: readMatter(bytes, file), hash: hash(bytes) };
  }
  const addressOf = () => createAddressSource(settings, new Map(), '/', () => undefined);
  const options = { matterOf, data, addressOf, drafts, now: Date.UTC(2026, 0, 15) };
  const { entries, attachments } = createEntries(settings, content, options, found);
  const problems = sortProblems(placeInRows(found, entries));
  return {
    root,
    data,
    entries,
    attachments,
    rules: problems.map(({ rule }) => rule),
    messages: problems.map(formatProblem),
    entry: (name) => entries.find(({ file }) => file === `content/${name}`),
    urls: entries.filter(({ live }) => live).map(({ url }) => url),
  };
}

export function page(frontmatter, body = 'Text.') {
  return `---\n${frontmatter}\n---\n${body}\n`;
}
