/** A heading that ends in attributes, as in `Setup {#install .wide}`. */
export interface HeadingAttributes {
  /** All that comes before the braces. */
  text: string;
  /** By their names in HTML. */
  attributes: Record<string, string>;
}

// Pandoc's and Hugo's form, and kramdown's with its colon. `${#array}` is shell.
const braces = /(?<![\\${])\{:?[ \t]*([^{}\n]+)\}[ \t]*$/;
const attribute =
  /(?:#([^\s"'#]+)|\.([\p{L}_-][\p{L}\p{N}_-]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))|-)(?:[ \t]+|$)/guy;

/** Splits the attributes off the source of a heading. Braces that hold anything else are text. */
export function splitHeadingAttributes(source: string): HeadingAttributes | undefined {
  const match = braces.exec(source);
  if (!match) return undefined;
  const list = match[1] ?? '';
  const found = [...list.matchAll(attribute)];
  // PHP Markdown Extra puts the closing hashes before the braces.
  const text = source
    .slice(0, match.index)
    .trimEnd()
    .replace(/[ \t]#+$/, '')
    .trimEnd();
  const isWhole = found.map(([typed]) => typed).join('') === list;
  if (!text || !isWhole || found.every(([, , , key]) => key)) return undefined;

  const attributes: Record<string, string> = {};
  for (const [, id, name, key, double, single, bare] of found) {
    if (id) attributes.id = id;
    if (name) attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
    if (key) attributes[key] = double ?? single ?? bare ?? '';
  }
  return { text, attributes };
}
