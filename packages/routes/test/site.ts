import fs from 'node:fs';
import path from 'node:path';
import { discover, readMatter } from '@stampwork/content';
import { planEnclosures } from '@stampwork/links';
import { formatProblem, sortProblems } from '@stampwork/problems';
import { createQueries, createTranslations, nameOf, select } from '@stampwork/queries';
import { createSiteIndex } from '@stampwork/routes';
import { readSettings } from '@stampwork/settings';
import { parseFeed } from 'feedsmith';
import { createSite } from '../../core/test/site.js';

export * from '../../core/test/site.js';

const noFacts = { headingsOf: () => [], linksTo: () => [] };

export function titleOf(item) {
  return item.kind === 'month' ? String(item.month) : nameOf(item);
}

/** Indexes a site without a theme, and renders nothing. */
export function indexSite(
  files,
  { drafts = false, now = Date.UTC(2026, 11), facts = {}, baseUrl = undefined } = {},
) {
  const root = createSite(files);
  const problems = [];
  const settings = readSettings({ root, defaultTheme: path.join(root, 'none'), baseUrl }, problems);
  const matterOf = (file) => ({
    matter: readMatter(fs.readFileSync(path.join(root, file)), file),
    hash: file,
  });
  const index =
    settings &&
    createSiteIndex(
      settings,
      discover(settings, problems),
      { matterOf, drafts, now, select },
      problems,
    );
  if (index) planEnclosures(index);
  index?.routes.checkFolders();

  return {
    ...index,
    messages: sortProblems(problems).map(formatProblem),
    entry: (name) => index.entries.find(({ file }) => file === `content/${name}`),
    /** The URLs of the routes of one type. */
    urls: (type) =>
      index.routes.all
        .filter((route) => route.type === type)
        .map(({ url }) => url)
        .sort(),
    /** The titles that a query gives on the page at `url`. */
    query(name, url = '/') {
      const page = index.routes.find(url);
      const { named } = createQueries({
        settings,
        languageSite: index.languageSites.find(({ language }) => language === page.language),
        facts: { ...noFacts, ...facts },
        translationsOf: createTranslations(index.languageSites),
      });
      return named.get(name).run(page).map(titleOf);
    },
  };
}

/** The entry of a file with this frontmatter, and the messages about it. */
export function indexPost(frontmatter, files = {}) {
  const site = indexSite({ 'content/a.md': `---\n${frontmatter}\n---\nText.\n`, ...files });
  return { ...site.entry('a.md'), messages: site.messages };
}

/** A file's frontmatter as an object, or else its messages. */
export function read(text) {
  const { fields, problems } = readMatter(Buffer.from(text), 'a.md');
  return fields ? Object.fromEntries(fields) : problems.map(formatProblem);
}

/** Templates that owe nothing to the theme. */
export const plainTemplates = {
  'site/templates/article.html':
    '<!doctype html><title data-field="title"></title><template data-query="article-page"></template>',
  'site/templates/summary-index.html':
    '<!doctype html><title>List</title><template data-query="page-items" data-view="item"><p>None.</p></template>',
  'site/views/item.html': '<h2 data-field="title"></h2>',
};

/** The ids in a built feed: that of each item, then the feed's own if it has one. */
export function feedIds(site, url) {
  const { feed } = parseFeed(site.text(url));
  const items = feed.items ?? feed.entries ?? [];
  return [...items.map(({ guid, id }) => guid?.value ?? id), ...(feed.id ? [feed.id] : [])];
}
