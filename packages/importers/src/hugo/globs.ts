import picomatch from 'picomatch';

/** Whether a text matches a glob as Hugo reads it: `*` may match nothing, and `**` crosses folders anywhere. */
export function matchesGlob(text: string, glob: string): boolean {
  // Picomatch never matches an empty segment, so each segment gets a first letter.
  const pad = (path: string): string => `_${path.replaceAll('/', '/_')}`;
  const pattern = pad(glob)
    .replace(/[()|+@"]|(?<!\[)!/g, '\\$&')
    .replace(/\{([^{},]*)\}/g, '$1')
    .replace(/\*{2,}/g, '{*,*/**/*}');
  return picomatch.isMatch(pad(text), pattern, { nocase: true, posix: true, windows: false });
}

/**
 * Whether a list of globs admits a text. The first that matches decides, and one that starts with
 * `! ` excludes. A text that none matches is admitted only if all of them exclude.
 */
export function admits(globs: readonly string[], text: string): boolean {
  const first = globs.find((glob) => matchesGlob(text, glob.replace(/^! /, '')));
  return first === undefined ? globs.every(excludes) : !excludes(first);
}

export function excludes(glob: string): boolean {
  return glob.startsWith('! ');
}
