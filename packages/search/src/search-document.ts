import type { Entry } from '@stampwork/content';
import type { StoredBody } from '@stampwork/markdown';
import { element, raw, text, textOf } from '@stampwork/pages';
import { toHtml } from 'hast-util-to-html';

/** What search sees of an entry: its title and body, whatever its template puts around them. */
export function searchDocument({ title, language }: Entry, body: StoredBody): string {
  const named = element('meta', { dataPagefindMeta: 'title[content]', content: title.text });
  const heading = body.headings.some(({ depth }) => depth === 1)
    ? []
    : [element('h1', {}, text(title.text))];
  const content = element('body', {}, ...heading, raw(textOf(body)));
  return toHtml(element('html', { lang: language.code }, element('head', {}, named), content), {
    allowDangerousHtml: true,
  });
}
