/** Percent-encoded paths from the host's root, so with the base path. */
export interface Redirect {
  from: string;
  to: string;
}

/**
 * One rule for each path to answer. Paths come out in one spelling, made of characters that mean
 * nothing to any of the servers, so that the printers have little left to escape.
 */
export function redirectRules(redirects: readonly Redirect[]): Redirect[] {
  const exact = redirects.map(({ from, to }) => ({ from: inert(from), to: inert(to) }));
  const twins = exact.map(({ from, to }) => ({ from: toggleSlash(from), to }));
  // A rule for a path that is itself a target would hide a live page, or loop.
  const targets = new Set(exact.map(({ to }) => decodeToBytes(to)));
  const wanted = [
    ...exact.filter(({ from, to }) => decodeToBytes(from) !== decodeToBytes(to)),
    ...twins.filter(({ from }) => from !== '' && !targets.has(decodeToBytes(from))),
  ];

  const rules = new Map<string, Redirect>();
  for (const rule of wanted) {
    const key = decodeToBytes(rule.from);
    if (!rules.has(key)) rules.set(key, rule);
  }
  return [...rules.values()].sort((a, b) => (a.from < b.from ? -1 : 1));
}

/** A PCRE pattern for `path` and nothing else, as servers see it: decoded, byte by byte. */
export function exactPattern(path: string): string {
  const literal = decodeToBytes(path).replace(/[^\w/-]/g, (byte) =>
    byte === '.' ? '\\.' : `\\x${hex(byte.charCodeAt(0))}`,
  );
  // `$` would also match before a final line feed.
  return `^${literal}\\z`;
}

function inert(path: string): string {
  // Servers merge slashes before they match, and a target with two in front names another host.
  const rooted = `/${path}`.replace(/\/+/g, '/');
  return rooted.replace(/(%[\dA-Fa-f]{2})|[^\w/.~!&'()+,=@-]/gu, (character, encoded?: string) =>
    encoded
      ? encoded.toUpperCase()
      : Array.from(Buffer.from(character), (byte) => `%${hex(byte)}`).join(''),
  );
}

function toggleSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : `${path}/`;
}

/** One character a byte, as the path need not be UTF-8. */
function decodeToBytes(path: string): string {
  return path.replace(/%(..)/g, (_, digits: string) =>
    String.fromCharCode(Number.parseInt(digits, 16)),
  );
}

function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}
