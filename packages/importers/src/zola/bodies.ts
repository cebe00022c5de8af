import { htmlToMarkdown } from '../html/to-markdown.js';
import { convertDefinitionLists } from '../markdown/definition-lists.js';
import { applyEdits, type Edit, lineEnd } from '../markdown/edits.js';
import { aroundFormulas, unescapeMath } from '../markdown/formulas.js';
import { createNumbering, keepHeadingIds } from '../markdown/heading-ids.js';
import { commentHidden, hidden } from '../markdown/hidden-text.js';
import { escapeNewSyntax } from '../markdown/literal-text.js';
import { nodesOf, parseBody, spanOf } from '../markdown/parse.js';
import { linkBetween } from '../markdown/site/other-files.js';
import { tableOf, textOf } from '../markdown/site/values.js';
import type { Body, OldSite } from '../model.js';
import type { Piece, ShortcodeBody } from '../shortcodes/call.js';
import { destination, imageFile } from '../shortcodes/fallback.js';
import { translateShortcodes } from '../shortcodes/translate.js';
import { Unsupported } from '../templates/values.js';
import {
  createTemplatingTest,
  describePossibleComments,
  hidePossibleComments,
} from './content-templates.js';
import type { Links } from './links.js';
import type { ZolaPage } from './pages.js';
import { hasMath } from './settings.js';
import { parseShortcodes, parseTemplate } from './shortcode-syntax.js';
import type { ZolaSite } from './site.js';
import { slugOf } from './slugs.js';
import { createTemplates, type Templates } from './templates/definitions.js';

/** The new body of each page, and the snippets that they call. */
export function convertBodies(
  pages: readonly ZolaPage[],
  links: Links,
  site: ZolaSite,
): Partial<OldSite> & { bodies: Map<ZolaPage, Body> } {
  const templates = createTemplates(site, links);
  const isMathOn = hasMath(pages, site);
  const templatingOf = createTemplatingTest(pages, site);

  function aroundMath(body: string, convert: (text: string) => string): string {
    return isMathOn ? aroundFormulas(body, convert) : convert(body);
  }

  function piecesOf(page: ZolaPage): Piece[] {
    const text = links.convert(aroundMath(page.document.body, escapeNewSyntax), page);
    const templating = templatingOf(page);
    if (templating === 'yes') return parseTemplate(text);
    return parseShortcodes(templating === 'maybe' ? hidePossibleComments(text) : text);
  }

  function toShortcodeBody(page: ZolaPage): ShortcodeBody {
    const { file, document } = page;
    return {
      file,
      linesAbove: document.head.split('\n').length - 1,
      pieces: piecesOf(page),
      isHtml: false,
      images: () =>
        links
          .assetsOf(page)
          .map((asset) => linkBetween(file, asset.file))
          .filter((name) => imageFile.test(name)),
      definitionOf: (call) => templates.definitionOf(call, page),
    };
  }

  function finish(page: ZolaPage, body: string): string {
    const target = page.isSection ? textOf(page.fields.redirect_to) : undefined;
    if (target) return insteadOfRedirect(page.document.body, target);
    const fenced = convertFenceOptions(isMathOn ? unescapeMath(body) : body);
    const text = tableOf(site.values.markdown).definition_list
      ? aroundMath(fenced, convertDefinitionLists)
      : fenced;
    const number = createNumbering();
    return (
      detailsOf(page, templates, site) +
      keepHeadingIds(text, (heading) => number(slugOf(heading, 'anchors', site.values)))
    );
  }

  const { translated, snippets, problems } = translateShortcodes(pages.map(toShortcodeBody));
  const bodies = pages.map((page, index): [ZolaPage, Body] => {
    const { text = '', kept = [] } = translated[index] ?? {};
    return [page, { text: commentHidden(finish(page, text)), kept }];
  });
  const doubts = describePossibleComments(pages.filter((page) => templatingOf(page) === 'maybe'));
  return { bodies: new Map(bodies), supportFiles: snippets, problems: [...problems, ...doubts] };
}

/** A section that redirected lists its pages now, and links to another site. Its text never showed. */
function insteadOfRedirect(body: string, target: string): string {
  const text = body.trim() ? `${hidden(body)}\n` : body;
  return /^https?:/.test(target) ? `<${destination(target)}>\n\n${text}` : text;
}

/** Rewrites the options of code fences, such as `rust,hl_lines=2 4-5,name=a.rs`. */
function convertFenceOptions(body: string): string {
  if (!/(?:```|~~~).*,/.test(body)) return body;
  const edits = nodesOf(parseBody(body), 'code').flatMap((code): Edit[] => {
    const { start } = spanOf(code);
    const end = lineEnd(body, start);
    const [, fence, language = '', options = ''] =
      /^(`{3,}|~{3,}) *([^\s,]+) *,(.*)$/.exec(body.slice(start, end)) ?? [];
    const lines = /hl_lines=([\d -]+)/.exec(options)?.[1]?.trim().split(/ +/);
    const title = /\bname=([^,"]+)/.exec(options)?.[1]?.trim();
    const words = [fence + language, lines && `{${lines.join(',')}}`, title && `title="${title}"`];
    return fence ? [{ start, end, text: words.filter(Boolean).join(' ') }] : [];
  });
  return applyEdits(body, edits);
}

/**
 * What a page's own `template` showed of its `[extra]` above the text, as Markdown. Such a page, as
 * an entry in a catalogue, would lose those words in any other theme.
 */
function detailsOf(page: ZolaPage, templates: Templates, site: ZolaSite): string {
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
