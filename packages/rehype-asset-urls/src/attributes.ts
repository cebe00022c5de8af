type Rewrite = (url: string) => string;

interface UrlAttribute {
  /** The name in HTML. */
  name: string;
  /** The name in HAST. */
  property: string;
  tagNames: ReadonlySet<string>;
  rewrite: (value: string, rewrite: Rewrite) => string;
}

function single(value: string, rewrite: Rewrite): string {
  const url = value.trim();
  if (url === '') return value;
  return url === value ? rewrite(url) : value.replace(url, () => rewrite(url));
}

function spaced(value: string, rewrite: Rewrite): string {
  return value.replace(/[^\t\n\f\r ]+/g, (url) => rewrite(url));
}

// As browsers read it: a URL runs to white space, so it may hold commas, though not end in one.
const candidate = /([^\t\n\f\r ,](?:[^\t\n\f\r ]*[^\t\n\f\r ,])?)([^,]*)/g;

function candidates(value: string, rewrite: Rewrite): string {
  return value.replace(candidate, (_, url: string, size: string) => rewrite(url) + size);
}

function define(name: string, property: string, tags: string, rewrite = single): UrlAttribute {
  // A tokenizer gives SVG's `feImage` in lower case, and a parser does not.
  const tagNames = new Set(`${tags} ${tags.toLowerCase()}`.split(' '));
  return { name, property, tagNames, rewrite };
}

const svgTags =
  'a animate animateMotion animateTransform feImage filter image linearGradient mpath pattern ' +
  'radialGradient script set textPath use';

const attributes = [
  define('action', 'action', 'form'),
  define('background', 'background', 'body table td th'),
  define('cite', 'cite', 'blockquote del ins q'),
  define('data', 'data', 'object'),
  define('formaction', 'formAction', 'button input'),
  define('href', 'href', `area link ${svgTags}`),
  define('imagesrcset', 'imageSrcSet', 'link', candidates),
  define('longdesc', 'longDesc', 'frame iframe img'),
  define('ping', 'ping', 'a area', spaced),
  define('poster', 'poster', 'video'),
  define('src', 'src', 'audio embed frame iframe img input script source track video'),
  define('srcset', 'srcSet', 'img source', candidates),
  define('xlink:href', 'xLinkHref', svgTags),
];

const byName = new Map(attributes.map((attribute) => [attribute.name, attribute]));

export const byProperty: ReadonlyMap<string, UrlAttribute> = new Map(
  attributes.map((attribute) => [attribute.property, attribute]),
);

/**
 * Passes each URL in an attribute's value through `rewrite`, and keeps all that is around them.
 * `attribute` is the name in HTML. The value of an attribute that holds no URL comes back as it is.
 */
export function rewriteUrls(
  tagName: string,
  attribute: string,
  value: string,
  rewrite: (url: string) => string,
): string {
  const known = byName.get(attribute.toLowerCase());
  return known?.tagNames.has(tagName.toLowerCase()) ? known.rewrite(value, rewrite) : value;
}
