/** Where the pages of a taxonomy are, and which sections stand for them. */

import type { Description } from '@stampwork/content';
import { closeUrl, folderUrlOf, parsePattern } from '@stampwork/urls';
import type { ListContext } from './list-addresses.js';
import type { TaxonomyPaths } from './route-settings.js';
import { createSpeller, type TermSection } from './terms.js';

/** The path of a taxonomy's index, unless its pages are off. */
export function indexPath(
  { taxonomy: { name }, index }: TaxonomyPaths,
  { language }: ListContext,
): string | undefined {
  const pattern = language.permalinks.taxonomy?.[name];
  return index && (typeof pattern === 'string' ? fillPattern(pattern, name, name) : index);
}

/** The path of a term, unless the pages of its taxonomy are off. */
export function termPath(
  segment: string,
  { taxonomy: { name }, index }: TaxonomyPaths,
  { language }: ListContext,
): string | undefined {
  if (!index) return undefined;
  const pattern = language.permalinks.term?.[name];
  return typeof pattern === 'string'
    ? fillPattern(pattern, name, segment)
    : `${folderUrlOf(closeUrl(index))}${segment}/`;
}

function fillPattern(pattern: string, taxonomy: string, name: string): string {
  const sections = [taxonomy];
  const path = parsePattern(pattern)({
    title: name,
    basename: name,
    sections,
    sectionSlugs: sections,
  });
  return /\.\w+$/.test(pattern) ? path : `${path}/`;
}

/** The sections that stand for a taxonomy's index, and for its terms by id. */
export interface TaxonomySections<E> {
  index?: E;
  terms: Map<string, TermSection<E>>;
}

/**
 * Finds the published sections in `content/NAME/`. One that holds pages is left out: it is a section
 * in its own right, such as a folder of posts that happens to be called `series`.
 */
export function sectionsOf<E extends Description>(
  { taxonomy, index }: TaxonomyPaths,
  entries: readonly E[],
): TaxonomySections<E> {
  const { name } = taxonomy;
  const inside = entries.filter(
    ({ live, folders, logicalPath }) => index && live && (folders[0] ?? logicalPath) === name,
  );
  const pages = inside.filter(({ form, folders }) => form !== 'section' && folders.length > 0);
  const withPages = new Set(pages.flatMap(({ folders }) => foldersAbove(folders)));
  const sections = inside.filter(
    ({ form, logicalPath }) => form === 'section' && !withPages.has(logicalPath),
  );
  const spell = createSpeller(taxonomy);
  return {
    index: sections.find(({ logicalPath }) => logicalPath === name),
    terms: new Map(
      sections
        .filter(({ logicalPath }) => logicalPath !== name)
        .map((section) => {
          const spelling = spell(section.logicalPath.slice(name.length + 1));
          return [spelling.id, { ...spelling, section }];
        }),
    ),
  };
}

function foldersAbove(folders: readonly string[]): string[] {
  return folders.map((_, index) => folders.slice(0, index + 1).join('/'));
}
