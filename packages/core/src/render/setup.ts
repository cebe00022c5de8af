import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText, readYaml } from '@stampwork/files';
import type { BodySettings } from '@stampwork/markdown';
import { type Problem, toProblem } from '@stampwork/problems';
import { glossaryFile } from '@stampwork/routes';
import { mergeLayers, type Settings } from '@stampwork/settings';

export interface BodyInputs {
  /** By language code. */
  settings: Record<string, BodySettings>;
  /** The Markdown of each term, padded to stand on its own line of the glossary. */
  definitions: Map<string, string>;
}

/** What bodies depend on, apart from their own files and the plugins. */
export function readBodyInputs(
  settings: Settings,
  parser: BodySettings['parser'],
  problems: Problem[],
): BodyInputs {
  const { root, highlight, layers, languages } = settings;
  const snippets: BodySettings['snippets'] = {};
  for (const [name, source] of mergeLayers(layers, 'snippets')) {
    if (!name.endsWith('.html')) continue;
    try {
      snippets[name.slice(0, -'.html'.length)] = {
        file: source.file,
        text: readText(source, problems),
      };
    } catch (error) {
      problems.push(toProblem(error, source.file));
    }
  }
  const definitions = readGlossary(root, problems);
  const shared = {
    root,
    parser,
    highlight,
    markdown: settings.markdown,
    snippets,
    terms: [...definitions.keys()],
  };
  return {
    definitions,
    settings: Object.fromEntries(
      languages.map(({ code, words }) => [code, { ...shared, language: code, words }]),
    ),
  };
}

function readGlossary(root: string, problems: Problem[]): Map<string, string> {
  const file = glossaryFile;
  const path = join(root, file);
  const definitions = new Map<string, string>();
  if (!existsSync(path)) return definitions;
  const lines = new Map<string, number>();
  try {
    for (const [term, text, line] of readYaml(readText({ file, path }, problems), 1)) {
      const fail = (message: string): unknown =>
        problems.push({ severity: 'error', file, line, message });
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
