/** The parts of `site.json` that add routes: taxonomies, lists, feeds and books. */

import * as z from 'zod';
import { sortSchema } from './query-schema.js';

export const routeSchema = z
  .union(
    [z.boolean(), z.string().min(1, 'Give a path, or `false`.')],
    'Give a path, `true` for the usual one, or `false`.',
  )
  .optional();

export const separatorSchema = z.enum(['', '-', '_']);

export const synonymsSchema = z.record(
  z.string(),
  z.union([z.string(), z.array(z.string())], 'Give a term, or a list of terms.'),
);

const query = z.string().describe('The name of a query, built in or from queries.json.');

export const taxonomySchema = z.strictObject({
  keys: z
    .array(z.string())
    .min(1, 'Give at least one frontmatter key.')
    .optional()
    .describe('The frontmatter keys that name its terms. Default: its name.'),
  title: z.string().optional().describe('The title of its index. Default: its name.'),
  sort: sortSchema.optional().describe("The order of a term's entries. Default: date-desc."),
  feed: routeSchema.describe("The path of each term's feed. Default: NAME/feed.xml."),
  separator: separatorSchema.optional().describe('Between the words of a URL. Default: -.'),
  synonyms: synonymsSchema.optional().describe('Spellings that count as one term.'),
  slugs: z
    .record(z.string(), z.string())
    .optional()
    .describe('Gives an exact spelling a term and a URL segment of its own.'),
});

export const listSchema = z.strictObject({
  query,
  title: z.string().optional(),
  layout: z.string().optional().describe('The name of its template.'),
  pageSize: z.int().min(1).optional().describe("Items on each page. Default: the site's."),
});

const podcast = z.strictObject({
  image: z.string().describe('Square JPEG or PNG artwork, 1400 to 3000 pixels wide.'),
  category: z
    .union(
      [z.string(), z.array(z.string()).min(1).max(2)],
      'Give a category, such as `"Technology"`, or one with its subcategory: `["Arts", "Food"]`.',
    )
    .describe("One of Apple's categories, or a category and its subcategory."),
  explicit: z.boolean().default(false),
  author: z.string().optional().describe("Default: the site's author."),
  email: z.string().optional().describe('The public address at which directories reach the owner.'),
  type: z.enum(['episodic', 'serial']).optional(),
});

export const feedSchema = z.strictObject({
  query,
  title: z.string().optional().describe("Default: the site's name."),
  description: z.string().optional().describe("Default: the site's description."),
  format: z.enum(['rss', 'atom', 'json']).default('rss'),
  content: z.enum(['body', 'excerpt']).default('body'),
  podcast: podcast.optional().describe('What Apple Podcasts requires of an RSS feed.'),
});

export const bookSchema = z.strictObject({
  query,
  title: z.string(),
  cover: z.string().optional().describe('An image.'),
});

export type TaxonomySettings = z.output<typeof taxonomySchema>;
export type ListSettings = z.output<typeof listSchema>;
export type FeedSettings = z.output<typeof feedSchema>;
export type BookSettings = z.output<typeof bookSchema>;
export type PodcastSettings = z.output<typeof podcast>;
