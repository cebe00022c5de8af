/** Tells the warnings that an old site would have had too from those that its import caused. */

import { join, posix } from 'node:path';
import { memoize } from '@stampwork/cache';
import { writeAtomic } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import {
  acceptedFile,
  acceptedOf,
  printAccepted,
  type SiteIndex,
  subjectOf,
} from '@stampwork/routes';
import { decodePath, resolveAgainst, splitUrl } from '@stampwork/urls';
import type { Element } from 'hast';
import type { BuiltFolder } from './built/folder.js';
import { localPath, urlsOfBuilt } from './compare/old-site.js';
import { pictureName } from './compare/pictures.js';
import { attribute, elementsIn } from './html/tree.js';
import type { OldSite, OldUrl } from './model.js';
import { normalUrl } from './old-urls.js';
import type { SourceFolder } from './source-folder.js';

/** Whether the old site had the fault that a warning of the new one is about. */
export type FaultTest = (warning: Problem) => boolean;

/** The rules of links that lead nowhere. */
const deadLink = /^(?:broken|unpublished)-link$/;
/** The rules of faults that lie in a file's bytes, and are the same for any tool. */
const inAnyTool = /^(?:unusable-image|yaml-comment)$/;
/** The rules of Markdown that does not show as its author meant it to. */
const garbledText =
  /^(?:broken-table|lost-text|space-in-url|stray-caption|text-as-tag|unclosed-(?:element|fence|math)|undefined-reference|unused-footnote)$/;

/** Writes the old site's faults to `site/accepted.json`. Gives all warnings, and those as accepted. */
export function acceptOldFaults(
  warnings: readonly Problem[],
  wasOld: FaultTest,
  root: string,
): Problem[] {
  const old = new Set(warnings.filter((one) => acceptedOf([one]).length > 0 && wasOld(one)));
  if (old.size > 0) writeAtomic(join(root, acceptedFile), printAccepted(acceptedOf([...old])));
  return warnings.map((one) => (old.has(one) ? { ...one, severity: 'info', accepted: true } : one));
}

/** Looks each fault up in the built pages. `isSame` tells whether a file shows the text that its old page did. */
export function faultsOfBuilt(
  built: BuiltFolder,
  { entries, settings }: SiteIndex,
  isSame: (file: string) => boolean = () => false,
): FaultTest {
  const { urlOf, nameAt } = urlsOfBuilt(built, settings);
  const urls = new Map(entries.map(({ file, url }) => [file, url]));
  const pages = new Set(built.pages);
  const pageNamed = memoize((name: string) => {
    const elements = pages.has(name) ? elementsOf(built, name) : [];
    const valuesOf = (...keys: string[]): string[] =>
      elements.flatMap((element) => keys.flatMap((key) => attribute(element, key).trim() || []));
    return {
      ids: new Set(valuesOf('id', 'name')),
      links: valuesOf('href', 'src', 'dataSrc', 'poster', 'data').flatMap((url) => {
        const path = localPath(url, urlOf(name), settings);
        const fragment = decodePath(/#(.*)/.exec(url)?.[1] ?? '');
        return path === undefined ? [] : { path, fragment, target: nameAt(path) };
      }),
    };
  });

  return (warning) => {
    const { rule, file = '' } = warning;
    if (garbledText.test(rule)) return isSame(file);
    const subject = subjectOf(warning) ?? '';
    // What no page of its own has, such as the menu, was on the home page.
    const { links } = pageNamed(nameAt(urls.get(file) ?? '/') ?? '');
    if (deadLink.test(rule)) {
      return links.some(({ path, target }) => !target && nameIn(path) === nameIn(subject));
    }
    if (rule !== 'broken-anchor') return inAnyTool.test(rule);
    return links.some(
      ({ fragment, target }) =>
        `#${fragment}` === subject && target && !pageNamed(target).ids.has(fragment),
    );
  };
}

/** A page that is past a limit has been reported by its reader. */
function elementsOf(built: BuiltFolder, name: string): Element[] {
  try {
    return elementsIn(built.read(name));
  } catch (error) {
    if (error instanceof ProblemError) return [];
    throw error;
  }
}

/** Paths that a theme or a plugin may have made, and of which a source shows no trace. */
const generatedPath =
  /\/(?:tags?|categor(?:y|ies)|authors?|archives?|page|search|feed)(?:\/|$)|\/\d{4}\/(?:\d\d\/)?$|\.(?:xml|json|css|js|md)$/i;

/**
 * Judges by a generator's source alone, and so is sure of less. A link was dead if its author typed
 * it so, and no page of the old site and no file of the source has that name.
 */
export function faultsOfSource(
  { pages }: OldSite,
  oldUrls: readonly OldUrl[],
  folder: SourceFolder,
  { entries }: SiteIndex,
): FaultTest {
  const sources = new Map(pages.map(({ file, document }) => [file, document]));
  const urls = new Map(entries.map(({ file, url }) => [file, url]));
  const published = new Set(oldUrls.map(({ url }) => normalUrl(url).replace(/\/$|\.html$/, '')));
  const names = memoize((from: SourceFolder) => new Set(from.files().map(pictureName)));

  return (warning) => {
    const { rule, file = '' } = warning;
    const [document, subject] = [sources.get(file), subjectOf(warning)];
    if (!document || !deadLink.test(rule)) return document !== undefined && inAnyTool.test(rule);
    if (!subject || !document.body.includes(subject)) return false;
    const [path] = splitUrl(resolveAgainst(subject, urls.get(file) ?? '/'));
    if (generatedPath.test(path)) return false;
    const isFile = /\.(?!html$)\w+$/.test(path);
    if (isFile && names(folder).has(pictureName(path))) return false;
    return !published.has(normalUrl(path).replace(/\/$|\.html$/, ''));
  };
}

/** The last part of a path, which is the same however a link spells the rest. */
function nameIn(address: string): string {
  const path = decodePath(splitUrl(address)[0]).replace(/\/index\.html$/, '');
  return posix.basename(path.replaceAll('\\', '/')).normalize();
}
