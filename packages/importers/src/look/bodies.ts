/** Finds where a text in Markdown showed: on its own page, in its table of contents, and in lists. */

import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import type { Body } from '../built/align.js';
import { findDays } from '../built/dates.js';
import { namesOf } from '../built/outline.js';
import { lettersOf, textIn } from '../built/survey.js';
import { attribute, isHeading } from '../html/tree.js';
import type { Derivation } from './derivation.js';
import type { Scope } from './known.js';
import {
  classList,
  contains,
  element,
  isSlot,
  isSpace,
  replaceRun,
  type Sample,
  shareOf,
  shownText,
  slot,
  walk,
} from './samples.js';

const lettersIn = (nodes: readonly ElementContent[]): string =>
  lettersOf(nodes.map(shownText).join(''));
const isMedia = ({ tagName }: Element): boolean => /^(?:img|iframe|video|audio|svg)$/.test(tagName);

/** Puts a slot in the place of a page's own text, and gives the nodes that stood there. */
export function takeBody(
  body: Pick<Body, 'element' | 'margins'>,
  scope: Scope,
  className: string,
): ElementContent[] {
  const title = lettersOf(scope.fields.title ?? '');
  const isTitle = (one: Element): boolean => isHeading(one) && lettersOf(textIn(one)) === title;

  /** Whether a node at the start of a body holds only its title or its date. */
  function isHeader(node: ElementContent): boolean {
    if (contains(node, isMedia)) return false;
    const shown = shownText(node).trim();
    if (contains(node, isTitle)) return lettersOf(shown).length < title.length + 40;
    return (
      shown.length < 32 && findDays(shown).some(({ day }) => scope.fields.isoDate?.startsWith(day))
    );
  }

  let parent = body.element;
  for (;;) {
    const own = parent.children.filter((node) => !isSpace(node) && !body.margins.has(node));
    while (own[0] && isHeader(own[0])) own.shift();
    const [first, last] = [own[0], own.at(-1)];
    const shown = own.filter((node) => shownText(node).trim() || contains(node, isMedia));
    const [only] = shown;
    const holdsFrame = (one: Element): boolean =>
      isTitle(one) || one.children.some((child) => body.margins.has(child));
    if (
      shown.length === 1 &&
      only?.type === 'element' &&
      !isTitle(only) &&
      contains(only, holdsFrame)
    ) {
      parent = only;
      continue;
    }
    const marker = slot({ dataQuery: 'article-page' }, { isMain: true });
    addClass(parent, className);
    if (first && last) return replaceRun(parent, first, last, marker);
    parent.children.push(marker);
    return [];
  }
}

/** Puts a slot in the place of a list's own text, if one element holds just that. */
export function takeIntroduction({ root }: Sample, letters: string, className: string): boolean {
  let holder: Element | undefined;
  walk(root, (node) => {
    const own = lettersIn([node]);
    if (own === letters && /^(?:div|section|main|article|.+-.+)$/.test(node.tagName)) holder = node;
    return own.includes(letters);
  });
  if (!holder) return false;
  holder.children = [slot({ dataQuery: 'article-page' })];
  addClass(holder, className);
  return true;
}

function addClass(node: Element, name: string): void {
  if (name) node.properties.className = [...new Set([...classList(node), name])];
}

/** Puts a slot in each list of links to the headings of `body`. */
export function takeContents({ root }: Sample, body: ElementContent[], work: Derivation): void {
  const headings = new Map<string, Element>();
  walk(element('div', {}, body), (node, path) => {
    const heading = path.find(isHeading) ?? node.children.find((one) => one.type === 'element');
    const id = attribute(node, 'id') || attribute(node, 'name');
    if (id && heading && isHeading(heading)) headings.set(id, heading);
  });
  const isList = (node: ElementContent): node is Element =>
    node.type === 'element' && /^[uo]l$/.test(node.tagName);
  const headingOf = (link: Element): Element | undefined => {
    const id = attribute(link, 'href').split('#')[1] ?? '';
    return headings.get(id) ?? headings.get(decodePath(id));
  };

  function itemsOf(list: Element): Sample[] {
    return list.children.flatMap((item) => {
      if (item.type !== 'element') return [];
      if (/^[uo]l$/.test(item.tagName)) return itemsOf(item);
      const inner = item.children.filter(isList).flatMap((nested) => {
        const items = itemsOf(nested);
        nested.children = [slot({ dataField: 'children', dataView: 'contents-item' })];
        return items;
      });
      let scope: Scope | undefined;
      walk(item, (link) => {
        const heading = headingOf(link);
        if (!heading) return;
        work.headingDepths.push(Number(heading.tagName[1]));
        const fields = { title: textIn(heading), url: attribute(link, 'href') };
        scope ??= { kind: 'heading', fields, lists: {} };
      });
      return scope ? [{ root: element('div', {}, [item]), scope }, ...inner] : inner;
    });
  }

  walk(root, (node, path) => {
    if (!isList(node)) return true;
    const links: Element[] = [];
    walk(node, (one) => void (one.tagName === 'a' && links.push(one)));
    // The headings may be missing from the page, as they are if a password locks its text.
    const isNamed = path.slice(-3).some((one) => /\btoc\b|table.?of.?contents/i.test(namesOf(one)));
    const isInPage =
      isNamed && shareOf(links, (link) => attribute(link, 'href').startsWith('#')) === 1;
    if (shareOf(links, headingOf) <= 0.5 && !isInPage) return true;
    node.children = [
      slot({ dataQuery: 'contents' }, { items: itemsOf(node), name: 'contents-item' }),
    ];
    return false;
  });
}

/** The nodes of a list's item that repeat the start of its post. */
interface Teaser {
  parent: Element;
  nodes: ElementContent[];
  file: string;
  /** How much of the body it shows, from 0 to 1. */
  share: number;
}

/**
 * Puts a slot in the items of a list that show their posts' bodies, or how those begin. Teasers of
 * plain text are left, since they are the field `excerpt`.
 */
export function takeTeasers(items: readonly Sample[], work: Derivation): void {
  const teasers = items.flatMap((item) => findTeaser(item, work) ?? []);
  const isPlain = ({ nodes }: Teaser): boolean =>
    nodes.length === 1 &&
    !contains(nodes[0] as Element, (one) => one.children.length > 1 || isMedia(one));
  if (teasers.length < items.length / 2 || shareOf(teasers, isPlain) >= 0.8) return;
  const isWhole = shareOf(teasers, ({ share }) => share > 0.95) >= 0.9;
  for (const { parent, nodes, file, share } of teasers) {
    const marker = slot(
      { dataField: 'self', dataView: isWhole ? 'body' : 'lead' },
      { isMain: true },
    );
    replaceRun(parent, nodes[0] as Element, nodes.at(-1) as Element, marker);
    addClass(parent, work.bodyClass);
    if (!isWhole && !work.leads.has(file))
      work.leads.set(file, { share, letters: lettersIn(nodes) });
  }
}

function findTeaser({ root, scope }: Sample, work: Derivation): Teaser | undefined {
  const { file = '', fields, lists } = scope;
  const body = work.oldBodies.get(file);
  if (!body) return undefined;
  const own = new Set([fields.url, ...Object.values(lists).flat()]);
  const isFrame = (one: Element): boolean =>
    isSlot(one) || (one.tagName === 'a' && own.has(attribute(one, 'href').replace(/#more.*/, '')));
  let best: Teaser | undefined;
  let most = 0;
  walk(root, (parent) => {
    if (/^(?:p|pre|[uod]l|table|blockquote|h\d|figure|a)$/.test(parent.tagName)) return false;
    const children = parent.children.filter((node) => !isSpace(node));
    const letters = children.map((node) => lettersIn([node]));
    const start = letters.findIndex(
      (one) =>
        one.length > 3 &&
        body.slice(0, 300).includes(one.slice(0, 20)) &&
        one !== lettersOf(fields.title ?? ''),
    );
    if (start === -1) return true;
    const isOfBody = (index: number): boolean => {
      const [node, shown = ''] = [children[index], letters[index]];
      if (!node || (shown.length < 60 && contains(node, isFrame))) return false;
      return shown
        ? body.includes(shown.slice(0, 20))
        : contains(node, isMedia) || !/^(?:div|footer|header)$/.test((node as Element).tagName);
    };
    let [first, last] = [start, start - 1];
    while (isOfBody(first - 1)) first--;
    while (isOfBody(last + 1)) last++;
    const { length } = letters.slice(first, last + 1).join('');
    // Of two that hold about the same, the inner one is the body's own container.
    if (
      length > 0 &&
      length >= most * 0.9 - 30 &&
      (length > most || last > first || length > most / 2)
    ) {
      best = { parent, nodes: children.slice(first, last + 1), file, share: length / body.length };
      most = length;
    }
    return last === first;
  });
  return best;
}
