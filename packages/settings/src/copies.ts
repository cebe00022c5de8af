/** Finds a site's unchanged copies of default files, which keep its theme from showing. */

import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { attempt, hash, readJson, type SiteFile } from '@stampwork/files';
import type { Place, Problem } from '@stampwork/problems';
import type { Kind, Layer } from './layers.js';
import { latestLimit } from './queries.js';
import { queriesSchema } from './query-schema.js';

/** How the SHA-256 hash of each released file of the default theme begins. A release adds its own. */
const released = new Set(
  `
  01fc8361 066b26c0 088335c9 0927fa80 193ffb94 1da4d061 281c110c 2969512b 2cae62ed 33264ac1
  35be12f2 3b930fd2 45063a57 49b97803 4de78ee3 50ba43e9 51f837d2 5aadbf2b 5ca74b40 65498089
  6bfbb747 6c0be781 72639b19 84690271 8838e72b 8cd3cb21 97e49bc8 9acf5ee5 9ad1191d 9e0a4ff5
  a360de19 a3da0eda a5616b9d b95910e6 bb56e116 bd07c5ef be926443 ce4623eb d2739760 d2c9e267
  d36e8489 d8ccb86e de7fdca9 e36d68de e5501654 e7e33680 e9f3bf57 f68f908e f95f6f6a fa731614
  fbbd5c10
  `.match(/\w+/g),
);

const kinds: readonly Kind[] = ['templates', 'partials', 'views', 'assets'];

/** The one query that `init` writes. */
const starterQuery = { source: 'blog', sort: 'date-desc', limit: latestLimit };

/** The layers are those of a site that has a theme. */
export function checkCopies(
  layers: readonly Layer[],
  queryFiles: readonly SiteFile[],
  taxonomies: readonly string[],
): Problem[] {
  const [site, theme, defaults] = layers as [Layer, Layer, Layer];
  const problems = checkStarterQuery(queryFiles);
  for (const kind of kinds) {
    for (const [name, copy] of site[kind]) {
      const original = defaults[kind].get(name);
      const rivals = kind === 'templates' ? rivalsOf(name, taxonomies) : [name];
      const hidden = rivals.find((one) => theme[kind].has(one));
      if (!original || !hidden || !isUnchanged(copy, original)) continue;
      const message = `This is an unchanged copy of a default file, and it hides the theme's \`${kind}/${hidden}\`. Delete it to use the theme's.`;
      problems.push(hiding(copy, message));
    }
  }
  return problems;
}

function hiding({ file, line, column }: Place, message: string): Problem {
  return { severity: 'info', rule: 'hidden-theme-file', file, line, column, message };
}

/** The templates that could stamp some of the same pages as this one, beginning with itself. */
function rivalsOf(name: string, taxonomies: readonly string[]): string[] {
  const families = [
    ['article', 'page'],
    ['summary-index', 'home', 'section', 'terms', 'archive', 'tag', ...taxonomies],
  ].map((family) => family.map((one) => `${one}.html`));
  // The first of a family stands in for any of the others.
  const [general, ...particular] = families.find((family) => family.includes(name)) ?? [name];
  return name === general ? [name, ...particular] : [name, general as string];
}

function isUnchanged(copy: SiteFile, original: SiteFile): boolean {
  // Git may have changed the line ends.
  const [text, current] = [copy, original].map(({ path }) =>
    attempt(() => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')),
  );
  // An empty file is how a site turns a part of its theme off.
  if (!text) return false;
  return text === current || released.has(hash(text).slice(0, 8));
}

function checkStarterQuery(files: readonly SiteFile[]): Problem[] {
  if (files.length < 2) return [];
  const name = 'latest-posts';
  // Their faults were reported when the queries were read.
  const [own, ofTheme] = files.map((file) => attempt(() => readJson(file, queriesSchema, [])));
  if (!ofTheme?.value[name] || !own || !isDeepStrictEqual(own.value[name], starterQuery)) return [];
  const message = `This is the \`${name}\` that \`init\` wrote, and it hides the theme's. Delete it to use the theme's.`;
  return [hiding(own.placeOf(name), message)];
}
