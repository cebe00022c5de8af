import { didYouMean, type Problem, ProblemError } from '@stampwork/problems';
import type { Language } from '@stampwork/settings';
import picomatch from 'picomatch';
import { fieldsWithin, itemsWithin } from './fields.js';
import type { Fields, Location, PlacedValue } from './types.js';
import { asText, isTable, readValue } from './values.js';

/** Frontmatter that an `_index.md` hands down, and to which files. */
interface Cascade {
  fields: Fields;
  matches(location: Location): boolean;
}

/** What each key of a `target` is compared with. */
const targets: Record<string, (location: Location) => string> = {
  path: ({ logicalPath }) => `/${logicalPath}`,
  lang: ({ language }) => language.code,
  kind({ form, logicalPath }) {
    if (form !== 'section') return 'page';
    return logicalPath === '' ? 'home' : 'section';
  },
};

/** Reads the cascades of all sections, and makes a function that adds them to a page's fields. */
export function createCascader(
  pages: readonly { location: Location; fields: Fields }[],
  defaultLanguage: Language,
  problems: Problem[],
): (location: Location, own: Fields) => Fields {
  const bySection = new Map<string, Cascade[]>();
  for (const { location, fields } of pages) {
    const field = location.form === 'section' && fields.get('cascade');
    if (!field) continue;
    const cascades = readValue(
      fields,
      ['cascade'],
      () => itemsWithin(field).map(toCascade),
      problems,
    );
    bySection.set(`${location.language.code}:${location.logicalPath}`, cascades ?? []);
  }
  if (bySection.size === 0) return (_, own) => own;

  return (location, own) => {
    const fields = new Map(own);
    for (const path of sectionPathsOf(location)) {
      const cascades =
        bySection.get(`${location.language.code}:${path}`) ??
        bySection.get(`${defaultLanguage.code}:${path}`);
      for (const cascade of cascades ?? []) {
        if (!cascade.matches(location)) continue;
        for (const [key, field] of cascade.fields) {
          if ((fields.get(key)?.value ?? '') === '') fields.set(key, field);
        }
      }
    }
    return fields;
  };
}

/** The logical paths of the sections whose cascades can reach a page, the nearest first. */
function sectionPathsOf({ folders, form, logicalPath }: Location): string[] {
  const paths = ['', ...folders.map((_, index) => folders.slice(0, index + 1).join('/'))];
  if (form === 'section') paths.push(logicalPath);
  return paths.reverse();
}

function toCascade(item: PlacedValue): Cascade {
  if (!isTable(item.value))
    throw new ProblemError('`cascade` holds frontmatter. Indent keys below it.', {
      rule: 'invalid-value',
    });
  const own = new Map(fieldsWithin(item));
  const target = (own.get('_target') ?? own.get('target'))?.value;
  const params = fieldsWithin(own.get('params'));
  for (const key of ['target', '_target', 'params']) own.delete(key);

  const tests = Object.entries(isTable(target) ? target : {}).map(([key, glob]) => {
    const read = Object.hasOwn(targets, key) && targets[key];
    if (!read) {
      const message = `A cascade cannot target \`${key}\`. ${didYouMean(key, Object.keys(targets))}`;
      throw new ProblemError(message, { rule: 'unknown-key' });
    }
    const isMatch = compileGlob(asText(glob, key));
    return (location: Location): boolean => isMatch(read(location));
  });
  return {
    fields: new Map([...params, ...own]),
    matches: (location) => tests.every((test) => test(location)),
  };
}

/** Compiles a glob as Hugo reads it: `*` may match nothing, and `**` crosses folders anywhere. */
function compileGlob(glob: string): (text: string) => boolean {
  // Picomatch never matches an empty segment, so each segment gets a first letter.
  const pad = (text: string): string => `_${text.replaceAll('/', '/_')}`;
  const pattern = pad(glob)
    .replace(/[()[\]|!+@\\"]/g, '\\$&')
    .replace(/\{([^{},]*)\}/g, '$1')
    .replace(/\*{2,}/g, '{*,*/**/*}');
  const isMatch = picomatch(pattern, { nocase: true, windows: false });
  return (text) => isMatch(pad(text));
}
