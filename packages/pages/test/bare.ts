import { crc32, deflateSync } from 'node:zlib';
import { buildSite } from '../../core/test/site.js';

export { article, buildSite, markdown, settings } from '../../core/test/site.js';

export const body = '<template data-query="article-page"></template>';

export function document(content) {
  return `<!doctype html><html><head><!-- meta:head --></head><body>${content}</body></html>`;
}

/** Builds with templates that show bodies and nothing else, on lists too. */
export function buildBare(files, options?) {
  const list = '<template data-query="page-items" data-wrap="article"></template>';
  return buildSite(
    {
      'site/templates/article.html': document(body),
      'site/templates/summary-index.html': document(list),
      ...files,
    },
    options,
  );
}

/** A black image. */
export function png(width, height) {
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  function chunk(name, data) {
    const named = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([word(data.length), named, word(crc32(named))]);
  }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * height))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
