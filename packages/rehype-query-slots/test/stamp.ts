import rehypeQuerySlots, * as api from '@stampwork/rehype-query-slots';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { expect } from 'vitest';

export const link = '<a data-field-href="url" data-field="title"></a>';
const posts = [
  { title: 'One', url: '/one/' },
  { title: 'Two', url: '/two/' },
];
export const base = { queries: { posts, none: [] }, views: { link } };

/** Stamps in a bare pipeline, and holds the compiled form to the same result. */
export function stamp(template, options = {}, page = {}) {
  const html = String(
    unified()
      .use(rehypeParse, { fragment: true })
      .use(rehypeQuerySlots, { ...base, ...options })
      .use(rehypeStringify)
      .processSync({ value: template, data: { templatePage: page } }),
  );
  expect(api.createStamper({ ...base, ...options }).toHtml(template)(page)).toBe(html);
  return html;
}

export function faults(template, options = {}) {
  const messages = [];
  api.createStamper({ ...base, ...options, report: (one) => messages.push(one) }).toHtml(template);
  return messages.map((one) => `${one.file}:${one.line}:${one.column} ${one.reason}`);
}
