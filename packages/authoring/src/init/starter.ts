import { today } from '../dated-folder.js';

export const workflowFile = '.github/workflows/pages.yml';

export const ignored = ['build/', '.stampwork/', 'node_modules/'];

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
const schema = (name: string): string => `../node_modules/stampwork/dist/${name}.schema.json`;

// It runs the installed copy by its path: `npx` would ask the registry for a package of that name.
const workflow = `name: Pages

on: [push, workflow_dispatch]

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  deploy:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - id: pages
        uses: actions/configure-pages@v5
      - run: node_modules/.bin/stampwork build --strict --base-url "$BASE_URL"
        env:
          BASE_URL: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build
      - id: deployment
        uses: actions/deploy-pages@v4
`;

const article = `---
title: Hello, world
summary: The first article of a new site.
status: published
tags: [notes]
---

# Hello, world

An article is a Markdown file in a dated folder, and its pictures go in that folder too. Change this
one or delete it.

## Write the next one

\`\`\`sh
stampwork new "My first post"
stampwork dev
\`\`\`

The preview shows drafts, and reloads when you save. When yours is ready, set its \`status\` to
\`published\` and run \`stampwork publish\`.
`;

/** The files of a new site that do not come from the theme, by path. */
export function starterFiles(siteName: string): Record<string, string> {
  const timeZone = localZone();
  const scripts = ['dev', 'build', 'check'].map((name) => [name, `stampwork ${name}`]);
  return {
    'site/site.json': json({
      $schema: schema('site'),
      siteName,
      siteUrl: 'https://example.org/',
      language: 'en',
      timeZone,
    }),
    'site/queries.json': json({
      $schema: schema('queries'),
      'latest-posts': { source: 'blog', sort: 'date-desc', limit: 25 },
    }),
    [`content/${today(timeZone).replaceAll('-', '/')}/01-hello-world/article.md`]: article,
    '.gitignore': `${ignored.join('\n')}\n`,
    'package.json': json({ private: true, scripts: Object.fromEntries(scripts) }),
    [workflowFile]: workflow,
  };
}

/** Written down once, so that "today" is the author's on every machine. */
function localZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return Intl.supportedValuesOf('timeZone').includes(timeZone) ? timeZone : 'UTC';
}
