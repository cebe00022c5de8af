import { htmlToMarkdown } from '../../html/to-markdown.js';
import { textOf } from '../../markdown/site/values.js';
import { Unsupported } from '../../templates/values.js';
import type { ZolaPage } from '../pages.js';
import type { ZolaSite } from '../site.js';
import type { Templates } from './definitions.js';

/**
 * What a page's own `template` showed of its `[extra]` above the text, as Markdown. Such a page, as
 * an entry in a catalogue, would lose those words in any other theme.
 */
export function detailsOf(page: ZolaPage, templates: Templates, site: ZolaSite): string {
  const name = textOf(page.fields.template);
  const file = name !== 'page.html' && site.filesOf('templates').find(({ path }) => path === name);
  if (!file || page.isSection) return '';
  const [before = '', after] = site.source.text(file.from).split(/\{\{-?\s*page\.content\b/);
  const part = before.split(/\{%-?\s*(?:end)?block\b[^%]*%\}/).at(-1) ?? '';
  if (after === undefined || !/\{\{-?\s*page\.extra\./.test(part)) return '';
  try {
    const html = templates
      .run(file.from, () => part, page)
      .replace(/<h1\b.*?<\/h1>/gs, '')
      .replaceAll(`src="${page.url}`, page.stem === 'index' ? 'src="' : '$&');
    return `\n${htmlToMarkdown(html)}\n`;
  } catch (error) {
    if (error instanceof Unsupported) return '';
    throw error;
  }
}
