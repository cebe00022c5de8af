import {
  decodeText,
  type Field,
  givenTwice,
  maxDepth,
  megabyte,
  placeAt,
  readJsonFields,
  readSimpleYaml,
  readToml,
  readYaml,
  tooDeep,
  type Value,
} from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { type Fenced, findFrontmatter } from './fences.js';
import { likelyMistakes } from './likely-mistakes.js';

/** What the index needs of a Markdown file. Plain data, and a function of its bytes alone. */
export interface Matter {
  /** With keys in lower case. Missing when the file cannot be read: it is then never published. */
  fields?: Field[];
  /** The first heading, where there is no title. */
  heading?: string;
  problems: Problem[];
}

type Reader = (data: string, firstLine: number, file: string) => Field[];

const readers: Record<Fenced['format'], Reader> = {
  yaml: (data, firstLine) => readSimpleYaml(data, firstLine) ?? readYaml(data, firstLine),
  toml: readToml,
  json: readJsonFields,
};

export function readMatter(bytes: Buffer, file: string): Matter {
  const problems: Problem[] = [];
  try {
    if (bytes.length > 10 * megabyte) {
      throw new ProblemError('This file is over the limit of 10 MB of Markdown. Split it.');
    }
    const text = decodeText(bytes, file, problems);
    const fenced = findFrontmatter(text);
    const fields = fenced ? readFields(text, fenced, file) : [];
    if (fenced) {
      problems.push(...likelyMistakes(text, fenced, fields).map((slip) => ({ ...slip, file })));
    }
    if (fields.some(([key, value]) => key === 'title' && value !== '')) return { fields, problems };
    return { fields, heading: firstHeading(text.slice(fenced?.bodyStart)), problems };
  } catch (error) {
    problems.push(toProblem(error instanceof RangeError ? tooDeep(1) : error, file));
    return { problems };
  }
}

function readFields(text: string, { format, start, end }: Fenced, file: string): Field[] {
  const { line } = placeAt(text, start);
  const data = detach(text.slice(start, end));
  if (Buffer.byteLength(data) > megabyte) {
    const message =
      'This frontmatter is over the limit of 1 MB. Move its bulk to a file of its own.';
    throw new ProblemError(message, { line });
  }
  const fields = readers[format](data, line, file);
  for (const field of fields) field[0] = field[0].toLowerCase();
  check(fields);
  return fields;
}

/** A slice keeps the string that it was cut from alive: here, every body in the archive. */
function detach(slice: string): string {
  return Buffer.from(slice).toString();
}

function check(fields: readonly Field[]): void {
  const lines = new Map<string, number>();
  for (const [key, value, line] of fields) {
    const first = lines.get(key);
    if (first !== undefined) throw givenTwice(key, first, line);
    if (isDeeper(value, maxDepth)) throw tooDeep(line);
    lines.set(key, line);
  }
}

function isDeeper(value: Value, depth: number): boolean {
  if (typeof value !== 'object') return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeper(inner, depth - 1));
}

/** Found by lines, since the index never parses a body. */
function firstHeading(body: string): string | undefined {
  let closer: string | undefined;
  let previous = '';
  for (const line of body.split('\n')) {
    const trimmed = line.trim();
    if (closer) {
      const closes = closer === '-->' ? trimmed.includes(closer) : trimmed.startsWith(closer);
      if (closes) closer = undefined;
      continue;
    }
    const opensComment = trimmed.startsWith('<!--') && !trimmed.includes('-->');
    closer = opensComment ? '-->' : /^(?:`{3,}|~{3,})/.exec(trimmed)?.[0];
    if (/^ {0,3}#{1,6}[ \t]+\S/.test(line)) {
      return detach(trimmed.replace(/^#+/, '').replace(/\s#+$/, '').trim());
    }
    if (/^[^-*+>|<]/.test(previous) && /^(?:=+|-+)$/.test(trimmed)) return detach(previous);
    previous = closer ? '' : trimmed;
  }
  return undefined;
}
