import { posix } from 'node:path';
import { memoize } from '@stampwork/cache';
import { count, type Problem } from '@stampwork/problems';
import { htmlAsMarkdown } from '../markdown/html-content.js';
import { escapeNewSyntax } from '../markdown/literal-text.js';
import { parseBody } from '../markdown/parse.js';
import type { FoundFile } from '../markdown/site/other-files.js';
import type { PlanPart } from '../markdown/site/plan-parts.js';
import type { ShortcodeBody } from '../shortcodes/call.js';
import { imageFile } from '../shortcodes/fallback.js';
import { translateShortcodes } from '../shortcodes/translate.js';
import { linkFromRoot, namedAssets } from './assets.js';
import { builtIns } from './built-in-shortcodes.js';
import type { Content } from './content.js';
import { versionOf } from './deployment.js';
import { convertGoldmark, hideComments, keepsHtml } from './goldmark.js';
import { hasMath } from './math.js';
import type { HugoPage } from './pages.js';
import { createReferences } from './references.js';
import { parseShortcodes } from './shortcode-syntax.js';
import type { HugoSite } from './site.js';
import { createDefinitions } from './templates/definitions.js';

/** The new body of each page, the snippets that they call, and the files of `assets/` that they show. */
export function convertBodies(
  pages: readonly HugoPage[],
  content: Content,
  site: HugoSite,
): PlanPart & { bodies: Map<HugoPage, string>; assets: FoundFile[] } {
  const references = createReferences(pages);
  const version = versionOf(site);
  const files = [...content.resources, ...content.looseFiles];
  const filesOf = memoize(findFiles);
  const definitions = createDefinitions(site, { pages, references, filesOf });

  function findFiles({ path, file }: HugoPage): FoundFile[] {
    if (!/(?:^|\/)_?index\.md$/.test(path)) return [];
    const folder = `${posix.dirname(file)}/`;
    return files
      .filter((one) => one.file.startsWith(folder))
      .map((one) => ({ from: one.from, path: one.file.slice(folder.length) }));
  }

  function toShortcodeBody(page: HugoPage): ShortcodeBody {
    const { document, isHtml, owner } = page;
    const escaped = isHtml ? document.body : escapeNewSyntax(document.body);
    return {
      file: page.file,
      linesAbove: document.head.split('\n').length - 1,
      pieces: parseShortcodes(
        isHtml || keepsHtml(owner.values, version) ? escaped : hideComments(escaped),
      ),
      isHtml,
      images: () =>
        filesOf(page)
          .map(({ path }) => path)
          .filter((name) => imageFile.test(name)),
      definitionOf: (call) => definitions.definitionOf(call, page),
      builtIn: ({ name }, input, context) =>
        definitions.has(name) || (context === 'code' && name !== 'param')
          ? undefined
          : builtIns.get(name)?.(input, { page, references, context }),
    };
  }

  const { texts, snippets, notes } = translateShortcodes(pages.map(toShortcodeBody));
  const dialect = { version, hasMath: hasMath(pages, site) };
  const assets = namedAssets(pages, site);

  function finish(page: HugoPage, text: string): string {
    if (page.isHtml) return `${htmlAsMarkdown(text)}\n`;
    const paths = new Set(assets.map(({ path }) => path));
    for (const { path } of assets[0] ? filesOf(page) : []) paths.delete(path);
    return convertGoldmark(linkFromRoot(text, paths), page.owner.values, dialect);
  }

  const bodies = new Map(pages.map((page, index) => [page, finish(page, texts[index] ?? '')]));
  return {
    bodies,
    assets: [...assets, ...definitions.linkedAssets()],
    files: snippets,
    notes: [...notes, ...describeOmittedHtml(pages, version)],
  };
}

function describeOmittedHtml(pages: readonly HugoPage[], version: number | undefined): Problem[] {
  const found = pages.filter(
    (page) =>
      !page.withheld &&
      !page.isHtml &&
      !keepsHtml(page.owner.values, version) &&
      hasHtml(page.document.body),
  );
  if (!found[0]) return [];
  const message = `HTML in Markdown is published now, in ${count(found.length, 'page')} such as this. Hugo has left it out since 0.60, unless \`unsafe\` is on. HTML comments stay unpublished.`;
  return [{ severity: 'warning', rule: 'import-setting', file: found[0].file, message }];
}

function hasHtml(body: string): boolean {
  if (!/^ {0,3}<\w/m.test(body)) return false;
  return parseBody(body).children.some(
    (node) => node.type === 'html' && /^\s*<\w/.test(node.value),
  );
}
