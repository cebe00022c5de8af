import { applyEdits, lineEnd } from '../../markdown/edits.js';
import { nodesOf, parseBody, spanOf } from '../../markdown/parse.js';

/** Of link definitions with one label, kramdown uses the last and CommonMark the first. */
export function dropOverriddenDefinitions(body: string): string {
  const labels = body.toLowerCase().match(/\[[^\]\n]+\]:/g) ?? [];
  if (new Set(labels).size === labels.length) return body;
  const definitions = nodesOf(parseBody(body), 'definition');
  const urls = new Map(definitions.map(({ identifier, url }) => [identifier, url]));
  const edits = definitions
    .filter(({ identifier, url }) => urls.get(identifier) !== url)
    .map(spanOf)
    .map(({ start, end }) => ({ start, end: lineEnd(body, end) + 1, text: '' }));
  return applyEdits(body, edits);
}
