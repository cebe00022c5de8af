import type { JsonFile } from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { parsePattern, pathOnly, type Subject, toUrl } from '@stampwork/urls';
import type { SiteJson } from './site-schema.js';

function tryPattern(pattern: string, kind: string): void {
  const fill = parsePattern(pathOnly(pattern));
  const undated = { title: 'a', basename: 'a', sections: ['a'], sectionSlugs: ['a'] };
  const on = (year: number): Subject => ({
    ...undated,
    date: { year, month: year % 10, day: year % 10, time: 0, iso: '' },
  });
  toUrl(fill(on(2001)), pattern);
  if ((kind === 'taxonomy' || kind === 'term') && fill(on(2001)) !== fill(on(2002))) {
    throw new ProblemError(`A ${kind} has no date. Take the date out of \`${pattern}\`.`);
  }
}

/** Reports each bad pattern in `site.json` once, at its own line. */
export function checkPatterns(
  { value, placeOf }: JsonFile<SiteJson>,
  problems: Problem[],
): boolean {
  const known = problems.length;
  const owners = [
    { path: [], permalinks: value.permalinks },
    ...Object.entries(value.languages).map(([code, { permalinks }]) => ({
      path: ['languages', code],
      permalinks,
    })),
  ];
  for (const { path, permalinks = {} } of owners) {
    for (const [kind, patterns = {}] of Object.entries(permalinks)) {
      for (const [section, pattern = ''] of Object.entries(patterns)) {
        try {
          tryPattern(pattern, kind);
        } catch (error) {
          problems.push({ ...toProblem(error), ...placeOf(...path, 'permalinks', kind, section) });
        }
      }
    }
  }
  return problems.length === known;
}
