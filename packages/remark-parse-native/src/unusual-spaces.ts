// micromark takes each of these for a space within a line. satteri takes some for line endings and
// some for letters, so it is shown a space of the same length that the two read alike.
const spaces = '\v\f\u2028\u2029\ufeff';
const standIns = '\u1680\u2000\u2001\u2006\u202f';

const anySpace = new RegExp(`[${spaces}]`, 'g');
const anyStandIn = new RegExp(`[${standIns}]`, 'g');
/** They have no named character references. */
const standInReference = /&#(?:0*(?:5760|819[238]|8239)|x0*(?:1680|200[016]|202f));/i;

/** The document with stand-ins for unusual spaces, if it has any and they can be put back. */
export function replaceUnusualSpaces(document: string): string | undefined {
  if (document.search(anySpace) === -1 || document.startsWith('\ufeff')) return undefined;
  // To micromark, these two are also control characters, which a link's address may not hold.
  if (/[\v\f](?<=\](?:\(|:)[ \t\r\n>]*[^ \n\v\f]*.)/.test(document)) return undefined;
  if (document.search(anyStandIn) !== -1 || standInReference.test(document)) return undefined;
  return document.replace(anySpace, (space) => standIns.charAt(spaces.indexOf(space)));
}

export function restoreUnusualSpaces(holder: object): void {
  for (const [key, value] of Object.entries(holder)) {
    if (typeof value === 'string') {
      const text = value.replace(anyStandIn, (standIn) => spaces.charAt(standIns.indexOf(standIn)));
      Reflect.set(holder, key, text);
    } else if (typeof value === 'object' && value && key !== 'position') {
      restoreUnusualSpaces(value);
    }
  }
}
