import { posix } from 'node:path';
import { memoize } from '@stampwork/cache';
import { count, type Problem } from '@stampwork/problems';
import { commentHidden, withoutHidden } from '../markdown/hidden-text.js';
import { htmlAsMarkdown } from '../markdown/html-content.js';
import { escapeNewSyntax } from '../markdown/literal-text.js';
import { parseBody, replaceOutsideCode } from '../markdown/parse.js';
import type { FoundFile } from '../markdown/site/other-files.js';
import type { Body, OldSite } from '../model.js';
import type { ShortcodeBody } from '../shortcodes/call.js';
import { imageFile } from '../shortcodes/fallback.js';
import { translateShortcodes } from '../shortcodes/translate.js';
import { translateBody } from '../shortcodes/translate-body.js';
import { builtIns } from './built-in-shortcodes.js';
import type { Content } from './content.js';
import { versionOf } from './deployment.js';
import { convertGoldmark, hideComments, keepsHtml } from './goldmark.js';
import { aroundMath, convertMath, type MathSyntax } from './math.js';
import type { HugoPage } from './pages.js';
import { isDraft } from './publication.js';
import { createReferences } from './references.js';
import { parseShortcodes } from './shortcode-syntax.js';
import type { HugoSite } from './site.js';
import { createDefinitions } from './templates/definitions.js';
import type { BundleFile } from './templates/objects.js';

/** The new body of each page, the snippets that they call, and the files of `assets/` that they show. */
export function convertBodies(
  pages: readonly HugoPage[],
  content: Content,
  math: MathSyntax,
  site: HugoSite,
): Partial<OldSite> & { bodies: Map<HugoPage, Body>; assets: FoundFile[] } {
  const references = createReferences(pages);
  const version = versionOf(site.source, site.filesOf('layouts'));
  const files = [...content.resources, ...content.looseFiles];
  const filesOf = memoize(findFiles);
  const definitions = createDefinitions(site, { pages, references, filesOf, markdownOf });

  function findFiles({ path, file }: HugoPage): BundleFile[] {
    if (!/(?:^|\/)_?index\.md$/.test(path)) return [];
    const folder = `${posix.dirname(file)}/`;
    return files
      .filter((one) => one.file.startsWith(folder))
      .map((one): BundleFile => ({ ...one, path: one.file.slice(folder.length) }))
      .filter(({ document }) => !document || !isDraft(document.fields, site));
  }

  /** The body of a page for another to include, with the output of its shortcodes. */
  function markdownOf(page: HugoPage): string {
    return withoutHidden(translateBody(toShortcodeBody(page, true), () => undefined).text);
  }

  function prepare({ document, isHtml, owner }: HugoPage): string {
    if (isHtml) return document.body;
    const escaped = aroundMath(convertMath(document.body, math), escapeNewSyntax, math);
    return keepsHtml(owner.values, version) ? escaped : hideComments(escaped);
  }

  function toShortcodeBody(page: HugoPage, isIncluded = false): ShortcodeBody {
    // A link to a file only holds in the folder of the page that has it.
    const links = isIncluded ? { ...references, linkTo: references.urlOf } : references;
    return {
      file: page.file,
      linesAbove: page.document.head.split('\n').length - 1,
      pieces: parseShortcodes(prepare(page)),
      isHtml: page.isHtml,
      images: () =>
        filesOf(page)
          .map(({ path }) => path)
          .filter((name) => imageFile.test(name)),
      definitionOf: (call) => definitions.definitionOf(call, page),
      builtIn: ({ name }, input, context) =>
        context === 'code' && name !== 'param'
          ? undefined
          : builtIns.get(name)?.(input, { page, references: links, context }),
    };
  }

  const { translated, snippets, problems } = translateShortcodes(
    pages.map((page) => toShortcodeBody(page)),
  );
  const assets = namedAssets(pages, site);

  function finish(page: HugoPage, text: string): string {
    if (page.isHtml) return `${htmlAsMarkdown(text)}\n`;
    const paths = new Set(assets.map(({ path }) => path));
    for (const { path } of assets[0] ? filesOf(page) : []) paths.delete(path);
    return convertGoldmark(linkFromRoot(text, paths), page.owner.values, { version, math });
  }

  const bodies = pages.map((page, index): [HugoPage, Body] => {
    const { text = '', kept = [] } = translated[index] ?? {};
    return [page, { text: commentHidden(finish(page, text)), kept }];
  });
  return {
    bodies: new Map(bodies),
    assets: [...assets, ...definitions.linkedAssets()],
    supportFiles: snippets,
    problems: [...problems, ...describeOmittedHtml(pages, version)],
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

const media = /\.(?:avif|gif|jpe?g|m4a|mp[34]|ogg|pdf|png|svg|webm|webp)$/i;

/** The images and other media in `assets/` that a published page names. Hugo published no others. */
function namedAssets(pages: readonly HugoPage[], site: HugoSite): FoundFile[] {
  const texts = pages.flatMap(({ withheld, document }) =>
    withheld ? [] : document.head + document.body,
  );
  const names = new Set(
    texts.flatMap((text) => text.match(/(?<=[\s("'=]\/?)[^\s()"'=/][^\s()"']*\.\w+/g) ?? []),
  );
  return site.filesOf('assets').filter(({ path }) => media.test(path) && names.has(path));
}

/** Starts a link such as `images/tea.png` at the site's root, if it names one of these paths. */
function linkFromRoot(body: string, paths: ReadonlySet<string>): string {
  if (paths.size === 0) return body;
  return replaceOutsideCode(body, /(?<=\]\()[^\s()/][^\s()]*/g, ([path]) =>
    paths.has(path) ? `/${path}` : path,
  );
}
