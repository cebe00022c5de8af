import type { Entry } from '@stampwork/content';
import { plainHtml, type StoredBody } from '@stampwork/markdown';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';

/** What search sees of an entry: its title and body, whatever its template puts around them. */
export function searchDocument({ title, language }: Entry, body: StoredBody): string {
  const head = h('head', h('meta', { dataPagefindMeta: 'title[content]', content: title.text }));
  const heading = body.headings.some(({ depth }) => depth === 1) ? [] : h('h1', title.text);
  const content = h('body', heading, { type: 'raw', value: plainHtml(body) });
  return toHtml(h('html', { lang: language.code }, head, content), { allowDangerousHtml: true });
}
