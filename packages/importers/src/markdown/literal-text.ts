import { applyEdits, insertion } from './edits.js';
import { isWithin, nodesOf, parseBody } from './parse.js';

/** The start of a snippet call, a `%%comment%%` or a `==mark==`. */
const opening =
  /(?<![\\{])\{\{(?=\p{L}[\p{L}\p{N}_:-]*\s*(?:\||\}\}))|(?<![\\%\w])%%(?=[^%][\s\S]*?%%)|(?<![\\=\w])==(?=[^\s=](?:.*?[^\s=])?==)/gu;

/** Escapes what other tools show as text, and Stampwork would take for its own syntax. */
export function escapeNewSyntax(body: string): string {
  const matches = [...body.matchAll(opening)];
  if (matches.length === 0) return body;
  const texts = nodesOf(parseBody(body), 'text');
  const edits = matches.filter(({ index }) => isWithin(texts, index));
  return applyEdits(
    body,
    edits.map(({ index }) => insertion(index, '\\')),
  );
}

/** Text that stays in its file and out of the page. */
export function asComment(text: string): string {
  return `%%${text.replaceAll('%%', '% %')}%%`;
}
