/** Finds what in a template would do nothing, such as a field that no item has. */

import { once } from '@stampwork/cache';
import { entryFieldNames, listFieldNames } from '@stampwork/fields';
import { didYouMean, nearest, type Problem } from '@stampwork/problems';
import type { LanguageSite, SiteIndex } from '@stampwork/routes';
import type { Element } from 'hast';
import { scribereFields } from './scribere.js';

/** The names that a template's fields can have in one site. */
export interface FieldNames {
  /** Those below `site`. */
  site: readonly string[];
  /** Those below `site.data`. */
  data: readonly string[];
  /** Whether any item has a field of this name. */
  has(name: string): boolean;
  /** The known name that `name` is a likely slip for. */
  nearest(name: string): string | undefined;
}

const otherNames = [
  // Of the page.
  ...['site', 'head', 'pageNumber', 'target'],
  // Of headings, page numbers, `head.feeds` and `termGroups`.
  ...['depth', 'gap', 'mediaType', 'terms'],
  // The default theme reads these from frontmatter.
  ...['subtitle', 'authors'],
];

export function createFieldNames(
  { entries, data }: SiteIndex,
  languageSite: LanguageSite,
  site: readonly string[],
): FieldNames {
  const builtIn = new Set([
    ...entryFieldNames,
    ...listFieldNames,
    ...otherNames,
    ...Object.keys(scribereFields),
    ...languageSite.taxonomies.keys(),
  ]);

  /** Every key in frontmatter and data, at any depth, in lower case. */
  const ownKeys = once(() => {
    const keys = new Set<string>();
    function add(key: string | undefined, value: unknown): void {
      if (key) keys.add(key.toLowerCase());
      if (typeof value !== 'object' || value === null) return;
      for (const [inner, one] of Object.entries(value)) {
        add(Array.isArray(value) ? undefined : inner, one);
      }
    }
    for (const { fields } of entries) for (const [key, { value }] of fields) add(key, value);
    add(undefined, data.values);
    return keys;
  });

  return {
    site,
    data: [...new Set([...languageSite.data.keys()].map((name) => name.replace(/[./].*/, '')))],
    has: (name) => builtIn.has(name) || ownKeys().has(name.toLowerCase()),
    nearest: (name) => nearest(name, [...builtIn, ...ownKeys()]),
  };
}

type Mistake = Pick<Problem, 'severity' | 'rule' | 'message'>;

const imageOptions = ['lazy', 'responsive'];

/** What other tools call the body, which here is no field. */
const bodyNames = ['body', 'content'];

/** What in an element of a template would otherwise do nothing, with no word of why. */
export function likelyMistakes(node: Element, names: FieldNames): Mistake[] {
  return [
    ...slotMistakes(node),
    ...fieldsIn(node).flatMap((one) => fieldMistake(one, names) ?? []),
  ];
}

function* slotMistakes({ tagName, properties }: Element): Generator<Mistake> {
  const { dataImages, dataQuery, dataField, dataView } = properties;
  if (tagName !== 'template') {
    if (dataQuery === undefined || dataView === undefined) return;
    yield {
      severity: 'warning',
      rule: 'template-not-a-slot',
      message: `A \`<${tagName}>\` is not a slot. Put these attributes on a \`<template>\` inside it.`,
    };
    return;
  }

  for (const word of dataImages?.toString().match(/\S+/g) ?? []) {
    if (imageOptions.includes(word)) continue;
    yield {
      severity: 'error',
      rule: 'template-image-option',
      message: `\`data-images\` cannot be \`${word}\`. ${didYouMean(word, imageOptions)}`,
    };
  }
  if (dataView !== undefined && dataQuery === undefined && dataField === undefined) {
    yield {
      severity: 'warning',
      rule: 'template-not-a-slot',
      message: 'This `data-view` has nothing to stamp. Add `data-query` or `data-field`.',
    };
  }
}

/** The fields that an element reads, such as `title` and `site.siteName`. */
function fieldsIn({ properties }: Element): string[] {
  return Object.entries(properties).flatMap(([key, value]) => {
    if (/^dataField(?![a-z])/.test(key)) return String(value).trim();
    return /^dataFormat[A-Z]/.test(key) ? (String(value).match(/(?<=\{)[^{}:]+/g) ?? []) : [];
  });
}

function fieldMistake(field: string, names: FieldNames): Mistake | undefined {
  const [first = '', second, third] = field.split('.');
  const lacks = (known: readonly string[], name: string): boolean =>
    !known.some((one) => one.toLowerCase() === name.toLowerCase());

  if (first === 'site' && second && lacks(names.site, second)) {
    const message = `\`site\` has no field \`${second}\`. ${didYouMean(second, names.site)}`;
    return { severity: 'warning', rule: 'unknown-field', message };
  }
  if (first === 'site' && second === 'data' && third && lacks(names.data, third)) {
    const message = `\`site/data/\` has no file \`${third}\`. ${didYouMean(third, names.data)}`;
    return { severity: 'info', rule: 'unknown-field', message };
  }
  if (first === '' || names.has(first) || names.has(field)) return undefined;

  // Any other name may be a key that no file has yet, or one in a plugin's data.
  const match = names.nearest(first);
  const cure = bodyNames.includes(first.toLowerCase())
    ? 'For the body, write `<template data-query="article-page"></template>`.'
    : match && `Did you mean \`${match}\`?`;
  if (!cure) return undefined;
  const message = `Nothing has a field \`${first}\`. ${cure}`;
  return { severity: 'info', rule: 'unknown-field', message };
}
