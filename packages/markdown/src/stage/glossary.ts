import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText, readYaml } from '@stampwork/files';
import { type Problem, toProblem } from '@stampwork/problems';

export const glossaryFile = 'site/glossary.yaml';

/** The Markdown of each term, after as many line ends as put it on its line of the glossary. */
export function readGlossary(root: string, problems: Problem[]): Map<string, string> {
  const file = glossaryFile;
  const path = join(root, file);
  const definitions = new Map<string, string>();
  if (!existsSync(path)) return definitions;
  const lines = new Map<string, number>();
  try {
    for (const [term, text, line] of readYaml(readText({ file, path }, problems), 1)) {
      const fail = (message: string): unknown =>
        problems.push({ severity: 'error', rule: 'bad-glossary', file, line, message });
      const first = lines.get(term.toLowerCase());
      lines.set(term.toLowerCase(), line);
      if (first) {
        fail(`\`${term}\` is given twice, on lines ${first} and ${line}. Keep one.`);
      } else if (typeof text !== 'string' || text === '') {
        fail(`\`${term}\` has no definition in text. Write \`${term}: What it means.\``);
      } else {
        definitions.set(term, '\n'.repeat(line - 1) + text);
      }
    }
  } catch (error) {
    problems.push(toProblem(error, file));
  }
  return definitions;
}
