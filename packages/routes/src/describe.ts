import { placeOfField } from '@stampwork/content';
import type { Settings } from '@stampwork/settings';
import type { FeedSource } from './feed-routes.js';
import { isList, type List, termOf } from './lists.js';
import type { Route, RouteDescription } from './plan.js';

export function describeRoute(route: Route, settings: Settings): RouteDescription {
  if (route.description) return route.description;
  if (route.type === 'copy') return ofFile(route.source.file);
  if (route.type === 'alias' && route.entry) {
    return { ...placeOfField(route.entry, 'aliases'), name: `an alias in \`${route.entry.file}\`` };
  }
  if (route.type === 'template' && typeof route.template !== 'string') {
    return ofFile(route.template.file);
  }
  if (route.type === 'feed') return describeFeed(route.source, settings);
  if (route.type === 'book') {
    const name = `the book of \`${route.settings.query}\``;
    return { ...settings.placeOf('books', route.path), name };
  }
  if (route.type !== 'page') return { name: 'a file that Stampwork makes' };
  if (isList(route.subject)) return describeList(route.subject, settings);
  return { ...ofFile(route.subject.file), ...placeOfField(route.subject, 'url', 'path', 'slug') };
}

function ofFile(file: string): RouteDescription {
  return { file, name: `\`${file}\`` };
}

function describeFeed(source: FeedSource, { placeOf }: Settings): RouteDescription {
  if (source.kind !== 'query') return { name: 'a feed (see `routes` in `site.json`)' };
  return { ...placeOf('feeds', source.path), name: `the feed of \`${source.settings.query}\`` };
}

function describeList(list: List, { placeOf }: Settings): RouteDescription {
  if (list.kind === 'query') {
    const { path, query } = list.selection;
    return { ...placeOf('lists', path), name: `the list of \`${query}\`` };
  }
  const term = termOf(list);
  const taxonomy = list.kind === 'terms' ? list.taxonomy : term?.taxonomy;
  const key = !taxonomy || taxonomy.isBuiltIn ? 'routes' : 'permalinks';
  const subject = term ? `\`${term.label}\`` : taxonomy?.name;
  const name = subject ? `the list of ${subject}` : `the ${list.kind} page`;
  return { name: `${name} (see \`${key}\` in \`site.json\`)` };
}
