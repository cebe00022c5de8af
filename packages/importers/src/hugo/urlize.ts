/** Text as Hugo puts it in a path: hyphens for spaces, and no punctuation but `./_#+~@-`. */
export function sanitizePath(text: string): string {
  return text
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]/giu, '')
    .trim()
    .replace(/-\s+|\s+-?/g, '-');
}

/** Go lowers each letter alone, so `İ` gains no dot and a last `Σ` is not `ς`. */
export function lowerCase(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

export function urlize(text: string): string {
  return lowerCase(sanitizePath(text));
}

export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .normalize();
}
