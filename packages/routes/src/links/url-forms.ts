/** Matches a URL with a scheme or host. To a browser, a backslash is as good as a slash. */
export const hasScheme = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

export function isRootPath(url: string): boolean {
  return url.startsWith('/') && !url.startsWith('//');
}

/** Resolves `url` against a path from the root. What cannot be read as a URL comes back as it is. */
export function resolveAgainst(url: string, base: string): string {
  const from = `http://site${base}`;
  if (!URL.canParse(url, from)) return url;
  const { pathname, search, hash } = new URL(url, from);
  return pathname + search + hash;
}
