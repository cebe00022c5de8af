import type { Value } from '@stampwork/files';
import { didYouMean, type Problem, ProblemError } from '@stampwork/problems';
import type { Entry, Location } from './types.js';
import { asText, isTable, readValue } from './values.js';

/** Frontmatter that an `_index.md` hands down, and to which files. */
export interface Cascade {
  fields: Entry['fields'];
  reaches(location: Location): boolean;
}

const targets: Record<string, (location: Location) => string> = {
  path: ({ logicalPath }) => `/${logicalPath}`,
  lang: ({ language }) => language.code,
  kind({ form, logicalPath }) {
    if (form !== 'section') return 'page';
    return logicalPath === '' ? 'home' : 'section';
  },
};

export function readCascades(fields: Entry['fields'], problems: Problem[]): Cascade[] {
  const { file = '', line = 1 } = fields.get('cascade') ?? {};

  function toCascade(rule: Value): Cascade {
    if (!isTable(rule)) {
      throw new ProblemError('`cascade` holds frontmatter. Indent keys below it.');
    }
    const { target, _target = target, params, ...rest } = rule;
    const handed = Object.entries({ ...(isTable(params) && params), ...rest });
    const tests = Object.entries(isTable(_target) ? _target : {}).map(([key, glob]) => {
      const read = Object.hasOwn(targets, key) && targets[key];
      if (!read) {
        throw new ProblemError(
          `A cascade cannot target \`${key}\`. ${didYouMean(key, Object.keys(targets))}`,
        );
      }
      const pattern = globToPattern(asText(glob, key));
      return (location: Location): boolean => pattern.test(read(location));
    });
    return {
      fields: new Map(handed.map(([key, value]) => [key.toLowerCase(), { value, file, line }])),
      reaches: (location) => tests.every((test) => test(location)),
    };
  }

  const convert = (value: Value): Cascade[] =>
    (Array.isArray(value) ? value : [value]).map(toCascade);
  return readValue(fields, ['cascade'], convert, problems) ?? [];
}

const wildcards: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]' };

function globToPattern(glob: string): RegExp {
  const literal = (text: string): string =>
    text.replace(/\*\*|\W/g, (mark) => wildcards[mark] ?? `\\${mark}`);
  const source = glob
    .split(/\{([^{}]*)\}/)
    .map((part, index) =>
      index % 2 ? `(?:${part.split(',').map(literal).join('|')})` : literal(part),
    );
  return new RegExp(`^${source.join('')}$`, 'i');
}
