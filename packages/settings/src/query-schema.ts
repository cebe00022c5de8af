import { didYouMean } from '@stampwork/problems';
import * as z from 'zod';
import { statuses } from './statuses.js';

/** Sources that depend on the page being stamped. Each is also a built-in query. */
export const relativeSources = [
  'article-page',
  'page-items',
  'pagination',
  'previous',
  'next',
  'series-previous',
  'series-next',
  'series-items',
  'related',
  'backlinks',
  'ancestors',
  'children',
  'descendants',
  'translations',
  'headings',
] as const;

/** Sources that every site has. Each taxonomy and each data file adds one. */
export const siteSources = ['blog', 'pages', 'tags', 'series', 'years'] as const;

const sorts = (['date', 'ordinal', 'title', 'weight'] as const).flatMap(
  (key) => [`${key}-desc`, `${key}-asc`] as const,
);

const fieldSort = /^fields\..+-(?:asc|desc)$/;

export const sortSchema = z.union([z.enum(sorts), z.string().regex(fieldSort, { abort: true })], {
  error: ({ input }) =>
    `${didYouMean(String(input), sorts)} To sort by a field, write \`fields.NAME-asc\` or \`fields.NAME-desc\`.`,
});

const number = z.union([z.int(), z.string().regex(/^\d+$/, 'Give a whole number.')]);
const range = z
  .union(
    [number, z.strictObject({ from: number.optional(), to: number.optional() })],
    'Give a number, or `{"from": 1, "to": 7}`.',
  )
  .optional();

const filters = z.strictObject({
  status: z.enum(statuses).optional(),
  tag: z.string().optional(),
  series: z.string().optional(),
  terms: z.record(z.string(), z.string()).optional().describe('A term, by taxonomy.'),
  section: z
    .union([z.string(), z.array(z.string())], 'Give a folder, or a list of folders.')
    .optional(),
  year: range,
  month: range,
  day: range,
  ordinal: range,
  fields: z
    .record(
      z.string(),
      z.union([z.string(), z.number(), z.boolean()], 'Give text, a number, `true` or `false`.'),
    )
    .optional(),
});

const exclusion = filters.refine((given) => Object.keys(given).length > 0, {
  error: 'Give a filter, such as `{"tag": "notes"}`.',
  when: ({ issues }) => issues.length === 0,
});

const levelCure = 'Give a level from 1 to 6.';
const level = z.int(levelCure).min(1, levelCure).max(6, levelCure);
const levels = z
  .strictObject({ from: level.default(2), to: level.default(6) }, 'Give `{"from": 1, "to": 3}`.')
  .refine(({ from, to }) => from <= to, 'Give a `from` that is at most `to`. By default it is 2.');

const query = z.strictObject({
  source: z
    .union([z.enum([...siteSources, ...relativeSources]), z.string()], 'Give the name of a source.')
    .default('blog')
    .describe('What to select from: a built-in source, a taxonomy, or data/NAME.'),
  ...filters.shape,
  not: z
    .union(
      [exclusion, z.array(exclusion)],
      'Give filters, such as `{"tag": "notes"}`, or a list of those.',
    )
    .optional()
    .describe('Leaves out what passes these filters, or those of any item in a list.'),
  depth: levels.optional().describe('The levels that the source headings gives.'),
  sort: sortSchema.optional(),
  limit: z.int().min(0).optional(),
  offset: z.int().min(0).optional(),
  groupBy: z
    .union(
      [z.enum(['year', 'month', 'tags', 'series']), z.string()],
      'Give a name, such as `year`.',
    )
    .optional()
    .describe('Puts the results in groups: by year, month, a taxonomy, or fields.NAME.'),
});

export const queriesSchema = z.object({ $schema: z.string().optional() }).catchall(query);

export type Query = z.output<typeof query>;
export type Filters = z.output<typeof filters>;
export type Sort = z.output<typeof sortSchema>;
export type Range = z.output<typeof range>;
