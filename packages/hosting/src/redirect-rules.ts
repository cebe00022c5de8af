/** Percent-encoded paths from the host's root, so with the base path. */
export interface Redirect {
  from: string;
  to: string;
}

/**
 * One rule for each path to answer: those of the redirects, then each with its final slash toggled.
 * Paths come out in one spelling, made of characters that mean nothing to any of the servers, so
 * that the printers have little left to escape.
 *
 * @param reserved Paths that no rule may start from.
 */
export function redirectRules(
  redirects: readonly Redirect[],
  reserved: readonly string[] = [],
): Redirect[] {
  const exact = redirects.map(({ from, to }) => ({ from: normalize(from), to: normalize(to) }));
  // A rule for a path that is itself a target would hide a live page, or loop.
  const targets = new Set(exact.map(({ to }) => decodeToBytes(to)));
  const toggled = exact
    .map(({ from, to }) => ({ from: toggleSlash(from), to }))
    .filter(({ from }) => from !== '' && !targets.has(decodeToBytes(from)));
  const taken = new Set(reserved.map((path) => decodeToBytes(normalize(path))));

  function unique(rules: readonly Redirect[]): Redirect[] {
    const kept = rules.filter(({ from }) => {
      const key = decodeToBytes(from);
      return !taken.has(key) && taken.add(key);
    });
    return kept.sort((a, b) => (a.from < b.from ? -1 : 1));
  }
  const moves = exact.filter(({ from, to }) => decodeToBytes(from) !== decodeToBytes(to));
  return [...unique(moves), ...unique(toggled)];
}

/** A PCRE pattern for `path` and nothing else, as servers see it: decoded, byte by byte. */
export function exactPattern(path: string): string {
  const literal = decodeToBytes(path).replace(/[^\w/-]/g, (byte) =>
    byte === '.' ? '\\.' : `\\x${hex(byte.charCodeAt(0))}`,
  );
  // `$` would also match before a final line feed.
  return `^${literal}\\z`;
}

/** A path with one slash between its segments, and every doubtful character encoded. */
function normalize(path: string): string {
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
