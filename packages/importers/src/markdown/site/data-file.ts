import { once } from '@stampwork/cache';
import { parseRows } from '@stampwork/content';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { parse as parseToml } from 'smol-toml';
import { parseDocument, parse as parseYaml, visit } from 'yaml';
import type { NewFile } from '../../model.js';
import type { SourceFolder } from '../../source-folder.js';
import { merge, type Table } from './values.js';

export const dataExtension = /\.(?:json|toml|ya?ml)$/i;

/** The value in a JSON, TOML or YAML file of the source. */
export function readDataFile(source: SourceFolder, file: string): unknown {
  const text = source.text(file);
  try {
    if (/\.toml$/i.test(file)) return JSON.parse(JSON.stringify(parseToml(text)));
    if (/\.json$/i.test(file)) return JSON.parse(text);
    return parseYaml(text, { uniqueKeys: false, merge: true, logLevel: 'error' });
  } catch (error) {
    const [fault] = (error as Error).message.split('\n', 1);
    const { line, linePos } = error as { line?: number; linePos?: { line: number }[] };
    throw new ProblemError(
      `This cannot be read: ${fault?.replace(/[:.]$/, '')}. Mend it, and import again.`,
      {
        rule: 'import-source',
        file,
        line: line ?? linePos?.[0]?.line,
      },
    );
  }
}

/** The values of data files, nested by their paths. The first file wins, and a faulty one gives none. */
export function readDataTree(
  source: SourceFolder,
  files: readonly { from: string; path: string }[],
  onFault?: (file: string) => void,
): Table {
  const trees = files
    .filter(({ path }) => dataExtension.test(path))
    .map(({ path, from }): Table => {
      const keys = path.replace(dataExtension, '').split('/');
      try {
        return keys.reduceRight(
          (value, key) => ({ [key]: value }),
          readDataFile(source, from),
        ) as Table;
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        onFault?.(from);
        return {};
      }
    });
  return trees.reverse().reduce(merge, {});
}

/**
 * A data file as a build can read it. Other tools let YAML repeat a key, of which the last counts. A
 * file that still cannot be read would fail every build, so it goes to `site/old-data/`.
 */
export async function mendDataFile(
  file: NewFile,
  source: SourceFolder,
  problems: Problem[],
): Promise<NewFile> {
  const { path } = file;
  if (file.kind !== 'copy' || !path.startsWith('site/data/')) return file;
  const faultOf = (text: () => string): Promise<string | undefined> =>
    Promise.resolve()
      .then(() => parseRows(text(), path))
      .then(
        () => undefined,
        (error) => toProblem(error).message,
      );
  const fault = await faultOf(() => source.text(file.from));
  if (!fault) return file;

  const mended = once(() => withoutRepeatedKeys(source.text(file.from)));
  if (/\.ya?ml$/i.test(path) && !(await faultOf(mended)))
    return { kind: 'text', path, text: mended() };
  const moved = path.replace('site/data/', 'site/old-data/');
  const message = `A build cannot read this, so it is not in \`site/data/\`. ${fault}`;
  problems.push({ severity: 'warning', rule: 'import-skipped', file: moved, message });
  return { ...file, path: moved };
}

function withoutRepeatedKeys(yaml: string): string {
  const document = parseDocument(yaml, { uniqueKeys: false, schema: 'failsafe' });
  visit(document, {
    Map(_, map) {
      const last = new Map(map.items.map((pair) => [String(pair.key), pair]));
      map.items = map.items.filter((pair) => last.get(String(pair.key)) === pair);
    },
  });
  return document.errors.length > 0 ? yaml : document.toString({ lineWidth: 0 });
}
