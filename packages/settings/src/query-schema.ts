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

export const siteSources = ['blog', 'pages', 'tags', 'series', 'years'] as const;

const sorts = (['date', 'ordinal', 'title', 'weight'] as const).flatMap(
  (key) => [`${key}-desc`, `${key}-asc`] as const,
);

const number = z.union([z.int(), z.string().regex(/^\d+$/, 'Give a whole number.')]);
const range = z
  .union(
    [number, z.strictObject({ from: number.optional(), to: number.optional() })],
    'Give a number, or `{"from": 1, "to": 7}`.',
  )
  .optional();

const query = z.strictObject({
  source: z.enum([...siteSources, ...relativeSources]).default('blog'),
  status: z.enum(statuses).optional(),
  tag: z.string().optional(),
  series: z.string().optional(),
  section: z.string().optional(),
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
  sort: z.enum(sorts).optional(),
  limit: z.int().min(0).optional(),
  offset: z.int().min(0).optional(),
});

export const queriesSchema = z.object({ $schema: z.string().optional() }).catchall(query);

export type Query = z.output<typeof query>;
export type Range = z.output<typeof range>;
