import { didYouMean, type Place, type Problem, ProblemError } from '@stampwork/problems';
import * as jsonc from 'jsonc-parser';
import { type core, toJSONSchema, type ZodType } from 'zod';
import { placeAt, readText, type SiteFile } from '../files/text.js';
import { maxDepth, tooDeep } from '../frontmatter/field.js';

/** A JSON file, checked against its schema. */
export interface JsonFile<T> {
  value: T;
  placeOf(...path: PropertyKey[]): Place;
}

/** Parses JSON as people write it, with comments and trailing commas. */
export function parseJson(text: string, file: string): jsonc.Node {
  if (text.trim() === '')
    throw new ProblemError('This file is empty. Fill it in, or delete it.', { file });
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
    { file, ...placeAt(text, error?.offset ?? 0) },
  );
}

/** The parser recurses, so depth is bounded before it starts. */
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

export function readJsonValue(source: SiteFile, problems: Problem[]): unknown {
  return jsonc.getNodeValue(parseJson(readText(source, problems), source.file));
}

/** Finding a place takes a pass over the file, and a ledger can have a fault on every line. */
const maxFaults = 100;

/** Reports the faults of the file, and gives nothing if there is any. */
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
        ...placeOfNode(again),
        message: `\`${again.value}\` is given twice, here and on line ${placeOfNode(first).line}. Keep one.`,
      })),
    ...(result.error?.issues ?? [])
      .slice(0, maxFaults)
      .flatMap((issue) => explain(issue, schema))
      .map(({ path, message }) => ({ ...placeOf(...path), message })),
  ];
  for (const fault of faults) problems.push({ severity: 'error', ...fault });
  return result.success && faults.length === 0 ? { value: result.data, placeOf } : undefined;
}

function repeatedKeys(node: jsonc.Node): [jsonc.Node, jsonc.Node][] {
  const seen = new Map<unknown, jsonc.Node>();
  return (node.children ?? []).flatMap((child) => {
    const key = child.type === 'property' ? child.children?.[0] : undefined;
    const first = key && seen.get(key.value);
    if (key) seen.set(key.value, key);
    return first ? [[first, key], ...repeatedKeys(child)] : repeatedKeys(child);
  });
}

function explain(
  issue: core.$ZodIssue,
  schema: ZodType,
): { path: PropertyKey[]; message: string }[] {
  const { path, input } = issue;
  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, path);
    return issue.keys.slice(0, maxFaults).map((key) => ({
      path: [...path, key],
      message: `Unknown key \`${key}\`. ${didYouMean(key, known)}`,
    }));
  }
  const name = path.length > 0 ? `\`${path.join('.')}\`` : 'This file';
  const fault =
    input === undefined ? 'is missing' : `cannot be \`${JSON.stringify(input).slice(0, 80)}\``;
  return [{ path, message: `${name} ${fault}. ${cure(issue)}` }];
}

const typeNames: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number, without quotes',
  int: 'a whole number',
  boolean: '`true` or `false`, without quotes',
  array: 'a list in `[ ]`',
  object: 'an object in `{ }`',
  record: 'an object in `{ }`',
};

function cure(issue: core.$ZodIssue): string {
  // Our own messages are sentences; zod's have no full stop.
  if (issue.message.endsWith('.')) return issue.message;
  if (issue.code === 'invalid_value')
    return didYouMean(String(issue.input), issue.values.map(String));
  if (issue.code === 'too_small') return `Give ${issue.minimum} or more.`;
  if (issue.code === 'too_big') return `Give ${issue.maximum} or less.`;
  if (issue.code === 'invalid_type') return `Give ${typeNames[issue.expected] ?? issue.expected}.`;
  if (issue.code === 'invalid_key' && issue.issues[0]) return cure(issue.issues[0]);
  return `${issue.message}.`;
}

function keysAt(schema: ZodType, path: readonly PropertyKey[]): string[] {
  let node = jsonSchemaOf(schema);
  for (const key of path) {
    const own = new Map(Object.entries(node.properties ?? {})).get(String(key));
    node = (own ?? node.items ?? node.additionalProperties) as typeof node;
    node = node.anyOf?.find((option) => option.properties) ?? node;
  }
  return Object.keys(node.properties ?? {}).filter((key) => key !== '$schema');
}

export function jsonSchemaOf(schema: ZodType): core.JSONSchema.JSONSchema {
  return toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
