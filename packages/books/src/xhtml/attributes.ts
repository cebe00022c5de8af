import type { Element, Properties } from 'hast';
import { classesOf } from '../tree.js';

/** The values that each property may have. */
type Allowed = Record<string, RegExp>;

const anything = /^/;
const positive = /^[1-9]\d{0,3}$/;
const integer = /^-?\d{1,9}$/;

const everywhere: Allowed = {
  id: anything,
  title: anything,
  lang: /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i,
  dir: /^(?:ltr|rtl|auto)$/,
};

const cell: Allowed = { colSpan: positive, rowSpan: positive };

const byElement: Record<string, Allowed> = {
  a: { href: anything, role: /^doc-(?:noteref|backlink|glossref)$/ },
  aside: { role: /^doc-footnote$/ },
  div: { role: /^note$/ },
  img: { src: anything, alt: anything, width: positive, height: positive },
  li: { value: integer },
  ol: { start: integer, reversed: /^true$/, type: /^[1aAiI]$/ },
  td: cell,
  th: { ...cell, scope: /^(?:row|col)(?:group)?$/ },
};

const dataAttribute = /^data(?:[A-Z][a-z\d]*)+$/;

/** The styles that a book keeps. Those for layout are dropped, as they could clip or hide text. */
const keptStyles =
  /^(?:(?:background-)?color|font-(?:style|weight|variant)|text-(?:align|decoration(?:-line)?)|vertical-align|list-style-type|border(?:-(?:top|right|bottom|left))?|(?:page-)?break-(?:before|after|inside))$/;
const imageStyles = /^(?:width|height|float)$/;

/** The properties of an element that XHTML allows on `tagName`, with obsolete ones as styles. */
export function conformProperties(node: Element, tagName: string): Properties {
  const properties: Properties = {};
  for (const [key, value] of Object.entries(node.properties)) {
    const allowed = byElement[tagName]?.[key] ?? everywhere[key];
    const isAllowed =
      allowed instanceof RegExp ? allowed.test(String(value)) : dataAttribute.test(key);
    if (isAllowed && value !== undefined && value !== null) properties[key] = value;
  }
  if (node.tagName === 'a') properties.id ??= node.properties.name;
  if (!properties.href && tagName === 'a') properties.role = undefined;

  const classes = classesOf(node);
  if (classes.length > 0) properties.className = [...new Set(classes)];
  const style = serializeStyle(
    [...stylesFromAttributes(node), ...declarationsIn(node.properties.style)].filter(
      ([name]) => keptStyles.test(name) || (tagName === 'img' && imageStyles.test(name)),
    ),
  );
  return style ? { ...properties, style } : properties;
}

function stylesFromAttributes({ tagName, properties }: Element): Declaration[] {
  const { align, vAlign, color, bgColor, width } = properties;
  const side = String(align).toLowerCase();
  const isText = tagName !== 'img' && tagName !== 'table';
  const styles = {
    'text-align': isText && /^(?:left|right|center|justify)$/.test(side) && side,
    float: /^(?:left|right)$/.test(side) && side,
    'vertical-align': vAlign,
    color,
    'background-color': bgColor,
    width: /^[\d.]+(?:%|px|em)$/.test(String(width)) && width,
  };
  return Object.entries(styles).flatMap(([name, value]) =>
    value ? declarationsIn(`${name}:${value}`) : [],
  );
}

export type Declaration = [property: string, value: string];

/** Words, numbers, colours and simple functions: no strings, escapes or URLs. */
const plainValue = /^(?:[\w\s.,%+/-]|#(?:[\da-f]{3}){1,2}\b|(?<!url)\([\w\s.,%+/-]*\))+$/i;

/**
 * The declarations of a `style` attribute that are well formed and load nothing. A reading system
 * may refuse a whole book for a malformed one.
 */
export function declarationsIn(style: unknown): Declaration[] {
  if (typeof style !== 'string') return [];
  return style.split(';').flatMap((text): Declaration[] => {
    const [, property, value = ''] = /^([a-z][a-z-]*)\s*:(.*)$/is.exec(text.trim()) ?? [];
    const bare = value.replace(/!\s*important/i, '').trim();
    return property && plainValue.test(bare) ? [[property.toLowerCase(), bare]] : [];
  });
}

export function serializeStyle(declarations: readonly Declaration[]): string | undefined {
  return declarations.map((one) => one.join(':')).join(';') || undefined;
}
