/** Finds what in a template would do nothing, such as a field that no item has. */

import { memoize, once } from '@stampwork/cache';
import { entryFieldNames, listFieldNames } from '@stampwork/fields';
import { didYouMean, nearest, type Place, type Problem } from '@stampwork/problems';
import type { LanguageSite, SiteIndex } from '@stampwork/routes';
import { isRelative, type Query, type Settings } from '@stampwork/settings';
import type { Element } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { partFieldNames } from './body-views.js';
import { scribereFields } from './scribere.js';
import type { TemplateFiles } from './template-files.js';

/** The names that a template's fields can have in one site. */
interface FieldNames {
  /** Those below `site`. */
  site: readonly string[];
  /** Those below `site.data`. */
  data: readonly string[];
  /** Those below `site.counts`. */
  counts: readonly string[];
  /** Whether any item has a field of this name. */
  has(name: string): boolean;
  /** The known name that `name` is a likely slip for. */
  nearest(name: string): string | undefined;
}

const otherNames = [
  // Of the page.
  ...['site', 'head', 'pageNumber', 'target'],
  // Of headings, page numbers, `head.feeds` and `termGroups`.
  ...['depth', 'gap', 'current', 'mediaType', 'terms'],
  // The default theme reads these from frontmatter.
  ...['subtitle', 'authors'],
];

/** Gives the mistakes in one element. It is to see every element of a language's templates. */
export type FindMistakes = (node: Element, place: Place) => Problem[];

export function createMistakeFinder(
  index: SiteIndex,
  languageSite: LanguageSite,
  siteFields: readonly string[],
  views: TemplateFiles['views'],
): FindMistakes {
  const names = createFieldNames(index, languageSite, siteFields, views);
  const findMisplacedItems = createItemsCheck(index.settings, views);
  return (node, place) => [
    ...[
      ...slotMistakes(node),
      ...patternMistakes(node, names),
      ...fieldsIn(node).flatMap((one) => fieldMistake(one, names) ?? []),
    ].map((mistake) => ({ ...mistake, ...place })),
    ...findMisplacedItems(node, place),
  ];
}

function createFieldNames(
  { entries, data, settings }: SiteIndex,
  languageSite: LanguageSite,
  site: readonly string[],
  views: TemplateFiles['views'],
): FieldNames {
  const builtIn = new Set([
    ...entryFieldNames,
    ...listFieldNames,
    ...otherNames,
    ...(Object.keys(views).some((name) => name.startsWith('body/')) ? partFieldNames : []),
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
    counts: [...settings.queries].flatMap(([name, query]) => (isRelative(query) ? [] : name)),
    has: (name) => builtIn.has(name) || ownKeys().has(name.toLowerCase()),
    nearest: (name) => nearest(name, [...builtIn, ...ownKeys()]),
  };
}

type Mistake = Pick<Problem, 'severity' | 'rule' | 'message'>;

const imageOptions = ['lazy', 'responsive'];

/** What other tools call the body, which here is no field. */
const bodyNames = ['body', 'content'];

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

/** What stands in or beside a `data-field` that cannot shape its text. */
function* patternMistakes({ tagName, properties }: Element, names: FieldNames): Generator<Mistake> {
  const { dataField, dataFormat, dataSeparator } = properties;
  if (dataField === undefined) return;
  const typed = String(dataField).trim();
  const notice = { severity: 'info', rule: 'template-format' } as const;
  if (/[:{]|\?$/.test(typed) && !names.has(typed) && !names.has(typed.replace(/.*\./, ''))) {
    const format = typed.includes('{') ? typed : `{${typed}}`;
    const message = `\`data-field\` takes only the name of a field. Write \`data-format="${format}"\`.`;
    yield { ...notice, message };
  }
  if (/\{\w/.test(String(dataFormat))) {
    const message = '`data-field` sets the content, so `data-format` does not. Remove one of them.';
    yield { ...notice, message };
  }
  if (dataSeparator !== undefined && tagName !== 'template') {
    const message = `Only a slot has a separator. Put both attributes on a \`<template>\` in this \`<${tagName}>\`.`;
    yield { ...notice, message };
  }
}

/** Finds `page-items` in the view of a year, a term or a group, where it is still the page's. */
function createItemsCheck(
  { queries, taxonomies }: Settings,
  views: TemplateFiles['views'],
): FindMistakes {
  /** By the file of a view. It may be read before or after the slot that names it. */
  const useOf = memoize((_file: string | undefined): { slots: Place[]; cure?: string } => ({
    slots: [],
  }));

  function cureFor({ source, groupBy }: Query): string | undefined {
    const slot = '`<template data-field="items" data-view="summary"></template>`';
    if (groupBy) return `For those of the group, write ${slot}.`;
    const by = source === 'years' ? 'year' : taxonomies.find(({ name }) => name === source)?.name;
    return by && `Stamp this view for the query \`{"groupBy": "${by}"}\`, and write ${slot}.`;
  }

  return ({ properties: { dataQuery, dataView } }, place) => {
    const query = dataQuery === undefined ? undefined : queries.get(String(dataQuery));
    if (!query) return [];
    const here = useOf(place.file);
    const view = useOf(views[String(dataView)]?.path);
    if (query.source === 'page-items') here.slots.push(place);
    view.cure ??= cureFor(query);
    return [here, view].flatMap(({ slots, cure }) =>
      (cure ? slots.splice(0) : []).map((slot) => ({
        severity: 'info' as const,
        rule: 'template-page-items',
        ...slot,
        message: `\`page-items\` gives the items of the page, and not those of this view's result. ${cure}`,
      })),
    );
  };
}

/** The fields that an element reads, such as `title` and `site.siteName`. */
function fieldsIn(node: Element): string[] {
  const formats = Object.entries(node.properties).flatMap(([key, value]) => {
    if (/^dataField(?![a-z])/.test(key)) return `{${value}}`;
    if (key === 'dataFillStrings') return toText(node).match(/\{\{[^{}]+\}\}/g) ?? [];
    return /^dataFormat(?![a-z])/.test(key) ? String(value) : [];
  });
  return formats
    .flatMap((format) => format.match(/(?<=\{)[^{}:]+/g) ?? [])
    .map((name) => name.trim().replace(/\?$/, ''));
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
  if (first === 'site' && second === 'counts' && third) {
    const query = field.slice('site.counts.'.length);
    if (!lacks(names.counts, query)) return undefined;
    const message = `\`site.counts\` has no \`${query}\`: it counts the queries that do not depend on the page. ${didYouMean(query, names.counts)}`;
    return { severity: 'warning', rule: 'unknown-field', message };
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
