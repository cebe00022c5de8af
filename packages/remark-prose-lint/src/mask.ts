/** Stands in for each character that is not the author's prose, so that indices stay put. */
export const MASK = '\uFFFC';

// No pattern reads past the next opening mark of its kind, so unclosed marks take linear time.
const syntax = [
  /^@@Caption\b[\s\S]*|^@@.*/gm,
  /\{\{(?:(?!\{\{|\}\})[\s\S])*\}\}/g,
  /!?\[\[[^[\]]*\]\]/g,
  /\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<!\s)\$(?!\d)/g,
  /\b(?:[a-z]{2,10}:\/\/|www\.|mailto:)\S*[^\s.,;:!?)"'”’]/gi,
  /(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]*\w/g,
];

const quotations = [
  /«[^«»]*»|„[^„“”]*[“”]/g,
  // A quotation of several paragraphs is closed only in its last. An inch mark opens none.
  /“[^“”]*(?:”|$)|(?<![\p{L}\p{N}])"(?=\S)[^"]*(?:"|$)/gu,
  // An apostrophe within a word, or before a clipped one ('90s, 'em), is not a quotation mark.
  /(?<=^|[\s([—–])['‘](?!\s|\d0s|(?:em|tis|twas|til|cause)\b)[^'‘’]*(?:(?<=\S)['’](?=\p{L})[^'‘’]*)*['’](?!\p{L})/gu,
];

/** Hides directives, snippets, wiki links, maths, addresses and quotations. Keeps the spaces. */
export function mask(text: string): string {
  return [...syntax, ...quotations].reduce(
    (masked, pattern) => masked.replace(pattern, (match) => match.replace(/\S/g, MASK)),
    text,
  );
}

/** Where frontmatter ends, whether or not the parser was taught to know it. */
export function bodyStart(source: string): number {
  const fenced = /^(---|\+\+\+)[ \t]*\r?\n[\s\S]*?^\1[ \t]*$/my;
  const json = /\{\s*"(?:.*\}[ \t]*$|[\s\S]*?^\})/my;
  return (fenced.exec(source) ?? json.exec(source))?.[0].length ?? 0;
}
