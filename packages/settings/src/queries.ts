import { readJson, readText, type SiteFile } from '@stampwork/files';
import { didYouMean, type Problem, toProblem } from '@stampwork/problems';
import {
  type Filters,
  type Query,
  queriesSchema,
  relativeSources,
  siteSources,
} from './query-schema.js';

/** The length of `latest-posts`, and so of the main feed. */
export const latestLimit = 25;

const builtInQueries: [string, Query][] = [
  ['latest-posts', { source: 'blog', limit: latestLimit }],
  ['all-published-posts', { source: 'blog' }],
  ['all-tags', { source: 'tags' }],
  ['all-series', { source: 'series' }],
  ...relativeSources.map((source): [string, Query] => [source, { source }]),
];

/** Stands in for a faulty query, so that what uses it does not fail too. */
const emptyQuery: Query = { source: 'blog', limit: 0 };

/** The names that a query may use, beside the built-in sources. */
interface Names {
  taxonomies: readonly string[];
  data: readonly string[];
}

/** The built-in queries and those of some `queries.json` files, of which the first to have a name wins. */
export function readQueries(
  files: readonly SiteFile[],
  names: Names | undefined,
  problems: Problem[],
): Map<string, Query> {
  const own = new Map<string, Query>();
  for (const source of files) {
    for (const [name, query] of readFile(source, own, names, problems)) {
      if (!own.has(name)) own.set(name, query);
    }
  }
  return new Map([...builtInQueries, ...own]);
}

export function isRelative({ source }: Query): boolean {
  return relativeSources.some((name) => name === source);
}

/** The queries of one file. Those that are `replaced` are never run, so they need not fit the site. */
function readFile(
  source: SiteFile,
  replaced: ReadonlyMap<string, Query>,
  names: Names | undefined,
  problems: Problem[],
): [string, Query][] {
  try {
    const json = readJson(source, queriesSchema, problems);
    if (json) {
      const { $schema: _, ...queries } = json.value;
      return Object.entries(queries as Record<string, Query>).map(([name, query]) => {
        const fault = names && !replaced.has(name) && faultIn(name, query, names);
        if (!fault) return [name, query];
        const { path, message } = fault;
        const place = json.placeOf(name, ...path);
        problems.push({ severity: 'error', rule: 'invalid-query', ...place, message });
        return [name, emptyQuery];
      });
    }
  } catch (error) {
    problems.push(toProblem(error, source.file));
  }
  // The file cannot be used, so whatever looks like a name in it is taken for one.
  const found = readText(source, []).matchAll(/([^\s"'“”{},:][^\n"'“”{},:]{0,99})["'”]?\s?:\s*\{/g);
  return [...found].map(([, name = '']) => [name, emptyQuery]);
}

const entryFilters = [
  'status',
  'tag',
  'series',
  'terms',
  'section',
  'year',
  'month',
  'day',
  'ordinal',
] as const;

interface Fault {
  path: (string | number)[];
  message: string;
}

/** The first thing in a query that names what the site lacks, or does not fit its source. */
function faultIn(name: string, query: Query, names: Names): Fault | undefined {
  const { taxonomies, data } = names;
  const { source, sort, not = [], depth, groupBy } = query;
  const ofData = data.map((one) => `data/${one}`);
  const sources = new Set([...siteSources, ...taxonomies, ...ofData, ...relativeSources]);
  const isData = source.startsWith('data/');
  if (!sources.has(source)) {
    const cure = isData
      ? `There is no such file in \`site/data/\`. ${didYouMean(source, ofData)}`
      : didYouMean(source, sources);
    return { path: ['source'], message: `\`${name}.source\` cannot be \`"${source}"\`. ${cure}` };
  }
  if (isData && sort?.startsWith('ordinal-')) {
    return { path: ['sort'], message: 'Data has no ordinal. Sort it by `fields.NAME-asc`.' };
  }
  if (depth && source !== 'headings') {
    return { path: ['depth'], message: 'Only headings have a depth. Add `"source": "headings"`.' };
  }

  const groupings = ['year', 'month', ...(isData ? [] : taxonomies)];
  if (groupBy !== undefined && !groupings.includes(groupBy) && !/^fields\../.test(groupBy)) {
    const message = `\`${name}.groupBy\` cannot be \`"${groupBy}"\`. ${didYouMean(groupBy, groupings)} To group by a field, write \`fields.NAME\`.`;
    return { path: ['groupBy'], message };
  }

  const check = (filters: Filters, ...path: Fault['path']): Fault | undefined => {
    const fault = faultInFilters(filters, isData, names);
    return fault && { ...fault, path: [...path, ...fault.path] };
  };
  const inNot = Array.isArray(not)
    ? not.map((filters, index) => check(filters, 'not', index))
    : [check(not, 'not')];
  return check(query) ?? inNot.find(Boolean);
}

function faultInFilters(
  filters: Filters,
  isData: boolean,
  { taxonomies }: Names,
): Fault | undefined {
  const unknown = Object.keys(filters.terms ?? {}).find((one) => !taxonomies.includes(one));
  if (unknown !== undefined) {
    const message = `There is no taxonomy \`${unknown}\` in \`site.json\`. ${didYouMean(unknown, taxonomies)}`;
    return { path: ['terms', unknown], message };
  }
  const filter = isData ? entryFilters.find((key) => filters[key] !== undefined) : undefined;
  return filter && { path: [filter], message: `\`${filter}\` cannot filter data. Use \`fields\`.` };
}
