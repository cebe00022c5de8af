import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hash, readText, readYaml } from '@stampwork/files';
import type { PluginFiles } from '@stampwork/plugins';
import { type Problem, toProblem } from '@stampwork/problems';
import { mergeLayers, type Settings } from '@stampwork/settings';
import type { BodySettings } from '../types.js';

/** All that bodies depend on, apart from their own files. Plain data, so that it can cross threads. */
export interface Setup {
  root: string;
  parser: BodySettings['parser'];
  /** By language code. */
  languages: Record<string, Omit<BodySettings, 'root' | 'parser'>>;
  plugins: PluginFiles | undefined;
  profile: boolean;
  /** Changes with all that can change a body. The root cannot, so a clone can use the same cache. */
  version: string;
}

export interface SetupOptions {
  plugins?: PluginFiles | undefined;
  parser?: 'auto' | 'remark' | undefined;
  profile?: boolean | undefined;
}

export function readSetup(
  settings: Settings,
  terms: string[],
  { plugins, parser = 'auto', profile = false }: SetupOptions,
  problems: Problem[],
): Setup {
  const { root, highlight, markdown } = settings;
  const shared = {
    highlight,
    markdown,
    snippets: readSnippets(settings, problems),
    terms,
  };
  const languages = Object.fromEntries(
    settings.languages.map(({ code, words }) => [code, { ...shared, language: code, words }]),
  );
  const version = hash(JSON.stringify(languages), parser, plugins?.version ?? '');
  return { root, parser, languages, plugins, profile, version };
}

function readSnippets({ layers }: Settings, problems: Problem[]): BodySettings['snippets'] {
  const snippets: BodySettings['snippets'] = {};
  for (const [name, source] of mergeLayers(layers, 'snippets')) {
    if (!name.endsWith('.html')) continue;
    const { file } = source;
    try {
      snippets[name.slice(0, -'.html'.length)] = { file, text: readText(source, problems) };
    } catch (error) {
      problems.push(toProblem(error, file));
    }
  }
  return snippets;
}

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
