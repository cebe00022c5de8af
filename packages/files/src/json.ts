import { type Place, type Problem, ProblemError } from '@stampwork/problems';
import * as jsonc from 'jsonc-parser';
import type { ZodType } from 'zod';
import { maxDepth, tooDeep } from './field.js';
import { explain, maxFaults } from './schema-messages.js';
import { placeAt, readText, type SiteFile } from './text.js';

/** A JSON file, checked against its schema. */
export interface JsonFile<T> {
  value: T;
  placeOf(...path: PropertyKey[]): Place;
}

/** Parses JSON as people write it, with comments and trailing commas. */
export function parseJson(text: string, file: string): jsonc.Node {
  if (text.trim() === '') {
    throw new ProblemError('This file is empty. Fill it in, or delete it.', {
      rule: 'invalid-json',
      file,
    });
  }
  refuseDeepNesting(text, file);
  const errors: jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (tree && !error) return tree;
  const fault = jsonc
    .printParseErrorCode(error?.error ?? jsonc.ParseErrorCode.ValueExpected)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new ProblemError(
    `This is not valid JSON: ${fault}. Check the commas, brackets and straight double quotes here.`,
    { rule: 'invalid-json', file, ...placeAt(text, error?.offset ?? 0) },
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
