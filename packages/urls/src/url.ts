import { ProblemError } from '@stampwork/problems';

const maxLength = 1000;
const plain = /^[\w/.~-]*$/;
const readyUrl = /^(?:\/\w[\w.-]*)+\/?$/;
const fileExtension = /\.(?:x?html?|shtml|xml|rss|atom|json|txt|php|aspx?)$/i;

/** The error for a path or a pattern from which no URL can be made. */
export function invalidUrl(message: string): ProblemError {
  return new ProblemError(message, { rule: 'invalid-url' });
}

/** A path of literal names as a URL. */
export function encodePath(path: string): string {
  if (plain.test(path)) return path;
  return encodeURI(path.replace(/\p{Cs}/gu, '\uFFFD')).replace(/[?#]/g, encodeURIComponent);
}

/** Undoes percent-encoding, and leaves a `%` that is none, as in `50%.png`. */
export function decodePath(url: string): string {
  if (!url.includes('%')) return url;
  return url.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/**
 * Makes a URL from a path that an author wrote. It starts at the site's root and cannot leave it.
 * `typed` is what to call it in an error.
 */
export function toUrl(path: string, typed: string = path): string {
  if (path.length < 255 && readyUrl.test(path)) return path;
  if (/[\p{Cc}\\]/u.test(path)) {
    throw invalidUrl(
      `${JSON.stringify(typed)} holds a backslash or a control character. Remove it.`,
    );
  }
  if (path.length > maxLength) {
    throw invalidUrl(
      `\`${typed.slice(0, 40)}…\` is over the ${maxLength} characters that a path may have. Shorten it.`,
    );
  }
  const segments: string[] = [];
  for (const segment of path.normalize().split('/')) {
    if (segment === '' || segment === '.') continue;
    if (segment.length > 80 && Buffer.byteLength(segment) > 255) {
      throw invalidUrl(
        `\`${segment.slice(0, 40)}…\` is over the 255 bytes that a file name may have. Shorten it.`,
      );
    }
    if (segment !== '..') {
      segments.push(segment);
    } else if (segments.pop() === undefined) {
      throw invalidUrl(`\`${typed}\` leads outside the site. Remove the \`..\`.`);
    }
  }
  const isFolder = segments.length > 0 && /\/\.{0,2}$/.test(path);
  return encodePath(`/${segments.join('/')}${isFolder ? '/' : ''}`);
}

/** Returns `typed`, or throws if it has a host, a query or a fragment. */
export function pathOnly(typed: string): string {
  if (!/^(?:[a-z]+:)?\/\/|[?#]/i.test(typed)) return typed;
  throw invalidUrl(`\`${typed}\` is not a path on this site. Leave out any host, \`?\` and \`#\`.`);
}

/** Adds the final `/`, unless the URL names a file. */
export function closeUrl(url: string): string {
  return url.endsWith('/') || fileExtension.test(url) ? url : `${url}/`;
}

/**
 * The folder that belongs to a page: `/about/` for `/about/`, `/about.html` or `/about/index.html`.
 */
export function folderUrlOf(url: string): string {
  return url.endsWith('/') ? url : `${url.replace(/(?:\/index)?\.\w+$/, '')}/`;
}

/** `/about/` as `/about.html`. A language's home page stays as it is. */
export function toUgly(url: string, prefix: string): string {
  return url.endsWith('/') && url !== `${prefix}/` ? `${url.slice(0, -1)}.html` : url;
}

/** Adds a language's prefix, unless the URL has it. */
export function withPrefix(url: string, prefix: string): string {
  return url === prefix || url.startsWith(`${prefix}/`) ? url : prefix + url;
}

/** The file that answers a URL, from the output folder. */
export function outputPathOf(url: string): string {
  return decodePath(url.slice(1)) + (url.endsWith('/') ? 'index.html' : '');
}

/** A URL's path, and its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const end = url.search(/[?#]/);
  return end === -1 ? [url, ''] : [url.slice(0, end), url.slice(end)];
}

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

/** A web address from its `//` on, so that `http` and `https` compare as equal. */
export function withoutScheme(url: string): string {
  return url.replace(/^https?:/i, '');
}
