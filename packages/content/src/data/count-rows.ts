/**
 * Counts the rows in the text of a data file without parsing it, so that one past the limit is
 * refused at once. It knows only the usual layouts, and may count too few.
 */
export function countRows(text: string, extension: string): number {
  if (extension === 'json') return longestJsonList(text);
  if (extension === 'toml') {
    const [header] = /^\[\[.+\]\]/m.exec(text) ?? [];
    return header ? occurrences(text, `\n${header}`) : 0;
  }
  // The first item of a YAML list, which may stand below one key.
  const start = text.slice(0, 10_000).replace(/^(?:#.*|---)$/gm, '');
  const [, item] = /^\n*(?:\S.*:\n+)?( *- )/.exec(start) ?? [];
  return item ? occurrences(text, `\n${item}`) : 0;
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) count++;
  return count;
}

/** The most commas in the outermost list or object, or in one directly within it. */
function longestJsonList(text: string): number {
  const commas = [0, 0, 0];
  let depth = 0;
  let most = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      while (++at < text.length && text[at] !== '"') if (text[at] === '\\') at++;
    } else if (character === '[' || character === '{') {
      if (++depth <= 2) commas[depth] = 0;
    } else if (character === ']' || character === '}') {
      depth--;
    } else if (character === ',' && depth <= 2) {
      commas[depth] = (commas[depth] ?? 0) + 1;
      most = Math.max(most, commas[depth] ?? 0);
    }
  }
  return most;
}
