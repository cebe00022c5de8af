/** The files that a site adds with `outputs` in its plugins file. */

import { memoize } from '@stampwork/cache';
import {
  absoluteBodyOf,
  type ContextOf,
  commonFields,
  entryOfItem,
  plainFields,
  readField,
  siteFields,
} from '@stampwork/fields';
import type { Output, OutputPage } from '@stampwork/plugins';
import { didYouMean, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { entryIn, type Item } from '@stampwork/queries';
import { isList, type RouteDescription } from '@stampwork/routes';
import { isRelative, type Language } from '@stampwork/settings';
import type { Producer, Site, Subject } from '@stampwork/site';
import { decodePath, invalidUrl, pathOnly, toUrl } from '@stampwork/urls';

interface CustomRoute {
  type: 'custom';
  url: string;
  language: Language;
  output: Output;
  /** The result that it is for, if its output has `each`. */
  item?: Item;
  description: RouteDescription;
}

declare module '@stampwork/routes' {
  interface RouteTypes {
    custom: CustomRoute;
  }
}

/** Adds the routes of a site's `outputs`, and makes their producer. */
export function createCustomProducer(
  outputs: readonly Output[],
  site: Site,
  contextOf: ContextOf,
  problems: Problem[],
): Producer<CustomRoute> {
  const { settings } = site;
  const file = site.unrecorded.plugins?.file;
  const siteOf = memoize((language: Language) => siteFields(contextOf(language), []));

  function labelOf(output: Output): string {
    const name = output.name ?? (output.each === undefined && output.path);
    return name ? `the output \`${name}\`` : `item ${outputs.indexOf(output) + 1} of \`outputs\``;
  }

  function failure(message: string): ProblemError {
    return new ProblemError(message, { rule: 'output-failed', file });
  }

  function pageOf(result: Item, language: Language): OutputPage {
    const context = contextOf(language);
    function read(item: unknown, name: string): unknown {
      if (item === result && name === 'site') return siteOf(language);
      if (item !== result || name !== 'html') return readField(item, name, context);
      const entry = entryOfItem(item);
      return entry ? absoluteBodyOf(entry, context) : (readField(item, name, context) ?? '');
    }
    const listed =
      result.kind === 'data' ? Object.keys(Object(result.value)) : [...commonFields, 'html'];
    return plainFields(result, read, listed) as OutputPage;
  }

  function resultsOf(output: Output, language: Language): readonly Item[] {
    const name = output.each ?? output.query;
    if (name === undefined) return [];
    const query = settings.queries.get(name);
    if (query && !isRelative(query)) return site.query(name, language);
    const usable = [...settings.queries].flatMap(([key, one]) => (isRelative(one) ? [] : key));
    const fault = query
      ? 'depends on the page that shows it. Name a query that does not.'
      : `does not exist. ${didYouMean(String(name), usable)}`;
    const message = `The query \`${name}\` of ${labelOf(output)} ${fault}`;
    throw new ProblemError(message, { rule: 'unknown-query', file });
  }

  function routeOf(output: Output, language: Language, item?: Item): CustomRoute {
    const label = labelOf(output);
    let url: string;
    try {
      if (output.each === undefined) {
        // As a feed does, a file that is made from a query has one copy for each language.
        url = (output.query === undefined ? '' : language.prefix) + urlOf(output.path);
      } else {
        url = urlOf(output.path(pageOf(item as Item, language)));
      }
    } catch (error) {
      if (!(error instanceof ProblemError))
        throw failure(`The \`path\` of ${label} failed: ${reasonOf(error)}. Correct it.`);
      throw new ProblemError(`In ${label}: ${error.message}`, { ...error.problem, file });
    }
    const subject = item && subjectOf(item);
    if (output.name && (subject || !item))
      site.addOutputField(subject ?? language, output.name, url);
    const name = subject?.url ? `${label} for \`${subject.url}\`` : label;
    return { type: 'custom', url, language, output, item, description: { name, file } };
  }

  for (const output of outputs) {
    const hasQuery = (output.each ?? output.query) !== undefined;
    try {
      const routes = settings.languages.flatMap((language, index) => {
        const results = resultsOf(output, language);
        if (output.each !== undefined)
          return results.map((item) => routeOf(output, language, item));
        const route = routeOf(output, language);
        return hasQuery || index === 0 ? route : [];
      });
      site.addRoutes(routes);
    } catch (error) {
      problems.push(toProblem(error));
    }
  }

  /** The first URL at which each failure came, so that one fault is one problem. */
  const firstFailures = new Map<string, string>();

  async function render({ url, language, output, item }: CustomRoute): Promise<unknown> {
    try {
      return await (output.each === undefined
        ? output.render(resultsOf(output, language).map((one) => pageOf(one, language)))
        : output.render(pageOf(item as Item, language)));
    } catch (error) {
      throw renderFailure(output, url, 'failed', `: ${reasonOf(error)}. Correct it, or remove it.`);
    }
  }

  function renderFailure(output: Output, url: string, verb: string, rest: string): ProblemError {
    const start = `The \`render\` of ${labelOf(output)} ${verb}`;
    if (!firstFailures.has(start + rest)) firstFailures.set(start + rest, url);
    return failure(`${start} for \`${firstFailures.get(start + rest)}\`${rest}`);
  }

  return {
    types: ['custom'],
    nameOf: ({ output }) => `(${labelOf(output)})`,
    versionOf({ output, language, item }) {
      const subject = item && subjectOf(item);
      return `${outputs.indexOf(output)} ${language.code} ${subject ? site.idOf(subject) : JSON.stringify(item)}`;
    },
    async produce(route) {
      const content = await render(route);
      if (typeof content === 'string' || content instanceof Uint8Array)
        return { content: { content } };
      const cure = '. Return a string, a `Uint8Array` or a promise of one.';
      throw renderFailure(route.output, route.url, 'gave neither text nor bytes', cure);
    },
  };
}

function subjectOf(item: Item): Subject | undefined {
  return isList(item) ? item : entryIn(item);
}

/** The URL of a path from the site's root, which may be percent-encoded as a page's `url` is. */
function urlOf(path: unknown): string {
  if (typeof path === 'string' && path.startsWith('/'))
    return toUrl(decodePath(pathOnly(path)), path);
  throw invalidUrl(`\`${path}\` is not a path from the site's root. Start it with \`/\`.`);
}

function reasonOf(error: unknown): string {
  return String(error).split('\n', 1)[0]?.replace(/\.$/, '') ?? '';
}
