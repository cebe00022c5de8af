import { text } from '../mdast.js';
import type { Mask } from './masks.js';

const punctuation = '。，、；：！？（）【】《》「」『』〈〉“”‘…～．｡､';
const cjk = '\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af';

// An address that starts no link, tag or definition, up to such punctuation or its host's end.
const address = new RegExp(
  String.raw`(?<![\w<"'=/.@-]|\]\(|\]: )(?:https?://|(?<![${cjk}])www\.)[a-z\d][a-z\d.-]*(?::\d+)?` +
    `(?:(?<=\\.[a-z]{2,}|\\d)(?=[${cjk}])(?![${cjk}]+\\.[a-z])|` +
    `(?:[/?#][^\\s<>"\`|[\\]${punctuation}]{0,2000})?[*_~).,!?]*(?=[${punctuation}]))`,
  'gi',
);

/** Ends a bare address before Chinese or Japanese punctuation, which has no space to end it. */
export function maskBareUrls(source: string): Mask[] {
  if (!/[\u3001-\ud7af\uff01-\uff65]/.test(source)) return [];
  if (!source.includes('://') && !source.includes('www.')) return [];

  return Array.from(source.matchAll(address), ({ 0: found, index: start }): Mask => {
    const typed = withoutTrail(found);
    const url = /^www/i.test(typed) ? `http://${typed}` : typed;
    const node = { type: 'link', title: null, url, children: text(typed) } as const;
    return { kind: 'node', start, end: start + typed.length, node };
  });
}

/** As on GitHub, an address ends in no punctuation, and in no `)` that it did not open. */
function withoutTrail(found: string): string {
  let unopened = found.split(')').length - found.split('(').length;
  let end = found.length;
  while (/[*_~.,:;!?']/.test(found.charAt(end - 1)) || (found[end - 1] === ')' && unopened-- > 0)) {
    end--;
  }
  return found.slice(0, end);
}
