/** Finds the picture that an old theme showed above a page, and makes it the page's `thumbnail`. */

import { posix } from 'node:path';
import type { Problem } from '@stampwork/problems';
import { decodePath, encodePath } from '@stampwork/urls';
import { groupBy } from '../group-by.js';
import type { FieldChanges } from '../markdown/document.js';
import { isTable, type Table, tableOf, textOf } from '../markdown/site/values.js';
import { fieldsOf, type OldPage, type OldSite } from '../model.js';
import { imageFile } from '../shortcodes/fallback.js';
import { basePathOf, pathInContent } from './paths.js';

/** The keys in which themes take a cover, the surest first. */
const coverKeys = [
  /^thumbnail$/i,
  /^(?:cover|featured?|banner|hero|header)[-_]?(?:image|img|photo|picture)?$/i,
  /^(?:image|img|thumb(?:nail)?[-_]?(?:image|img)?)$/i,
];
/** Where such a key holds a table, the keys of its address. */
const addressKeys = ['image', 'src', 'path', 'url', 'feature', 'overlay_image', 'teaser'];
/** The names by which themes find a cover among the files of a bundle. */
const coverName = /^(?:featured?(?![a-z])|(?:cover|thumbnail)\.)/i;

/** The pages, with a `thumbnail` for each whose own frontmatter or bundle has a cover. */
export function withCovers(site: OldSite, problems: Problem[]): OldPage[] {
  const { settings, files, supportFiles } = site;
  const urls = new Set(files.map(({ url }) => url));
  // Translations share their files, also across the folders of their languages.
  const paths = supportFiles.map(({ path }) => pathInContent(path, settings));
  const known = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const byFolder = groupBy(paths, posix.dirname);
  const base = basePathOf(settings);

  /** The value of `thumbnail` that leads to the file which a theme would have found. */
  function resolve(typed: string, { file, url = '/' }: OldPage): string | undefined {
    if (/^(?:https?:)?\/\//i.test(typed)) return typed;
    const path = decodePath(typed);
    const folder = posix.dirname(pathInContent(file, settings));
    const rooted = posix.join('/', path);
    // Hugo finds the files of a bundle whatever their capitals.
    const own = [posix.join(folder, path), rooted]
      .map((one) => known.get(one.toLowerCase()))
      .find((one) => one?.startsWith(`${folder}/`))
      ?.slice(folder.length + 1);
    if (own) return own === path ? typed : encodePath(own);
    const candidates = [posix.resolve(url, path), rooted, rooted.slice(base.length)];
    const found = candidates.find((one) => urls.has(one));
    if (found) return found === path ? typed : encodePath(found);
    // It may be a file of another page's bundle, named by its URL.
    return known.get(rooted.toLowerCase()) === rooted ? encodePath(rooted) : undefined;
  }

  function inBundle({ file }: OldPage, fields: Table): string | undefined {
    // With `build`, a bundle may have published only the files that its theme used.
    if (!/\/index\.[^/]+$/.test(file) || fields.build || fields._build) return undefined;
    const folder = posix.dirname(pathInContent(file, settings));
    const names = (byFolder.get(folder) ?? []).map((path) => posix.basename(path));
    return names.find((name) => coverName.test(name) && imageFile.test(name));
  }

  function changesFor(page: OldPage): FieldChanges {
    const fields = fieldsOf(page);
    const named = coversIn(fields);
    const [own, typed = inBundle(page, fields)] = [textOf(fields.thumbnail), named[0]];
    if (!typed) return {};
    const thumbnail = [typed, ...named].map((one) => resolve(one, page)).find(Boolean);
    if (thumbnail) return { thumbnail };
    if (!page.withheld && (!own || own.startsWith('/'))) {
      const message = `The cover \`${typed}\` is not in the source, so the page has none. Add the file, and name it in \`thumbnail\`.`;
      problems.push({ severity: 'warning', rule: 'import-frontmatter', file: page.file, message });
    }
    // A thumbnail that is gone would show as broken in lists.
    return own?.startsWith('/') ? { thumbnail: null, old_thumbnail: own } : {};
  }

  return site.pages.map((page) =>
    page.document ? { ...page, fields: { ...page.fields, ...changesFor(page) } } : page,
  );
}

/** The addresses of the pictures that a page's frontmatter names as its cover. */
function coversIn(fields: Table): string[] {
  const entries = [fields, fields.params, fields.extra].flatMap((one) =>
    Object.entries(tableOf(one)),
  );
  const values = coverKeys.flatMap((pattern) => entries.filter(([key]) => pattern.test(key)));
  // Some of Hugo's themes look for a resource of this name.
  const resources = [fields.resources ?? []].flat().map(tableOf);
  return [
    ...values.map(([, value]) => addressIn(value)),
    ...resources.filter(({ name }) => /^featured[-_]image/.test(String(name))).map(addressIn),
  ].flatMap((one) => (one && (imageFile.test(one) || /^https?:\/\/\S+$/.test(one)) ? one : []));
}

function addressIn(value: unknown): string | undefined {
  if (!isTable(value)) return textOf(value);
  if (String(value.hidden) === 'true') return undefined;
  return addressKeys.map((key) => textOf(value[key])).find(Boolean);
}
