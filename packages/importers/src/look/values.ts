/** Turns the texts, attributes and scripts that samples have in one place into those of a template. */

import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { find, html } from 'property-information';
import { lettersOf } from '../built/survey.js';
import { byFrequency } from '../group-by.js';
import { attribute, elementsIn, isHeading } from '../html/tree.js';
import { cssUrl } from './clean.js';
import { type Derivation, nameFor } from './derivation.js';
import {
  explain,
  explainTotal,
  type Field,
  markFields,
  type Part,
  printFormat,
  type Value,
} from './formats.js';
import type { Scope } from './known.js';
import { classList, element, labelOf, median, shareOf, text } from './samples.js';

/** One element as one sample has it. */
export interface Instance {
  node: Element;
  scope: Scope;
}

/** Where values stand. */
export interface Place {
  /** The elements around them in one of the samples, the nearest last. */
  path: Element[];
  /** Whether the template serves only the pages that it is derived from, as the home page's does. */
  isSingular: boolean;
}

/** Tells a text or an address in one kind of element from the same in another. */
export function valueKey(parent: Element, value: string): string {
  return `${labelOf(parent)} ${value.trim().replace(/[ \t\r\n]+/g, ' ')}`;
}

/** The value that belongs to the template, and not to its pages, if there is one. */
function fixedValue(
  values: readonly Value[],
  { path }: Place,
  work: Derivation,
): string | undefined {
  const [usual = ''] = byFrequency(values.map((value) => value.text));
  const same = values.filter((value) => value.text === usual);
  if (same.length < values.length * 0.8) return undefined;
  const subjects = new Set(same.map(({ scope }) => scope.fields.url ?? scope.fields.isoDate));
  const isOwn = (): boolean => same.every((value) => markFields(value) !== usual);
  const sightings = work.sightings.get(valueKey(path.at(-1) as Element, usual)) ?? 0;
  const isEverywhere =
    same[0]?.scope.pages && sightings > Math.max(same.length, work.pageCount / 2);
  return isEverywhere ||
    (subjects.size > 1 && !(/\d{4}/.test(usual) && subjects.size < 4)) ||
    (!/\d/.test(usual) && !isOwn())
    ? usual
    : undefined;
}

/** Whether a text that only one page has would be copied to others. */
function isOneOff(values: readonly Value[], place: Place, work: Derivation): boolean {
  const [{ text: value, scope }] = values as [Value];
  const sightings = work.sightings.get(valueKey(place.path.at(-1) as Element, value)) ?? 0;
  return (
    values.length === 1 &&
    !place.isSingular &&
    scope.pages !== undefined &&
    sightings < 2 &&
    lettersOf(value).length > 20
  );
}

export function mergeText(
  values: readonly Value[],
  place: Place,
  work: Derivation,
): ElementContent[] {
  const fixed = fixedValue(values, place, work);
  const found = fixed === undefined ? explain(values, true, work) : [fixed];
  const [only] = found;
  const isFixed = found.length === 1 && typeof only === 'string';
  let parts: Part[] = isFixed ? explainTotal(only, linkNear(place.path), work) : found;
  const isLong = (part: Part): boolean =>
    typeof part === 'object' &&
    'rest' in part &&
    median(part.rest.map(({ length }) => length)) > 40;
  if (parts.some(isLong) || (isFixed && isOneOff(values, place, work)))
    parts = [{ rest: values.map((value) => value.text) }];

  const hasLive = parts.some((part) => typeof part === 'object' && 'field' in part);
  const filled = parts.map((part) =>
    typeof part === 'object' && 'rest' in part ? store(part.rest, values, place, work, '') : part,
  );
  if (filled.includes(undefined) && !hasLive) return [];
  const kept = filled.filter((part) => part !== undefined);
  if (kept.every((part) => typeof part === 'string')) return [text(kept.join(''))];
  const [first] = kept;
  if (kept.length === 1 && typeof first === 'object' && !first.pattern)
    return [element('template', { dataField: first.field })];
  const optional = kept.map((part) =>
    hasLive && typeof part === 'object' && part.field.startsWith('look.')
      ? { field: `${part.field}?` }
      : part,
  );
  const others = optional.map((part) =>
    typeof part === 'object' && part.otherwise ? { ...part, field: part.otherwise } : part,
  );
  const [format, otherwise] = [printFormat(optional), printFormat(others)];
  return [
    element(
      'template',
      { dataFormat: format },
      format === otherwise ? [] : [element('template', { dataFormat: otherwise })],
    ),
  ];
}

function linkNear(path: readonly Element[]): string | undefined {
  const around = [
    ...path.slice(-3).toReversed(),
    ...path.slice(-2, -1).flatMap((one) => elementsIn(one)),
  ];
  return around.map((one) => attribute(one, 'href')).find(Boolean);
}

/** Keeps what nothing explains as frontmatter, and gives its field. What has no file to go to is left out. */
function store(
  rest: readonly string[],
  values: readonly Value[],
  { path }: Place,
  work: Derivation,
  suffix: string,
): Field | undefined {
  const { scope } = values[0] as Value;
  const isPost = /^(?:article|page)$/.test(scope.kind);
  if (!isPost && !suffix && scope.pages && path.slice(-2).some(isHeading))
    return { field: 'title' };
  const byFile = new Map(
    values.flatMap((value, at) =>
      value.scope.file && rest[at] ? [[value.scope.file, rest[at]] as const] : [],
    ),
  );
  const entries = [...byFile];
  const isInBody = shareOf(
    entries,
    ([file, value]) =>
      lettersOf(value).length > 12 && work.newBodyOf(file).includes(lettersOf(value).slice(0, 30)),
  );
  const isSummary = shareOf(
    values,
    (one) =>
      lettersOf(one.text).slice(0, 12) === lettersOf(one.scope.fields.excerpt ?? '-').slice(0, 12),
  );
  const isExcerpt =
    isPost &&
    !scope.pages &&
    !suffix &&
    (isInBody > 0.3 || isSummary > 0.3 || median(rest.map(({ length }) => length)) > 80);
  // The import has moved such text, as of comments, into the body.
  if (!isExcerpt && isInBody > 0.5 && !suffix) return undefined;
  if (!isPost || (!isExcerpt && rest.some(({ length }) => length > 400))) {
    if (scope.kind !== 'heading' || !suffix) work.notes.leftOut.add(rest.find(Boolean) ?? '');
    return undefined;
  }

  const agrees = (stored: Map<string, string | true>): boolean => {
    const shared = entries.filter(([file]) => stored.has(file));
    return (
      shared.length > 0 && shareOf(shared, ([file, value]) => stored.get(file) === value) >= 0.8
    );
  };
  const [same] = [...work.frontmatter].find(([, stored]) => agrees(stored)) ?? [];
  const key = isExcerpt ? 'excerpt' : (same ?? newKey(path, suffix, work));
  const own = values.flatMap(({ scope: one }, at) =>
    one.file && rest[at] && rest[at] !== one.fields[key] ? [[one.file, rest[at]] as const] : [],
  );
  work.frontmatter.set(key, new Map([...own, ...(work.frontmatter.get(key) ?? [])]));
  return { field: key };
}

/** A free frontmatter key, named for the innermost of these elements that has a plain name. */
export function newKey(path: readonly Element[], suffix: string, work: Derivation): string {
  const names = path.map((one) => classList(one)[0] ?? attribute(one, 'id'));
  const name = names.findLast((one) => /^[a-z][a-z_-]+$/i.test(one)) ?? 'text';
  return nameFor(`look.${name.toLowerCase()}${suffix}`, (one) => !work.frontmatter.has(one));
}

/** Gives nothing if the element is of no use without an attribute that cannot be kept. */
export function mergeProperties(
  instances: readonly Instance[],
  place: Place,
  work: Derivation,
): Element['properties'] | undefined {
  const properties: Element['properties'] = {};
  for (const key of new Set(instances.flatMap(({ node }) => Object.keys(node.properties)))) {
    const having = instances.filter(({ node }) => node.properties[key] !== undefined);
    if (having.length < instances.length * 0.6) continue;
    if (key === 'className') {
      const names = mergeClasses(instances);
      if (names.length > 0) properties.className = names;
      continue;
    }
    const values = having.map(({ node, scope }) => ({
      text: [node.properties[key]].flat().join(' '),
      scope,
    }));
    const isMoment = key === 'dateTime' && values[0]?.scope.fields.isoDate;
    const fixed = isMoment ? undefined : fixedValue(values, place, work);
    const parts = fixed === undefined ? explainAttribute(key, values, place, work) : [fixed];
    const name = find(html, key).attribute.replace(/(?:^|-)(\w)/g, (_, letter) =>
      letter.toUpperCase(),
    );
    const [first] = parts ?? [];
    if (parts?.every((part) => typeof part === 'string')) {
      properties[key] =
        having[values.findIndex((value) => value.text === parts.join(''))]?.node.properties[key] ??
        parts.join('');
    } else if (!parts || /^on|^srcDoc$|:/.test(key)) {
      if (key === 'src' || key === 'content' || (key === 'href' && having[0]?.node.tagName !== 'a'))
        return undefined;
      if (key === 'alt') properties.alt = '';
    } else if (
      parts.length === 1 &&
      typeof first === 'object' &&
      !first.pattern &&
      /^(?:href|src|alt)$|^url$|^title$|^isoDate$/.test(/href|src/.test(key) ? key : first.field)
    ) {
      properties[`dataField${name}`] = first.field;
    } else {
      // An element must not vanish for want of a tooltip.
      const mayLack = (part: string | Field): string | Field =>
        typeof part === 'object' &&
        !/^(?:href|src|url|title|isoDate)$/.test(/href|src/.test(key) ? key : part.field)
          ? { ...part, field: `${part.field}?` }
          : part;
      properties[`dataFormat${name}`] = printFormat(parts.map(mayLack));
    }
  }
  return properties;
}

/** The usual classes. One that every other item of a list has comes after `odd` or `even` and a NUL. */
function mergeClasses(instances: readonly Instance[]): string[] {
  const rows = [false, true].map((isEven) =>
    instances.filter(({ scope }) => scope.isEven === isEven),
  );
  return [...new Set(instances.flatMap(({ node }) => classList(node)))].flatMap((name) => {
    const has = ({ node }: Instance): boolean => classList(node).includes(name);
    const [odd = 0, even = 0] = rows.map((row) => shareOf(row, has));
    if (rows.every(({ length }) => length > 1) && Math.abs(odd - even) > 0.8)
      return `${odd > even ? 'odd' : 'even'}\0${name}`;
    return shareOf(instances, has) > 0.6 ? name : [];
  });
}

function explainAttribute(
  key: string,
  values: readonly Value[],
  place: Place,
  work: Derivation,
): (string | Field)[] | undefined {
  const fileOf = (url = ''): string => decodePath(url.replace(/[?#].*/, '')).replace(/.*\//, '');
  const isCover = (address: (value: string) => string | undefined): boolean =>
    shareOf(
      values,
      ({ text: value, scope }) =>
        scope.fields.thumbnail && fileOf(address(value)) === fileOf(scope.fields.thumbnail),
    ) >= 0.6;
  if (/^(?:src|href|dataSrc)$/.test(key) && isCover((value) => value))
    return [{ field: 'thumbnail' }];
  if (key === 'style' && isCover((value) => [...value.matchAll(cssUrl)][0]?.[2])) {
    const [before = '', , , after = ''] = (
      values.find((value) => value.text.includes('url('))?.text ?? ''
    ).split(cssUrl);
    return [`${before}url('`, { field: 'thumbnail' }, `')${after}`];
  }
  const isMoment =
    shareOf(values, (value) => /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d/.test(value.text)) > 0.8;
  if (key === 'dateTime' || isMoment) {
    const isNear = (field: string): number =>
      shareOf(
        values,
        (value) =>
          Math.abs(
            Date.parse(value.text.slice(0, 10)) -
              Date.parse(value.scope.fields[field]?.slice(0, 10) ?? ''),
          ) <= 86_400_000,
      );
    const field = isNear('isoUpdated') > 0.3 && isNear('isoDate') < 0.9 ? 'isoUpdated' : 'isoDate';
    return isNear(field) > (field === 'isoDate' ? 0.8 : 0.3) ? [{ field }] : undefined;
  }
  if (key === 'href' && values.every((value) => /^[^#]*\?.*=/.test(value.text)))
    return explainQuery(values, work);

  const parts = explain(values, false, work);
  // An address on the site that is put together from parts may lead nowhere on a later page.
  const isLocal = key === 'href' && /^\/(?!\/)/.test(values[0]?.text ?? '');
  const [, next] = parts;
  if (isLocal && next && !(typeof next === 'string' && /^[#?]/.test(next))) {
    const isOfGroup = values.every(({ text: url, scope }) => {
      const list = work.known.results.get(url);
      return scope.kind === 'group' && list?.fields.isoDate === scope.fields.isoDate;
    });
    if (isOfGroup) return [{ field: 'url' }];
    const field = store(
      values.map((value) => value.text),
      values,
      place,
      work,
      '-link',
    );
    return field && [field];
  }
  if (parts.every((part) => typeof part === 'string' || 'field' in part)) return parts;
  if (key !== 'src' && key !== 'href') return undefined;
  const field = store(
    values.map((value) => value.text),
    values,
    place,
    work,
    key === 'src' ? '-image' : '-link',
  );
  return field && [field];
}

/** A link that shares a page, whose parameters are explained one by one. */
function explainQuery(values: readonly Value[], work: Derivation): (string | Field)[] | undefined {
  const [start = ''] = byFrequency(values.map((value) => value.text.replace(/\?.*/s, '')));
  if (shareOf(values, (value) => value.text.startsWith(`${start}?`)) < 0.8) return undefined;
  const queries = values.map((value) => new URLSearchParams(value.text.replace(/^[^?]*/, '')));
  const parameters = [...new Set(queries[0]?.keys())].flatMap((name) => {
    const parts = explain(
      values.map(({ scope }, at) => ({ text: queries[at]?.get(name) ?? '', scope })),
      false,
      work,
    );
    if (!parts.every((part) => typeof part === 'string' || 'field' in part)) return [];
    return [
      [
        `${encodeURIComponent(name)}=`,
        ...parts.map((part) => (typeof part === 'string' ? encodeURIComponent(part) : part)),
      ],
    ];
  });
  return [start, ...parameters.flatMap((parts, at) => [at === 0 ? '?' : '&', ...parts])];
}

const stringLiteral = /(["'])((?:\\.|(?!\1)[^\\\n])*)\1/g;

/** A script's code with the page's own values as fields in its strings. A string that nothing explains is emptied. */
export function mergeScript(
  values: readonly Value[],
  place: Place,
  work: Derivation,
): { code: string; isFilled: boolean } | undefined {
  const usualOf = (codes: string[]): string | undefined => {
    const [usual] = byFrequency(codes);
    return shareOf(codes, (code) => code === usual) >= 0.6 ? usual : undefined;
  };
  const codes = values.map((value) => value.text);
  const subjects = new Set(values.map(({ scope }) => scope.fields.url));
  const fixed = subjects.size > 1 || place.isSingular ? usualOf(codes) : undefined;
  if (fixed !== undefined) return { code: fixed, isFilled: false };

  const columns = codes.map((code) =>
    [...code.matchAll(stringLiteral)].map(([, , inside = '']) =>
      inside.replace(/\\(["'/])/g, '$1'),
    ),
  );
  const skeleton = usualOf(codes.map((code) => code.replace(stringLiteral, '""')));
  const peers = [...codes.keys()].filter(
    (at) => codes[at]?.replace(stringLiteral, '""') === skeleton,
  );
  const model = codes[peers[0] ?? -1];
  if (model === undefined) return undefined;
  let column = -1;
  const code = model.replace(stringLiteral, (literal, quote: string) => {
    column++;
    const cells = peers.map((at) => ({
      text: columns[at]?.[column] ?? '',
      scope: (values[at] as Value).scope,
    }));
    const isSame = cells.every((cell) => cell.text === cells[0]?.text);
    if (isSame && (subjects.size > 1 || !/^\0[^\0]+\0$/.test(markFields(cells[0] as Value))))
      return literal;
    const isOwnUrl =
      shareOf(
        cells,
        (cell) =>
          decodePath(cell.text).endsWith(decodePath(cell.scope.fields.url ?? '\0')) &&
          cell.text.includes('//'),
      ) >= 0.8;
    const parts =
      isOwnUrl && cells[0]?.scope.pages ? [{ field: 'head.url' }] : explain(cells, false, work);
    const stored: (string | Field | undefined)[] = parts.every(
      (part) => typeof part === 'string' || 'field' in part,
    )
      ? parts
      : [
          store(
            cells.map((cell) => cell.text),
            cells,
            place,
            work,
            '-script',
          ),
        ];
    const inside = stored.map((part) =>
      typeof part === 'object'
        ? `{${printFormat([part])}}`
        : (part ?? '').replace(/["'\\]/g, '\\$&'),
    );
    return quote + inside.join('') + quote;
  });
  if (code === model) return { code, isFilled: false };
  return model.includes('{{') ? undefined : { code, isFilled: true };
}
