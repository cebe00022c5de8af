import type { Element, ElementContent, Parents, Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { h } from 'hastscript';
import { imageName } from '../image-name.js';
import { playerFor } from './embeds.js';
import { attribute, isBlank, isBlock, isElement, replaceElements } from './tree.js';

/** Attributes that only served the old theme or editor. */
const presentation = /^(?:className|style|loading|decoding|srcSet|sizes|data[A-Z].*)$/;
/** Elements whose classes and styles are their own business. */
const selfContained = ['svg', 'math', 'script', 'style', 'iframe', 'object', 'embed', 'form'];
/** The elements of emphasis, and the kind that each gives. One within its own kind adds nothing. */
const emphasis = new Map(
  Object.entries({ b: 'b', strong: 'b', i: 'i', em: 'i', del: 's', s: 's', strike: 's' }),
);

const hidingStyle = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))\b/i;

/** Whether an element did not show. Markdown has no styles, so it would show once converted. */
function isHidden({ properties }: Element): boolean {
  const classes = [properties.className ?? []].flat().join(' ');
  // As in `hidden md:block`, a class may only hide from some screens.
  const hasClass =
    /(?:^| )(?:hidden|is-hidden|d-none)(?: |$)/.test(classes) &&
    !/:|\bd-(?:sm|md|lg|xl)-/.test(classes);
  const hasAttribute = Boolean(properties.hidden) && properties.hidden !== 'until-found';
  return hasClass || hasAttribute || hidingStyle.test(String(properties.style ?? ''));
}

/** Removes the elements that did not show, and gives each as a block. */
export function takeHidden(parent: Parents): Element[] {
  const taken: Element[] = [];
  parent.children = (parent.children as ElementContent[]).flatMap((child) => {
    // What a drawing hides are the shapes that it uses elsewhere.
    if (child.type !== 'element' || child.tagName === 'svg') return child;
    if (!isHidden(child)) {
      for (const one of takeHidden(child)) taken.push(one);
      return child;
    }
    taken.push(h('div', child));
    // The line ends around a block are gone by now, and the words on its two sides must not join.
    return isBlock(child) ? { type: 'text', value: ' ' } : [];
  });
  return taken;
}

/** Clears away what editors leave in HTML, which would make for awkward Markdown. */
export function tidy(tree: Root): void {
  const linked = new Set(selectAll('a[href^="#"]', tree).map((a) => attribute(a, 'href').slice(1)));
  replaceElements(tree, (element) => withAnchor(element, linked));
  dropPresentation(tree);
  replaceElements(tree, (element, parent) => {
    const { tagName, children, properties } = element;
    if (tagName === 'iframe') return playerFor(attribute(element, 'src'));
    if (tagName === 'picture') return children.filter((child) => isElement(child, 'img'));
    if (tagName === 'a' && !properties.href) return properties.id ? undefined : children;
    if (tagName === 'span' && !properties.lang && !properties.dir && !properties.style)
      return children;
    if (tagName === 'a') return withoutZoom(element, parent) ?? withEdgesOutside(element);
    if (tagName === 'code' && !isElement(parent, 'pre') && isListing(element))
      return h('pre', element);
    if (emphasis.has(tagName)) {
      replaceElements(element, (inner) =>
        emphasis.get(inner.tagName) === emphasis.get(tagName) ? inner.children : undefined,
      );
      return withinBlocks(element) ?? withEdgesOutside(element);
    }
    if (/^(?:p|h[1-6]|figcaption)$/.test(tagName) && children.every(isBlank)) {
      return children.filter(({ type }) => type === 'comment');
    }
    return undefined;
  });
}

/** Moves an id that has to stay into an `<a>` of its own. A heading can keep its id in Markdown. */
function withAnchor(element: Element, linked: ReadonlySet<string>): ElementContent[] | undefined {
  const { tagName, properties } = element;
  const isTarget = tagName === 'a' && !properties.href;
  const id = attribute(element, 'id') || (tagName === 'a' ? attribute(element, 'name') : '');
  if (!id || /^h[1-6]$/.test(tagName) || selfContained.includes(tagName)) return undefined;
  if (!isTarget && !linked.has(id)) return undefined;
  properties.id = undefined;
  if (!isElement(element, 'p', 'li', 'td', 'th')) return [h('a', { id }), element];
  element.children.unshift(h('a', { id }));
  return undefined;
}

function dropPresentation(parent: Parents): void {
  for (const child of parent.children) {
    if (child.type !== 'element' || selfContained.includes(child.tagName)) continue;
    const { tagName, properties } = child;
    const language = tagName === 'pre' ? languageOf(child) : undefined;
    const align = /(?:text-align:\s*|has-text-align-)(center|right)/.exec(
      `${properties.style} ${properties.className}`,
    )?.[1];
    if (tagName === 'img') properties.src = attribute(child, 'dataSrc') || properties.src;
    for (const name of Object.keys(properties)) {
      const isKept = child.data?.isStyled && /^(?:style|className)$/.test(name);
      if (presentation.test(name) && !isKept) delete properties[name];
    }
    if (tagName === 'td' || tagName === 'th') properties.align ??= align;
    dropPresentation(child);
    if (language) child.children = [h('code', { class: `language-${language}` }, child.children)];
  }
}

/** Whether code runs over several lines, which Markdown's inline code would join. */
function isListing(code: Element): boolean {
  return select('br', code) !== undefined && !select('pre', code);
}

/** A code block's language, as the usual highlighters mark it. */
function languageOf(pre: Element): string | undefined {
  const marks = [pre, ...selectAll('code', pre)].map(({ properties }) =>
    [properties.className ?? [], properties.lang ? `lang:${properties.lang}` : []].flat().join(' '),
  );
  return /(?:^| )(?:language-|lang[-:]|brush: ?)([\w+#-]+)/.exec(marks.join(' '))?.[1];
}

/** An image on its own that links to a larger copy becomes that copy: a build makes the sizes. */
function withoutZoom(link: Element, parent: Parents): Element | undefined {
  const [image, ...others] = link.children.filter((child) => !isBlank(child));
  if (image?.type !== 'element' || image.tagName !== 'img' || others.length > 0) return undefined;
  if (parent.children.some((child) => child.type === 'text' && !isBlank(child))) return undefined;
  const [small, large] = [imageName(attribute(image, 'src')), imageName(attribute(link, 'href'))];
  if (small.stem !== large.stem || small.extension !== large.extension) return undefined;
  // One with a size of its own was smaller than its copy.
  if (image.data?.isStyled) return undefined;
  return h('img', { ...image.properties, src: attribute(link, 'href') });
}

/** Markdown's emphasis cannot span paragraphs, so each gets its own. */
function withinBlocks({ tagName, children }: Element): ElementContent[] | undefined {
  if (!children.some(isBlock)) return undefined;
  return children.flatMap((child) => {
    if (isBlank(child) || isElement(child, 'pre', 'hr')) return child;
    if (child.type !== 'element' || !isBlock(child)) return withEdgesOutside(h(tagName, child));
    const inner = h(tagName, child.children);
    return { ...child, children: withinBlocks(inner) ?? withEdgesOutside(inner) };
  });
}

/** Markdown's emphasis cannot start or end with a space or a line break. */
function withEdgesOutside(element: Element): ElementContent[] {
  const parts = element.children.flatMap((child): ElementContent[] => {
    if (child.type !== 'text' || isBlank(child)) return [child];
    const { value } = child;
    const start = value.length - value.trimStart().length;
    const pieces = [value.slice(0, start), value.trim(), value.slice(value.trimEnd().length)];
    return pieces.filter(Boolean).map((piece) => ({ type: 'text', value: piece }));
  });
  const start = parts.findIndex((part) => !isBlank(part));
  if (start === -1) return parts;
  const end = parts.findLastIndex((part) => !isBlank(part)) + 1;
  const children = parts.slice(start, end);
  return [...parts.slice(0, start), { ...element, children }, ...parts.slice(end)];
}
