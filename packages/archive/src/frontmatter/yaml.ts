import { createRequire } from 'node:module';
import { ProblemError } from '@stampwork/problems';
import type * as Yaml from 'yaml';
import { type Field, fromPlain, maxDepth, type Value } from './field.js';

const require = createRequire(import.meta.url);
const maxAliases = 100;

const boolean: Yaml.ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:true|false)$/,
  resolve: (text) => text === 'true',
};

/** Reads a YAML mapping whose first line is `firstLine` of its file. */
export function readYaml(data: string, firstLine: number): Field[] {
  // Loaded here, since most sites never need it.
  const yaml: typeof Yaml = require('yaml');
  const lineCounter = new yaml.LineCounter();
  const lineAt = (offset = 0): number => firstLine + lineCounter.linePos(offset).line - 1;

  function fail(message: string, offset = 0): never {
    throw new ProblemError(message, {
      line: lineAt(offset),
      column: lineCounter.linePos(offset).col,
    });
  }

  refuseDeepNesting(data, firstLine);
  const document = yaml.parseDocument(data, {
    schema: 'failsafe',
    customTags: [boolean],
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
    lineCounter,
  });
  const [error] = document.errors;
  if (error) fail(explain(error, data), error.pos[0]);
  const { contents } = document;
  if (contents === null) return [];
  if (!yaml.isMap(contents)) fail('This is not a set of keys. Write each line as `key: value`.');

  let aliases = 0;
  yaml.visit(document, {
    Alias(_key, node) {
      if (++aliases > maxAliases) fail(tooManyAliases, node.range?.[0]);
      if (!node.resolve(document)) {
        fail(
          'A value that starts with `*` must be quoted. Put it in double quotes.',
          node.range?.[0],
        );
      }
    },
  });

  return contents.items.map(({ key: keyNode, value: node }): Field => {
    const key = String(keyNode);
    const offset = keyNode.range?.[0];
    if (yaml.isScalar(node) && node.type === 'PLAIN') {
      return [key, fromPlain(key, String(node.value)), lineAt(offset)];
    }
    try {
      const value = node?.toJS(document, { maxAliasCount: maxAliases }) as Value | undefined;
      return [key, value ?? '', lineAt(offset)];
    } catch {
      return fail(tooManyAliases, offset);
    }
  });
}

const tooManyAliases = `YAML aliases expand more than ${maxAliases} times here, which is the limit. Write the values out.`;

function explain(error: Yaml.YAMLError, data: string): string {
  if (error.code === 'TAB_AS_INDENT') return 'YAML does not allow tabs here. Indent with spaces.';
  const lineStart = data.lastIndexOf('\n', error.pos[0] - 1) + 1;
  const [, key, value] = /^([\w-]+): +([^"'[{\n].*)/.exec(data.slice(lineStart)) ?? [];
  if (key && value && /: |:$|^[*@`%&!]/.test(value)) {
    return `YAML cannot read this value as it stands. Quote it: \`${key}: ${JSON.stringify(value.trim())}\`.`;
  }
  return `This is not valid YAML: ${error.message.split('\n', 1)[0]}. Write each line as \`key: value\`, and quote values that hold punctuation.`;
}

/** The parser recurses, so depth is bounded before it starts. */
function refuseDeepNesting(data: string, line: number): void {
  const { Lexer }: typeof Yaml = require('yaml');
  let flow = 0;
  let block = 0;
  for (const token of new Lexer().lex(data)) {
    if (token === '[' || token === '{') flow++;
    else if (token === ']' || token === '}') flow--;
    else if (token === '-' || token === '?') block++;
    else if (token === '\n') block = 0;
    if (flow + block > maxDepth) throw tooDeep(line);
  }
}

export function tooDeep(line: number): ProblemError {
  const message = `This frontmatter nests more than ${maxDepth} deep, which is the limit. Flatten it.`;
  return new ProblemError(message, { line });
}
