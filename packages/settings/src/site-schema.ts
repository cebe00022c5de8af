import * as z from 'zod';
import {
  bookSchema,
  feedSchema,
  listSchema,
  routeSchema as route,
  separatorSchema,
  synonymsSchema,
  taxonomySchema,
} from './model-schema.js';

function accepts(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

export const siteUrlSchema = z
  .string()
  .refine(
    (url) => /^https?:\/\/[^?#\s]+$/i.test(url) && URL.canParse(url),
    'Give the full address of the site, such as `https://example.org/blog/`.',
  );

const languageCode = z
  .string()
  .refine((code) => accepts(() => new Intl.Locale(code)), 'Give a language tag, such as `en-GB`.');

const timeZone = z
  .string()
  .refine(
    (name) => name === 'UTC' || accepts(() => new Intl.DateTimeFormat('en', { timeZone: name })),
    'Give an IANA zone, such as `Europe/Berlin`.',
  );

const texts = z.record(z.string(), z.string());

const rootPath = z.string().regex(/^\/(?!\/)[^?#]*$/, 'Give a path that starts with `/`.');

const bookPath = z.string().regex(/^\/(?!\/)[^?#]*\.epub$/, 'Give a path such as `/book.epub`.');

const taxonomyName = z
  .string()
  .refine(
    (name) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(name) && name === name.toLowerCase(),
    'Give a name of lower-case letters, digits, `-` and `_`, such as `categories`.',
  );

const routes = z.strictObject({
  home: route,
  archive: route,
  tags: route,
  series: route,
  tagYear: route,
  seriesYear: route,
  feed: route,
  tagFeed: route,
  seriesFeed: route,
  sectionFeed: route,
  atom: route,
  jsonFeed: route,
  firstPage: z.boolean().optional().describe('Redirect page/1/ of each list to the list.'),
});

const permalinks = z.strictObject({
  page: texts.optional(),
  section: texts.optional(),
  taxonomy: texts.optional(),
  term: texts.optional(),
});

const percentage = z.int().min(0).max(100);

const relatedIndex = z.strictObject({
  name: z.string(),
  weight: z.int().default(0),
  type: z.enum(['basic', 'fragments']).default('basic'),
  pattern: z.string().optional(),
  toLower: z.boolean().optional(),
  cardinalityThreshold: percentage.optional(),
  applyFilter: z.boolean().optional(),
});

const related = z.strictObject({
  threshold: percentage.default(80),
  includeNewer: z.boolean().default(false),
  toLower: z.boolean().default(false),
  indices: z.array(relatedIndex).prefault([
    { name: 'keywords', weight: 100 },
    { name: 'tags', weight: 80 },
    { name: 'date', weight: 10 },
  ]),
});

const language = z.strictObject({
  name: z.string().optional(),
  direction: z.enum(['ltr', 'rtl']).optional(),
  contentDir: z.string().optional(),
  permalinks: permalinks.optional(),
  siteName: z.string().optional(),
  siteDescription: z.string().optional(),
  words: texts.optional(),
});

const metaKey = z.enum([
  'meta-description',
  'og-site-name',
  'og-title',
  'og-description',
  'og-url',
  'og-type',
  'og-image',
  'twitter-card',
  'twitter-title',
  'twitter-description',
  'twitter-image',
  'article-published-time',
  'article-section',
  'color-scheme',
  'theme-color',
  'canonical-url',
  'feed-url',
  'site-name',
  'page-title',
]);

const metaTag = z.strictObject({
  tag: z.enum(['meta', 'link', 'title']),
  attrs: texts.optional(),
  valueKey: metaKey.optional(),
  valueAttr: z.enum(['content', 'href', 'text']).optional(),
  titleKey: metaKey.optional(),
});

const tags = z.strictObject({
  separator: separatorSchema.default(''),
  synonyms: synonymsSchema.default({}),
});

/** The `markdown` key, of `site.json` or of one file's frontmatter. */
export const markdownSchema = z.strictObject({
  math: z.boolean().default(true).describe('Read TeX between dollars.'),
  wikiLinks: z.boolean().default(true).describe('Read [[double brackets]] as links.'),
  mathBrackets: z.boolean().default(false).describe('Read TeX between \\( \\) and \\[ \\].'),
  comments: z.boolean().default(true).describe('Leave out %%comments%%.'),
  smartQuotes: z.boolean().default(false).describe('Curl quotes, and join dashes and dots.'),
  emoji: z.boolean().default(false).describe('Read :tada: as an emoji.'),
  breaks: z.boolean().default(false).describe('Make each line end a line break.'),
});

export const siteSchema = z.strictObject({
  $schema: z.string().optional(),
  siteName: z
    .string()
    .min(1, 'Give the name of the site.')
    .describe('The name in titles and feeds.'),
  siteUrl: siteUrlSchema.describe('The full address. Its path is the base path of every URL.'),
  siteDescription: z.string().optional(),
  author: z.string().optional(),
  language: languageCode.optional().describe('The default language. Default: en.'),
  timeZone: timeZone.default('UTC').describe('The zone of dates that name none.'),
  customDomain: z
    .string()
    .regex(/^[^\s/:]*$/, 'Give a host name alone, such as `example.org`.')
    .optional()
    .describe('Writes a CNAME file.'),
  pageSize: z.int().min(1).default(25).describe('Items on each page of a list.'),
  pageSizes: z
    .record(z.string(), z.int().min(1))
    .optional()
    .describe('Another `pageSize` for the `archive`, or for the terms of a taxonomy, by its name.'),
  readingSpeed: z
    .number()
    .positive('Give the words a minute, such as 220.')
    .default(220)
    .describe('Words a minute, for readingTime.'),
  theme: z.string().optional().describe('A folder or an installed package.'),
  highlight: z.boolean().default(true).describe('Highlight code.'),
  search: z.boolean().default(false).describe('Add a search index and page.'),
  markdown: markdownSchema.prefault({}).describe('Turns additions to Markdown on or off.'),
  checks: z
    .record(z.string(), z.enum(['off', 'info', 'warning', 'error']))
    .default({})
    .describe('The level of each rule that is not an error.'),
  keepLocation: z.boolean().default(false).describe('Publish photos with their GPS position.'),
  routes: routes.default({}).describe('Moves generated pages and feeds, or turns them off.'),
  permalinks: permalinks.default({}).describe('URL patterns, by kind and top section.'),
  uglyUrls: z
    .union([z.boolean(), z.record(z.string(), z.boolean())], 'Give `true`, or `{"section": true}`.')
    .default(false)
    .describe('Write about.html, not about/index.html.'),
  urls: z.enum(['root', 'absolute', 'relative']).default('root').describe('The form of links.'),
  redirects: z
    .array(z.enum(['html', '_redirects', 'htaccess', 'nginx']))
    .default(['html'])
    .describe('The forms in which aliases are written.'),
  tags: tags.prefault({}).describe('How tags and series are spelled in URLs, and their synonyms.'),
  taxonomies: z
    .record(taxonomyName, taxonomySchema)
    .default({})
    .describe('Groupings such as categories and authors, each with a page for each term.'),
  lists: z.record(rootPath, listSchema).default({}).describe('Paged lists of queries, by path.'),
  feeds: z.record(rootPath, feedSchema).default({}).describe('Feeds of queries, by path.'),
  books: z.record(bookPath, bookSchema).default({}).describe('EPUB books of queries, by path.'),
  image: z.string().optional().describe('The social image of pages that have no thumbnail.'),
  showThumbnails: z
    .boolean()
    .default(false)
    .describe("In the default theme, show a page's thumbnail above its text."),
  versionAssets: z
    .boolean()
    .default(false)
    .describe("Add ?v=HASH to templates' links to local styles and scripts."),
  pagePath: z
    .string()
    .regex(
      /^[\w/-]*NUMBER(?:\/|\.html)?$/,
      'Give a path that ends in `NUMBER` or `NUMBER.html`, such as `page/NUMBER`.',
    )
    .default('page/NUMBER')
    .describe('Where the later pages of a list are, below its first.'),
  related: related.prefault({}),
  languages: z.record(languageCode, language).default({}),
  languageInSubdir: z.boolean().default(false).describe('Give the default language a prefix too.'),
  words: texts.default({}).describe("Replaces the theme's own words."),
  menu: z
    .never(
      'The menu is a file: write `site/data/menu.yaml`, with a `title` and a `url` for each link.',
    )
    .optional(),
  meta: z.array(metaTag).optional().describe("The head's tags, in order."),
});

export type SiteJson = z.output<typeof siteSchema>;
export type Permalinks = z.output<typeof permalinks>;
export type RelatedSettings = z.output<typeof related>;
export type MetaKey = z.output<typeof metaKey>;
export type MarkdownSettings = z.output<typeof markdownSchema>;
