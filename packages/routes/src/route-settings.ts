import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import type { RouteName, Settings } from '@stampwork/settings';
import { decodePath, pathOnly, toUrl } from '@stampwork/urls';

const usual: Record<RouteName, string> = {
  home: '/',
  archive: '/content/',
  tags: '/tags/',
  series: '/series/',
  tagYear: 'NAME/YYYY/',
  seriesYear: 'NAME/YYYY/',
  feed: '/feed.xml',
  tagFeed: 'NAME/feed.xml',
  seriesFeed: 'NAME/feed.xml',
  sectionFeed: 'NAME/feed.xml',
  atom: '/atom.xml',
  jsonFeed: '/feed.json',
};

/** The routes that are on, as paths of literal names. */
export type RoutePaths = Partial<Record<RouteName, string>>;

export function routePaths(settings: Settings, problems: Problem[]): RoutePaths {
  const paths: RoutePaths = {};
  for (const [name, path] of Object.entries(usual) as [RouteName, string][]) {
    const given = settings.routes[name] ?? !['atom', 'jsonFeed', 'sectionFeed'].includes(name);
    if (given === false) continue;
    try {
      paths[name] = given === true ? path : checked(decodePath(pathOnly(given)), path);
    } catch (error) {
      problems.push({ ...toProblem(error), ...settings.placeOf('routes', name) });
    }
  }
  return paths;
}

function checked(given: string, model: string): string {
  toUrl(given);
  const missing = ['NAME', 'YYYY'].find((part) => model.includes(part) && !given.includes(part));
  if (missing) {
    throw new ProblemError(`\`${given}\` needs \`${missing}\` in it, as in \`${model}\`.`);
  }
  if (given.endsWith('/') && !model.endsWith('/')) {
    throw new ProblemError(
      `\`${given}\` is a folder, but a feed is a file. Write a path such as \`${model}\`.`,
    );
  }
  return given;
}
