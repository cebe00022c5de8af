interface Resolved {
  url: string;
  path?: string;
}

// `URL` needs a host, so a base that is only a path borrows this one.
const standIn = 'https://base.invalid';
const elsewhere = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

/** Gives a function that resolves a URL against `base`, unless it has its own scheme or host. */
export function createResolver(base: string): (written: string) => Resolved | undefined {
  const pathOnly = /^\/(?![/\\])/.test(base);
  const absolute = escapeStrayPercents(pathOnly ? standIn + base : base);
  if (!URL.canParse('.', absolute)) {
    throw new Error(`Cannot resolve against \`${base}\`. Give a full URL, or a path from \`/\`.`);
  }

  return (written) => {
    const url = written.replace(/^[\0- ]+|[\t\n\r]/g, '');
    if (url.startsWith('#')) return { url };
    if (elsewhere.test(url)) return undefined;
    const { href, pathname } = new URL(escapeStrayPercents(url), absolute);
    const path = decodeURIComponent(pathname);
    if (!pathOnly) return { url: href, path };
    // Without the dot, a path that starts with two slashes would be read as a host.
    return { url: (pathname.startsWith('//') ? '/.' : '') + href.slice(standIn.length), path };
  };
}

/** In the path, a `%` that starts no UTF-8 escape is part of a name, as in `50%.png`. */
function escapeStrayPercents(url: string): string {
  return url.replace(/[?#].*|(?:%[\da-f]{2})+|%/gis, (found) =>
    found.startsWith('%') && !decodes(found) ? found.replaceAll('%', '%25') : found,
  );
}

function decodes(escapes: string): boolean {
  try {
    decodeURIComponent(escapes);
    return true;
  } catch {
    return false;
  }
}
