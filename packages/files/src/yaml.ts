import { createRequire } from 'node:module';
import { ProblemError } from '@stampwork/problems';
import type * as Yaml from 'yaml';
import {
  createField,
  type DataDocument,
  type Field,
  givenTwice,
  type Json,
  maxDepth,
  megabyte,
  tooDeep,
  type Value,
} from './field.js';
import { plainJson, plainValue } from './simple-yaml.js';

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
  return readYamlDocument(data, firstLine, ['mapping']).fields;
}

/** Reads YAML whose top level has one of `shapes`. */
export function readYamlDocument(
  data: string,
  firstLine: number,
  shapes: readonly DataDocument['shape'][] = ['mapping', 'list'],
): DataDocument {
  // Loaded here, since most sites never need it.
  const yaml: typeof Yaml = require('yaml');
  const lineCounter = new yaml.LineCounter();
  const lineAt = (offset = 0): number => firstLine + lineCounter.linePos(offset).line - 1;

  function fail(message: string, offset = 0): never {
    throw new ProblemError(message, {
      rule: message === tooManyAliases ? 'limit' : 'invalid-yaml',
      line: lineAt(offset),
      column: lineCounter.linePos(offset).col,
    });
  }

  refuseDeepNesting(data, firstLine);
  const document = yaml.parseDocument(data, {
    schema: 'failsafe',
    customTags: [boolean],
    resolveKnownTags: false,
    merge: true,
    // The parser's own check takes quadratic time.
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
    lineCounter,
  });
  // `title: !Stop now` would lose its first word as an unknown tag.
  const error =
    document.errors[0] ?? document.warnings.find(({ pos }) => /^![^!]/.test(data.slice(pos[0])));
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep(firstLine);
  if (error) fail(explain(error, data), error.pos[0]);
  const { contents } = document;
  if (contents === null) return { shape: 'mapping', fields: [] };
  if (!yaml.isMap(contents) && !(yaml.isSeq(contents) && shapes.includes('list'))) {
    fail('This is not a set of keys. Write each line as `key: value`.');
  }

  const anchors = new Set<string | undefined>();
  const plainScalars: Yaml.Scalar[] = [];
  let aliases = 0;
  yaml.visit(document, {
    Node(role, node) {
      if (role !== 'key' && yaml.isScalar(node) && node.type === 'PLAIN' && !node.tag) {
        plainScalars.push(node);
      }
      if (yaml.isMap(node) && node !== contents) refuseRepeats(node, lineAt);
      if (!yaml.isAlias(node)) {
        anchors.add(node.anchor);
        return;
      }
      const offset = node.range?.[0];
      if (!anchors.has(node.source)) fail(quotingAdvice(data, offset) ?? unknownAlias, offset);
      aliases++;
      if (aliases > maxAliases) fail(tooManyAliases, offset);
    },
  });

  function evaluate(): Record<string, Json> {
    try {
      return document.toJS({ maxAliasCount: maxAliases });
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep(firstLine);
      fail(error instanceof ReferenceError ? tooManyAliases : badMerge);
    }
  }

  const values = evaluate();
  const toValue = createCopier(data.length + megabyte);
  const pairs = yaml.isMap(contents)
    ? contents.items
        .filter(({ key }) => !(yaml.isScalar(key) && typeof key.value === 'symbol'))
        .map(({ key, value }) => ({ key: String(key), node: value, start: key.range?.[0] }))
    : contents.items.map((node, index) => ({ key: String(index), node, start: node.range[0] }));
  const own = pairs.map(({ key, node, start }): Field => {
    const line = lineAt(start);
    if (!yaml.isScalar(node)) return [key, toValue(values[key], line), line];
    const text = String(node.value ?? '');
    return [key, node.type === 'PLAIN' ? plainValue(key, text) : text, line];
  });
  const ownKeys = new Set(own.map(([key]) => key));
  const merged = Object.keys(values)
    .filter((key) => !ownKeys.has(key))
    .map((key): Field => [key, toValue(values[key], firstLine), firstLine]);

  for (const scalar of plainScalars) scalar.value = plainJson(String(scalar.value));
  const typed = evaluate();
  return {
    shape: yaml.isMap(contents) ? 'mapping' : 'list',
    fields: own
      .concat(merged)
      .map(([key, value, line]) => createField(key, value, line, typed[key] ?? null)),
  };
}

function refuseRepeats(map: Yaml.YAMLMap, lineAt: (offset?: number) => number): void {
  const lines = new Map<unknown, number>();
  for (const pair of map.items) {
    const { value: key, range } = pair.key as Yaml.Scalar;
    const first = lines.get(key);
    const line = lineAt(range?.[0]);
    if (first !== undefined) throw givenTwice(String(key), first, line);
    if (typeof key === 'string') lines.set(key, line);
  }
}

/**
 * Makes a function that copies parsed values, up to a total size of `room`. Depth and size are
 * bounded because an alias can contain itself, or repeat a large value.
 */
function createCopier(room: number): (value: unknown, line: number) => Value {
  let left = room;
  return function copy(value: unknown, line: number, depth = 0): Value {
    left -= typeof value === 'string' ? value.length : 1;
    if (left < 0) throw new ProblemError(tooLarge, { rule: 'limit', line });
    if (depth > maxDepth) throw tooDeep(line);
    // A key with no value, as in `{a}`, is null.
    if (typeof value !== 'object' || value === null) return (value ?? '') as Value;
    const inner = (item: unknown): Value => copy(item, line, depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  };
}

const tooLarge = 'YAML aliases add more than 1 MB here, which is the limit. Use fewer of them.';
const unknownAlias = 'A value that starts with `*` must be quoted. Put it in double quotes.';
const badMerge = '`<<` takes a set of keys. Give it an alias of one, such as `*defaults`.';
const tooManyAliases = `YAML aliases expand more than ${maxAliases} times here, which is the limit. Write the values out.`;

function explain(error: Yaml.YAMLError, data: string): string {
  if (error.code === 'TAB_AS_INDENT') return 'YAML does not allow tabs here. Indent with spaces.';
  return (
    quotingAdvice(data, error.pos[0]) ??
    `This is not valid YAML: ${error.message.split('\n', 1)[0]}. Write each line as \`key: value\`, and quote values that hold punctuation.`
  );
}

/** Advice to quote the value on the line at `offset`, if YAML takes its text for syntax. */
function quotingAdvice(data: string, offset = 0): string | undefined {
  const lineStart = data.lastIndexOf('\n', offset - 1) + 1;
  const [, key, value] =
    /^([\w-]+): +(\S.{0,500})$/.exec(data.slice(lineStart).split('\n', 1)[0] ?? '') ?? [];
  const isText = /^[^"'[{].*:(?: |$)|^[*@`%&!]|^(?:\[.*\]|".*"|'.*') +\w/;
  if (!value || !isText.test(value)) return undefined;
  return `YAML cannot read this value as it stands. Quote it: \`${key}: ${JSON.stringify(value.trim())}\`.`;
}

/** Throws if the text nests too deeply for the parser, which recurses. */
function refuseDeepNesting(data: string, line: number): void {
  const { Lexer }: typeof Yaml = require('yaml');
  let flow = 0;
  let block = 0;
  for (const token of new Lexer().lex(data)) {
    if (token === '[' || token === '{') flow++;
    else if (token === ']' || token === '}') flow = Math.max(0, flow - 1);
    else if (token === '-' || token === '?') block++;
    else if (token === '\n') block = 0;
    if (flow + block > maxDepth) throw tooDeep(line);
  }
}
