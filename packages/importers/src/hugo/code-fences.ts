import { applyEdits, type Edit, lineEnd } from '../markdown/edits.js';
import { nodesOf, parseBody, spanOf } from '../markdown/parse.js';

/** Rewrites the options of code fences, such as `{hl_lines=[2,"4-5"] linenos=true}`, as `{2,4-5}`. */
export function convertFenceOptions(body: string): string {
  if (!/(?:```|~~~).*\{.*=/.test(body)) return body;
  const edits = nodesOf(parseBody(body), 'code').flatMap((code): Edit[] => {
    const { start } = spanOf(code);
    const end = lineEnd(body, start);
    const [, fence, language = '', options = ''] =
      /^(`{3,}|~{3,}) *([^\s{]+) *\{(.*=.*)\}\s*$/.exec(body.slice(start, end)) ?? [];
    return fence ? [{ start, end, text: `${fence}${language} ${fenceMeta(options)}`.trim() }] : [];
  });
  return applyEdits(body, edits);
}

/** The marked lines and the title among Hugo's highlighting options. */
export function fenceMeta(options: string): string {
  const [, listed = ''] = /hl_lines\s*=\s*(\[[^\]]*\]|"[^"]*"|[\d -]+)/i.exec(options) ?? [];
  const [, title] = /\b(?:title|filename|file)\s*=\s*("[^"]*")/i.exec(options) ?? [];
  const lines = listed.match(/\d+(?:-\d+)?/g);
  return [lines && `{${lines.join(',')}}`, title && `title=${title}`].filter(Boolean).join(' ');
}
