import type { Problem } from '@stampwork/problems';
import { describeServices } from '../markdown/site/theme.js';
import { type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import type { OldSite } from '../model.js';
import { valueAt } from './config.js';
import { contentFolderOf } from './content.js';
import { describeDimensions } from './dimensions.js';
import { markdownSettings } from './goldmark.js';
import type { MathSyntax } from './math.js';
import type { HugoPage } from './pages.js';
import type { HugoSite, Language } from './site.js';
import { localeOf } from './templates/objects.js';

/** The settings that name the site, its languages and its Markdown. */
export function readSettings(
  pages: readonly HugoPage[],
  math: MathSyntax,
  site: HugoSite,
): Partial<OldSite> {
  const languages = site.languages.filter(({ isDisabled }) => !isDisabled);
  const [main] = site.languages;
  const { values } = main;
  const isMultilingual = languages.length > 1 || main.prefix !== '';
  const author = valueAt(values, 'params.author') ?? values.author;
  const settings = {
    siteName: textOf(values.title),
    siteUrl: /^https?:\/\/[^/]/i.test(site.baseUrl ?? '') ? site.baseUrl : undefined,
    siteDescription: descriptionOf(main),
    author: textsOf(author)[0] ?? textOf(tableOf(author).name),
    language: isMultilingual
      ? main.code
      : [localeOf(main).replace('_', '-'), main.code].find(isLanguageTag),
    timeZone: site.timeZone,
    languageInSubdir: main.prefix !== '' || undefined,
    languages: isMultilingual
      ? Object.fromEntries(languages.map((one) => [one.code, languageSettings(one, site)]))
      : undefined,
    markdown: markdownSettings(values, math),
    checks: pages.some(({ fields }) => fields.layout) ? { 'unknown-layout': 'off' } : undefined,
  };
  return {
    settings,
    problems: [
      ...describeThemes(site),
      ...describeDimensions(site),
      ...describeServices(values, site.file),
      ...describeResizing(site),
    ],
  };
}

function languageSettings(language: Language, site: HugoSite): Table {
  const { values } = language;
  const [main] = site.languages;
  const folder = contentFolderOf(site, language);
  const [title, description] = [textOf(values.title), descriptionOf(language)];
  return {
    name: textOf(values.label ?? values.languagename),
    contentDir: folder === 'content' ? undefined : folder,
    siteName: title === textOf(main.values.title) ? undefined : title,
    siteDescription: description === descriptionOf(main) ? undefined : description,
  };
}

/** As plain text, where a theme may have printed it as HTML. */
function descriptionOf({ values }: Language): string | undefined {
  const typed = textOf(valueAt(values, 'params.description') ?? values.description);
  return typed?.replace(/<[^<>]*>/g, '').replace(/\s+/g, ' ');
}

function describeThemes({ missingThemes, file }: HugoSite): Problem[] {
  return missingThemes.map((name) => ({
    severity: 'warning',
    rule: 'import-source',
    file,
    message: `The theme \`${name}\` is not in the source, so its shortcodes and static files are not imported. If pages use them, run \`git submodule update --init\` or \`hugo mod vendor\` there, and import again.`,
  }));
}

/** The name of a resized copy has a hash that only Hugo can work out. */
function describeResizing(site: HugoSite): Problem[] {
  const resizes = /\.(?:Resize|Fill|Fit|Crop|Process)\b/;
  const layouts = site.filesOf('layouts').filter(({ path }) => path.endsWith('.html'));
  const file = layouts.find(({ from }) => resizes.test(site.source.bytes(from).toString()))?.from;
  const message =
    'This made resized copies of images, and the new pages show the originals. To keep the URLs of the copies too, import with `--built`.';
  return file ? [{ severity: 'info', rule: 'import-url', file, message }] : [];
}

function isLanguageTag(code: string): boolean {
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?$/i.test(code);
}
