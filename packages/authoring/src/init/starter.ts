import { today } from '../dated-folder.js';

/** What a site's `.gitignore` should name. */
export const ignored = ['build/', '.stampwork/', 'node_modules/'];

export const scripts = { dev: 'stampwork dev', build: 'stampwork build', check: 'stampwork check' };

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
const schema = (name: string): string => `../node_modules/stampwork/dist/${name}.schema.json`;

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
export function starterFiles(siteName: string, theme?: string): Record<string, string> {
  const timeZone = localZone();
  return {
    'site/site.json': json({
      $schema: schema('site'),
      siteName,
      siteUrl: 'https://example.org/',
      language: 'en',
      timeZone,
      theme,
      versionAssets: true,
    }),
    'site/queries.json': json({
      $schema: schema('queries'),
      // This example would hide a theme's query of the same name.
      ...(!theme && { 'latest-posts': { source: 'blog', sort: 'date-desc', limit: 25 } }),
    }),
    [`content/${today(timeZone).replaceAll('-', '/')}/01-hello-world/article.md`]: article,
    '.gitignore': `${ignored.join('\n')}\n`,
    'package.json': json({ private: true, scripts }),
  };
}

/** This machine's time zone. It is written down, so that "today" is the author's on any other. */
function localZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return Intl.supportedValuesOf('timeZone').includes(timeZone) ? timeZone : 'UTC';
}
