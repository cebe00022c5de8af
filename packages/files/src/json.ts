import { type Place, type Problem, ProblemError } from '@stampwork/problems';
import * as jsonc from 'jsonc-parser';
import type { ZodType } from 'zod';
import {
  createField,
  type DataDocument,
  type Json,
  maxDepth,
  tooDeep,
  type Value,
} from './field.js';
import { explain, maxFaults } from './schema-messages.js';
import { placeAt, readText, type SiteFile } from './text.js';

/** A JSON file, checked against its schema. */
export interface JsonFile<T> {
  value: T;
  placeOf(...path: PropertyKey[]): Place;
}

/** JSON as people write it, with comments and trailing commas. */
const dialect = { allowTrailingComma: true };

function parseJson(text: string, file: string): jsonc.Node {
  refuseEmpty(text, file);
  refuseDeepNesting(text, file);
  const errors: jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, dialect);
  const [first] = errors;
  if (tree && !first) return tree;
  const code = first?.error ?? jsonc.ParseErrorCode.ValueExpected;
  throw invalidJson(code, { file, ...placeAt(text, first?.offset ?? 0) });
}

function refuseEmpty(text: string, file: string): void {
  if (text.trim() !== '') return;
  const message = 'This file is empty. Fill it in, or delete it.';
  throw new ProblemError(message, { rule: 'invalid-json', file });
}

function invalidJson(code: jsonc.ParseErrorCode, place: Place): ProblemError {
  const fault = jsonc
    .printParseErrorCode(code)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return new ProblemError(
    `This is not valid JSON: ${fault}. Check the commas, brackets and straight double quotes here.`,
    { rule: 'invalid-json', ...place },
  );
}

/** Throws if the text nests too deeply for the parser, which recurses. */
function refuseDeepNesting(text: string, file: string): void {
  const scanner = jsonc.createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth = Math.max(0, depth - 1);
    if (depth > maxDepth) throw tooDeep(scanner.getTokenStartLine() + 1, file);
  }
}

/** Reads a JSON file that has no schema. */
export function readJsonValue(source: SiteFile, problems: Problem[]): unknown {
  return jsonc.getNodeValue(parseJson(readText(source, problems), source.file));
}

/** Reads a JSON file and checks it against `schema`. Returns `undefined` if it reports an error. */
export function readJson<T>(
  source: SiteFile,
  schema: ZodType<T>,
  problems: Problem[],
): JsonFile<T> | undefined {
  const { file } = source;
  const text = readText(source, problems);
  const tree = parseJson(text, file);
  const placeOfNode = (node: jsonc.Node): Place => ({ file, ...placeAt(text, node.offset) });

  function placeOf(...path: PropertyKey[]): Place {
    const node = jsonc.findNodeAtLocation(tree, path as jsonc.JSONPath);
    if (!node) return placeOf(...path.slice(0, -1));
    return placeOfNode(node.parent?.type === 'property' ? node.parent : node);
  }

  const result = schema.safeParse(jsonc.getNodeValue(tree), { reportInput: true });
  const faults = [
    ...repeatedKeys(tree)
      .slice(0, maxFaults)
      .map(([first, again]) => ({
        rule: 'duplicate-key',
        ...placeOfNode(again),
        message: `\`${again.value}\` is given twice, here and on line ${placeOfNode(first).line}. Keep one.`,
      })),
    ...(result.error?.issues ?? [])
      .slice(0, maxFaults)
      .flatMap((issue) => explain(issue, schema))
      .map(({ path, ...fault }) => ({ ...placeOf(...path), ...fault })),
  ];
  for (const fault of faults) problems.push({ severity: 'error', ...fault });
  return result.success && faults.length === 0 ? { value: result.data, placeOf } : undefined;
}

/** Each key that an object repeats, as its earlier node and its later one. */
function repeatedKeys(node: jsonc.Node): [jsonc.Node, jsonc.Node][] {
  const seen = new Map<unknown, jsonc.Node>();
  return (node.children ?? []).flatMap((child) => {
    const key = child.type === 'property' ? child.children?.[0] : undefined;
    if (!key) return repeatedKeys(child);
    const first = seen.get(key.value);
    seen.set(key.value, key);
    return first ? [[first, key], ...repeatedKeys(child)] : repeatedKeys(child);
  });
}

/** An object or an array whose end has not been read yet. An array has no `keys`. */
interface OpenValue {
  keys: string[] | undefined;
  values: Value[];
  typed: Json[];
}

/**
 * Reads a JSON object or array whose first line is `firstLine` of its file. It builds the values as
 * it goes, since a syntax tree of a large data file would take ten times their memory.
 */
export function readJsonDocument(text: string, firstLine: number, file: string): DataDocument {
  refuseEmpty(text, file);
  const open: OpenValue[] = [];
  /** The line of each member of the top level. */
  const lines: number[] = [];
  let top: OpenValue | undefined;

  function startValue(line: number): void {
    if (open.length === 1 && !open[0]?.keys) lines.push(firstLine + line);
  }
  function add(value: Value, typed: Json): void {
    open.at(-1)?.values.push(value);
    open.at(-1)?.typed.push(typed);
  }
  function begin(keys: OpenValue['keys'], line: number): void {
    if (open.length === maxDepth) throw tooDeep(firstLine + line, file);
    startValue(line);
    open.push({ keys, values: [], typed: [] });
  }
  function end(): void {
    top = open.pop() as OpenValue;
    if (open.length === 0) return;
    const { keys, values, typed } = top;
    // An array is copied, which frees the room that it keeps for growing.
    const join = <T>(items: T[]): T[] | Record<string, T> =>
      keys ? Object.fromEntries(keys.map((key, at) => [key, items[at] as T])) : items.slice();
    const value = join(values);
    add(value, typed.every((item, at) => item === values[at]) ? value : join(typed));
  }

  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => begin([], line),
    onArrayBegin: (_offset, _length, line) => begin(undefined, line),
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(key, _offset, _length, line) {
      if (open.length === 1) lines.push(firstLine + line);
      open.at(-1)?.keys?.push(key);
    },
    onLiteralValue(typed, offset, length, line) {
      startValue(line);
      add(typeof typed === 'number' ? text.slice(offset, offset + length) : (typed ?? ''), typed);
    },
    onError(code, _offset, _length, line, column) {
      throw invalidJson(code, { file, line: firstLine + line, column: column + 1 });
    },
  };
  jsonc.visit(text, visitor, dialect);
  if (!top) {
    const message = 'This is a single value. Write a list in `[ ]` or an object in `{ }`.';
    throw new ProblemError(message, { rule: 'invalid-json', file });
  }

  const { keys, values, typed } = top;
  const fields = values.map((value, at) =>
    createField(keys?.[at] ?? String(at), value, lines[at] as number, typed[at] as Json),
  );
  return { shape: keys ? 'mapping' : 'list', fields };
}
