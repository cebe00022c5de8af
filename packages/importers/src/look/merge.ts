/** Lays the samples of one kind over each other. What they share is the template. */

import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import { byFrequency, groupBy } from '../group-by.js';
import { attribute } from '../html/tree.js';
import { takeTeasers } from './bodies.js';
import { addView, type Derivation } from './derivation.js';
import type { Scope } from './known.js';
import { takeLists } from './lists.js';
import {
  classList,
  contains,
  element,
  isSlot,
  isSpace,
  type Sample,
  type Slot,
  shareOf,
  shownText,
  text,
} from './samples.js';
import {
  type Instance,
  mergeProperties,
  mergeScript,
  mergeText,
  newKey,
  type Place,
} from './values.js';

/** One child of one sample. */
interface Cell {
  node: ElementContent;
  scope: Scope;
  isAfterSpace: boolean;
  traits: Traits;
}

/** What tells whether two nodes of different samples are the same part of their template. */
interface Traits {
  /** Nodes with different keys never are. */
  key: string;
  id: string;
  classes: string[];
  start: string;
  isMain: boolean;
}

/** The template of some pages: the merged `<html>`. */
export function deriveTemplate(
  samples: readonly Sample[],
  isSingular: boolean,
  work: Derivation,
): Element | undefined {
  takeLists(samples, work);
  const instances = samples.map(({ root, scope }) => ({ node: root, scope }));
  return mergeElement(instances, { path: [], isSingular }, work);
}

function deriveView(all: readonly Sample[], work: Derivation): ElementContent[] {
  const distinct = groupBy(all, (item) =>
    item.scope.kind === 'heading' ? item : (item.scope.fields.url ?? item),
  );
  const items = [...distinct.values()].map(([item]) => item as Sample).slice(0, 500);
  if (items[0]?.scope.kind === 'article') takeTeasers(items, work);
  takeLists(items, work);
  const instances = items.map(({ root, scope }) => ({ node: root, scope }));
  return mergeChildren(instances, { path: [items[0]?.root as Element], isSingular: false }, work);
}

function mergeElement(
  instances: readonly Instance[],
  outer: Place,
  work: Derivation,
): Element | undefined {
  const { node: model } = instances[0] as Instance;
  const { tagName } = model;
  if (isSlot(model))
    return mergeSlots(
      instances.map(({ node }) => node as Slot),
      work,
    );
  if (/^(?:svg|style|template|pre|textarea|math)$/.test(tagName)) {
    const [same = []] = [...groupBy(instances, ({ node }) => toHtml(node)).values()].sort(
      (a, b) => b.length - a.length,
    );
    return same.length > instances.length / 2 ? structuredClone(same[0]?.node) : undefined;
  }
  const place = { ...outer, path: [...outer.path, model] };
  const properties = mergeProperties(instances, place, work);
  if (!properties) return undefined;
  if (tagName === 'script') {
    const script = mergeScript(
      instances.map(({ node, scope }) => ({ text: toText(node), scope })),
      place,
      work,
    );
    if (!script) work.notes.leftOut.add(describe(model));
    return (
      script &&
      element(tagName, { ...properties, dataFillStrings: script.isFilled || undefined }, [
        text(script.code),
      ])
    );
  }

  const children = mergeChildren(instances, place, work);
  const [only, ...others] = children.filter((node) => !isSpace(node));
  const hadText = shareOf(instances, ({ node }) => shownText(node).trim()) > 0.5;
  if (!only && (hadText || tagName === 'noscript') && tagName !== 'td') return undefined;
  if (
    only?.type === 'element' &&
    others.length === 0 &&
    isPlainField(only) &&
    (children.length === 1 || !/^(?:a|span|time)$/.test(tagName))
  ) {
    return element(tagName, { ...properties, ...only.properties });
  }
  const merged = element(tagName, properties, children);
  // A label goes with the frontmatter that it names, which a new post may not have.
  const fields = children.flatMap(fieldsIn);
  const isLabel =
    fields.length > 0 &&
    fields.every((one) => one.startsWith('look.')) &&
    shownText(merged).trim().length < 20;
  if (isLabel && shownText(merged).trim() && !contains(merged, (one) => 'href' in one.properties))
    properties.dataOmitEmpty = true;
  return merged;
}

function isPlainField({ tagName, properties, content }: Element): boolean {
  return (
    tagName === 'template' &&
    content?.children.length === 0 &&
    !properties.dataView &&
    !properties.dataQuery
  );
}

/** The fields and queries that a part of a template reads. */
function fieldsIn(node: ElementContent): string[] {
  if (node.type !== 'element') return [];
  const own = Object.entries(node.properties).flatMap(([key, value]) => {
    if (key.startsWith('dataFormat')) return String(value).match(/(?<=\{)[\w.-]+(?=[:}])/g) ?? [];
    return /^data(?:Field|Query)/.test(key) ? String(value) : [];
  });
  return [...own, ...node.children.flatMap(fieldsIn)];
}

/** The fields that every page has. An element that reads only these cannot tell where to be absent. */
const alwaysFilled =
  /^(?:title|url|isoDate|excerpt|count|readingTime|wordCount|currentPage|pageCount|self|head\..*|site\..*)$/;

function mergeSlots(slots: readonly Slot[], work: Derivation): Element {
  const { properties, name, isMain } = slots[0] as Slot;
  const items = slots.flatMap((one) => one.items);
  const [separator = ' '] = byFrequency(slots.flatMap((one) => one.separator ?? []));
  const merged = element('template', { ...properties });
  if (isMain) Object.assign(merged, { isMain });
  if (items.length === 0) return merged;
  const view = deriveView(items, work);
  // This view names itself, so all tables of contents share it.
  if (name === 'contents-item' && !work.views.has(name)) work.views.set(name, view);
  merged.properties.dataView =
    name === 'contents-item' ? name : addView(work, name, viewFor('odd', view));
  const even = viewFor('even', view);
  const alternates = JSON.stringify(even) !== JSON.stringify(viewFor('odd', view));
  if (alternates && name !== 'contents-item')
    merged.properties.dataViewEven = addView(work, `${name}-even`, even);
  if (separator !== ' ') merged.properties.dataSeparator = separator;
  return merged;
}

/** A view with the classes of its odd items, or those of its even ones. */
function viewFor(row: 'odd' | 'even', nodes: readonly ElementContent[]): ElementContent[] {
  return nodes.map((node) => {
    if (node.type !== 'element') return node;
    const names = classList(node).map((name) => name.replace(`${row}\0`, ''));
    const className = names.length > 0 ? names.filter((name) => !name.includes('\0')) : undefined;
    return {
      ...node,
      properties: { ...node.properties, className },
      children: viewFor(row, node.children),
    };
  });
}

function mergeChildren(
  instances: readonly Instance[],
  place: Place,
  work: Derivation,
): ElementContent[] {
  const columns = alignRows(instances.map(cellsOf));
  const mains = columns.map((cells) => cells.filter(({ traits }) => traits.isMain).length);
  const main = mains.indexOf(Math.max(1, ...mains));
  const firstPages = instances.filter(({ scope }) => scope.fields.currentPage === '1').length;
  const children: ElementContent[] = [];
  let extra: Extra | undefined;

  for (const [at, cells] of columns.entries()) {
    const { node: model, scope } = cells[0] as Cell;
    if (at !== main && (mains[at] ?? 0) > cells.length / 2) continue;
    const share = cells.length / instances.length;
    const isIntro =
      share < 1 &&
      scope.kind === 'home' &&
      cells.length === firstPages &&
      scope.fields.currentPage === '1';
    const isUsual = share > 0.6 || at === main || (share >= 0.5 && cells.length > 1);
    const mayDepend =
      model.type === 'element' && (contains(model, isSlot) || share >= 0.1 || cells.length > 1);
    let nodes = isUsual || isIntro || mayDepend ? mergeColumn(cells, place, work) : [];
    const fields = nodes.flatMap(fieldsIn);
    // A rare part that needs much frontmatter is content, such as comments, and no part of the design.
    const isContent =
      !isUsual && fields.filter((one) => one.startsWith('look.')).length > (share < 0.3 ? 1 : 2);
    // What one page alone has may be a label for a list, but no more.
    const isOneOff = cells.length === 1 && instances.length > 1 && nodes.some(hasOwnContent);
    // The title is never empty, so nothing would drop a heading such as "2 replies to TITLE".
    const isStranded =
      at !== main &&
      share < 0.8 &&
      fields.includes('title') &&
      fields.some((one) => one.startsWith('look.'));
    if (isStranded) {
      if (isMissed(cells, work)) work.notes.leftOut.add(describe(model));
      continue;
    }
    const isOptional = !isContent && !isOneOff && fields.some((one) => !alwaysFilled.test(one));
    if (
      !isUsual &&
      isIntro &&
      nodes.length > 0 &&
      !fields.some((one) => /^(?:next|previous|pagination)$/.test(one))
    ) {
      nodes = [
        element('template', {
          dataField: 'firstPage',
          dataView: addView(work, 'introduction', nodes),
        }),
      ];
    } else if (!isUsual && fields.length === 0 && nodes.length > 0 && isOnSomePosts(cells, work)) {
      const files = cells.map((cell) => cell.scope.file ?? '');
      const spaced = cells[0]?.isAfterSpace ? [text(' '), ...nodes] : nodes;
      const isSequel = extra?.files === files.toSorted().join() && children.at(-1) === extra.slot;
      if (isSequel) extra?.nodes.push(...spaced);
      else extra = addExtra(files, spaced, [...place.path, model as Element], work);
      if (!isSequel) children.push(extra?.slot as Element);
      continue;
    } else if (!isUsual && !isOptional) {
      nodes = [];
      if (isMissed(cells, work)) work.notes.leftOut.add(describe(model));
    } else if (share < 1 && isOptional && at !== main) {
      for (const node of nodes) {
        if (node.type === 'element' && node.children.flatMap(fieldsIn).length > 0)
          node.properties.dataOmitEmpty = true;
      }
    }
    if (nodes.length > 0 && shareOf(cells, (cell) => cell.isAfterSpace) >= 0.5)
      children.push(text(' '));
    children.push(...nodes);
  }
  const endsInSpace = ({ node }: Instance): boolean =>
    /[ \t\r\n]$/.test(Object(node.children.at(-1)).value ?? '');
  return children.length > 0 && shareOf(instances, endsInSpace) >= 0.5
    ? [...children, text(' ')]
    : children;
}

/** A part that only some posts had, such as a note on a series. A key in their frontmatter turns it on. */
interface Extra {
  files: string;
  slot: Element;
  nodes: ElementContent[];
}

function isOnSomePosts(cells: readonly Cell[], work: Derivation): boolean {
  const isOfPost = ({ scope }: Cell): boolean =>
    /^(?:article|page)$/.test(scope.kind) && scope.file !== undefined;
  return cells.length > 1 && cells.every(isOfPost) && isMissed(cells, work);
}

function addExtra(
  files: string[],
  nodes: ElementContent[],
  path: Element[],
  work: Derivation,
): Extra {
  const key = newKey(path, '-extra', work);
  const name = key.slice('look.'.length);
  work.frontmatter.set(key, new Map(files.map((file) => [file, true])));
  work.views.set(name, nodes);
  return {
    files: files.toSorted().join(),
    slot: element('template', { dataField: key, dataView: name }),
    nodes,
  };
}

function hasOwnContent(node: ElementContent): boolean {
  const hasAddress = ({ properties }: Element): boolean =>
    'href' in properties || 'src' in properties;
  return contains(node, hasAddress) || collapse(shownText(node)).length > 24;
}

function mergeColumn(cells: readonly Cell[], place: Place, work: Derivation): ElementContent[] {
  if (cells[0]?.node.type === 'text') {
    return mergeText(
      cells.map(({ node, scope }) => ({ text: collapse(shownText(node)), scope })),
      place,
      work,
    );
  }
  const merged = mergeElement(cells as readonly Instance[], place, work);
  return merged ? [merged] : [];
}

/** Whether a reader could miss what these samples had. The import has moved some text into the body. */
function isMissed(cells: readonly Cell[], work: Derivation): boolean {
  const { node, scope } = cells[0] as Cell;
  if (node.type === 'element' && /^(?:script|style|link|img|iframe)$/.test(node.tagName))
    return true;
  const letters = shownText(node)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
  return (
    letters !== '' &&
    !(
      scope.file &&
      letters.length > 12 &&
      [letters.slice(0, 20), letters.slice(-20)].some((part) =>
        work.newBodyOf(scope.file ?? '').includes(part),
      )
    )
  );
}

function describe(node: ElementContent): string {
  if (node.type !== 'element' || shownText(node).trim()) return collapse(shownText(node));
  return (
    attribute(node, 'src') ||
    attribute(node, 'href') ||
    `<${node.tagName}>${collapse(toText(node))}`
  );
}

function collapse(value: string): string {
  return value.replace(/[ \t\r\n\f]+/g, ' ').replace(/^ | $/g, '');
}

function cellsOf({ node: { children }, scope }: Instance): Cell[] {
  return children.flatMap((node, at) => {
    if (isSpace(node)) return [];
    const before =
      node.type === 'text' ? node.value.charAt(0) : (Object(children[at - 1]).value?.at(-1) ?? '');
    return { node, scope, isAfterSpace: /[ \t\r\n]/.test(before), traits: traitsOf(node) };
  });
}

function traitsOf(node: ElementContent): Traits {
  const start = collapse(shownText(node)).replace(/\d+/g, '0').slice(0, 12);
  if (node.type !== 'element') return { key: 'text', id: '', classes: [], start, isMain: false };
  const { tagName, properties: own } = node;
  let key = tagName;
  if (isSlot(node)) key += ` ${own.dataQuery ?? own.dataField}`;
  else if (/^(?:script|style)$/.test(tagName))
    key +=
      own.src ??
      toText(node)
        .replace(/(["']).*?\1|[\s\d]/g, '')
        .slice(0, 24);
  else if (tagName === 'link') key += own.itemProp ?? own.href;
  else if (tagName === 'meta') key += own.name ?? own.property ?? own.httpEquiv ?? own.itemProp;
  let source = '';
  const isMain = contains(node, (one) => {
    if (isSlot(one)) source ||= String(one.properties.dataQuery ?? one.properties.dataField);
    return isSlot(one) && (one as Slot).isMain === true;
  });
  return {
    key,
    id: attribute(node, 'id').replace(/\d+/g, ''),
    classes: classList(node),
    start: source || start,
    isMain,
  };
}

function likeness(a: Traits, b: Traits): number {
  if (a.key !== b.key) return 0;
  if (a.isMain && b.isMain) return 20;
  const shared = a.classes.filter((name) => b.classes.includes(name)).length;
  const total = a.classes.length + b.classes.length;
  const [sameId, sameStart] = [a.id !== '' && a.id === b.id, a.start === b.start];
  if (
    total > 0 &&
    shared === 0 &&
    !sameId &&
    !(sameStart && a.start) &&
    a.classes.length * b.classes.length > 0
  )
    return 0;
  return 0.5 + (total === 0 ? 1 : (4 * shared) / total) + (sameId ? 3 : 0) + (sameStart ? 2 : 0);
}

/** Sorts the children of all samples into columns, adding one sample at a time, the most usual first. */
function alignRows(rows: readonly Cell[][]): Cell[][] {
  const shapeOf = (row: Cell[]): string =>
    row.map(({ traits }) => traits.key + traits.classes[0]).join();
  const shapes = [...groupBy(rows, shapeOf).values()].sort((a, b) => b.length - a.length);
  let columns: Cell[][] = [];
  for (const row of shapes.flat()) {
    const width = row.length + 1;
    const best = new Float32Array((columns.length + 1) * width);
    const at = (column: number, cell: number): number => best[column * width + cell] ?? 0;
    const paired = (column: number, cell: number): number => {
      const score = likeness(columns[column]?.[0]?.traits as Traits, row[cell]?.traits as Traits);
      return score > 0 ? Math.fround(score + at(column + 1, cell + 1)) : -1;
    };
    for (let column = columns.length - 1; column >= 0; column--) {
      for (let cell = row.length - 1; cell >= 0; cell--) {
        best[column * width + cell] = Math.max(
          paired(column, cell),
          at(column + 1, cell),
          at(column, cell + 1),
        );
      }
    }
    const next: Cell[][] = [];
    for (let column = 0, cell = 0; column < columns.length || cell < row.length; ) {
      const [cells, one] = [columns[column], row[cell]];
      if (cells && one && paired(column, cell) === at(column, cell)) {
        cells.push(one);
        next.push(cells);
        column++;
        cell++;
      } else if (
        one &&
        (!cells || at(column, cell + 1) > at(column + 1, cell) || isPrevious(one))
      ) {
        next.push([one]);
        cell++;
      } else {
        next.push(cells as Cell[]);
        column++;
      }
    }
    columns = next;
  }
  return columns;
}

/** Where no page has both links of a pager, the one that leads back stands first. */
function isPrevious({ node, scope }: Cell): boolean {
  return (
    node.type === 'element' && node.properties.dataQuery === 'previous' && scope.pages?.length === 2
  );
}
