import { type Place, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { FeedSettings, ListSettings, Settings, Taxonomy } from '@stampwork/settings';
import { decodePath, pathOnly, toUrl } from '@stampwork/urls';

/** The routes that the settings ask for, as paths of literal names. One that is off is missing. */
export interface RoutePaths {
  home?: string;
  archive?: string;
  feed?: string;
  atom?: string;
  jsonFeed?: string;
  sectionFeed?: string;
  taxonomies: readonly TaxonomyPaths[];
  lists: readonly PathSetting<ListSettings>[];
  feeds: readonly PathSetting<FeedSettings>[];
}

/** A setting whose key is a path: `key` as it was typed, and `path` decoded. */
interface PathSetting<T> {
  key: string;
  path: string;
  settings: T;
}

export interface TaxonomyPaths {
  taxonomy: Taxonomy;
  index?: string;
  years?: string;
  feed?: string;
}

/** What the built-in taxonomies are called in `routes`. */
const routeKeys: Record<string, string> = { tags: 'tag', series: 'series' };

export function routePaths(settings: Settings, problems: Problem[]): RoutePaths {
  const { routes, placeOf } = settings;

  /** `place` is a function, because finding one takes a pass over the file. */
  function read(given: boolean | string, usual: string, place: () => Place): string | undefined {
    if (typeof given === 'boolean') return given ? usual : undefined;
    try {
      return checked(decodePath(pathOnly(given)), usual);
    } catch (error) {
      problems.push({ ...toProblem(error), ...place() });
      return undefined;
    }
  }

  const route = (name: keyof typeof routes, usual: string, isOn: boolean): string | undefined =>
    read(routes[name] ?? isOn, usual, () => placeOf('routes', name));

  function byPath<T>(name: string, table: Record<string, T>, model: string): PathSetting<T>[] {
    return Object.entries(table).flatMap(([key, settings]) => {
      const path = read(key, model, () => placeOf(name, key));
      return path === undefined ? [] : { key, path, settings };
    });
  }

  function ofTaxonomy(taxonomy: Taxonomy): TaxonomyPaths {
    const { name, isBuiltIn } = taxonomy;
    const feedKey = `${routeKeys[name]}Feed` as keyof typeof routes;
    return {
      taxonomy,
      index: read(taxonomy.index, `/${name}/`, () => placeOf('routes', name)),
      years: read(taxonomy.years, 'NAME/YYYY/', () => placeOf('routes', `${routeKeys[name]}Year`)),
      feed: read(taxonomy.feed, 'NAME/feed.xml', () =>
        isBuiltIn && routes[feedKey] === taxonomy.feed
          ? placeOf('routes', feedKey)
          : placeOf('taxonomies', name, 'feed'),
      ),
    };
  }

  return {
    home: route('home', '/', true),
    archive: route('archive', '/content/', true),
    feed: route('feed', '/feed.xml', true),
    atom: route('atom', '/atom.xml', false),
    jsonFeed: route('jsonFeed', '/feed.json', false),
    sectionFeed: route('sectionFeed', 'NAME/feed.xml', false),
    taxonomies: settings.taxonomies.map(ofTaxonomy),
    lists: byPath('lists', settings.lists, '/list/'),
    feeds: byPath('feeds', settings.feeds, '/feed.xml'),
  };
}

/** Returns a path, or throws if it lacks a placeholder of `model` or is a folder where that is a file. */
function checked(given: string, model: string): string {
  const rule = 'invalid-setting';
  toUrl(given);
  const missing = ['NAME', 'YYYY'].find((part) => model.includes(part) && !given.includes(part));
  if (missing) {
    throw new ProblemError(`\`${given}\` needs \`${missing}\` in it, as in \`${model}\`.`, {
      rule,
    });
  }
  if (given.endsWith('/') && !model.endsWith('/')) {
    throw new ProblemError(
      `\`${given}\` is a folder, but a feed is a file. Write a path such as \`${model}\`.`,
      { rule },
    );
  }
  return given;
}
