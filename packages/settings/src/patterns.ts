import type { JsonFile } from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { type PatternValues, parsePattern, pathOnly, toUrl } from '@stampwork/urls';
import type { Permalinks, SiteJson } from './site-schema.js';

/** Fills a pattern with sample values, which throws if it is faulty. */
function tryPattern(pattern: string, kind: string): void {
  const fill = parsePattern(pathOnly(pattern));
  const undated = { title: 'a', basename: 'a', sections: ['a'], sectionSlugs: ['a'] };
  const on = (year: number): PatternValues => ({
    ...undated,
    date: { year, month: year % 10, day: year % 10, time: 0, iso: '' },
  });
  toUrl(fill(on(2001)), pattern);
  if ((kind === 'taxonomy' || kind === 'term') && fill(on(2001)) !== fill(on(2002))) {
    throw new ProblemError(`A ${kind} has no date. Take the date out of \`${pattern}\`.`, {
      rule: 'invalid-setting',
    });
  }
}

/** The site's `permalinks` and each language's, with their paths in `site.json`. */
export function permalinksByPath({
  permalinks,
  languages,
}: Pick<SiteJson, 'permalinks' | 'languages'>): [string[], Permalinks][] {
  return [
    [['permalinks'], permalinks],
    ...Object.entries(languages).map(([code, own]): [string[], Permalinks] => [
      ['languages', code, 'permalinks'],
      own.permalinks ?? {},
    ]),
  ];
}

/** Reports each bad pattern in `site.json` once, at its own line. */
export function checkPatterns({ value, placeOf }: JsonFile<SiteJson>): Problem[] {
  const problems: Problem[] = [];
  for (const [path, permalinks] of permalinksByPath(value)) {
    for (const [kind, patterns = {}] of Object.entries(permalinks)) {
      for (const [section, pattern] of Object.entries(patterns)) {
        try {
          tryPattern(pattern, kind);
        } catch (error) {
          problems.push({ ...toProblem(error), ...placeOf(...path, kind, section) });
        }
      }
    }
  }
  return problems;
}
