import { ProblemError } from '@stampwork/problems';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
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
