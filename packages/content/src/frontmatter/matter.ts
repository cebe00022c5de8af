import {
  decodeText,
  type Field,
  givenTwice,
  maxDepth,
  megabyte,
  placeAt,
  readJsonDocument,
  readSimpleYaml,
  readToml,
  readYaml,
  tooDeep,
  type Value,
} from '@stampwork/files';
import { type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { findComments, removeComments } from '../comments.js';
import { type Fenced, findFrontmatter } from './fences.js';
import { type FirstHeading, firstHeading } from './first-heading.js';
import { likelyMistakes } from './likely-mistakes.js';

/** What the index needs of a Markdown file. Plain data, and a function of its bytes alone. */
export interface Matter {
  /** With keys in lower case. Missing when the file cannot be read: it is then never published. */
  fields?: Field[];
  /** The keys that were not written in lower case, as they were written. */
  spellings?: string[];
  /** The first heading, where there is no title. */
  heading?: FirstHeading;
  /** The text of the `%%comments%%` that may name files. */
  commented?: string;
  problems: Problem[];
}

type Reader = (data: string, firstLine: number, file: string) => Field[];

const readers: Record<Fenced['format'], Reader> = {
  yaml: (data, firstLine) => readSimpleYaml(data, firstLine) ?? readYaml(data, firstLine),
  toml: readToml,
  json: (data, firstLine, file) => readJsonDocument(data, firstLine, file).fields,
};

/** Reads a Markdown file's frontmatter. It reports what is wrong, and does not throw. */
export function readMatter(bytes: Buffer, file: string): Matter {
  const problems: Problem[] = [];
  try {
    if (bytes.length > 10 * megabyte) {
      throw new ProblemError('This file is over the limit of 10 MB of Markdown. Split it.', {
        rule: 'limit',
      });
    }
    const text = decodeText(bytes, file, problems);
    const fenced = findFrontmatter(text);
    const written = fenced ? readFields(text, fenced, file) : [];
    const fields = written.map(([key, ...rest]): Field => [key.toLowerCase(), ...rest]);
    checkFields(fields);
    if (fenced) {
      problems.push(...likelyMistakes(text, fenced).map((one) => ({ ...one, file })));
    }
    const spellings = written.map(([key]) => key).filter((key) => key !== key.toLowerCase());
    const hasTitle = fields.some(([key, value]) => key === 'title' && value !== '');
    return {
      fields,
      spellings: spellings.length > 0 ? spellings : undefined,
      ...scanBody(text.slice(fenced?.bodyStart), hasTitle),
      problems,
    };
  } catch (error) {
    problems.push(toProblem(error instanceof RangeError ? tooDeep(1) : error, file));
    return { problems };
  }
}

/** How much of a body is searched for a title and for comments. The latter takes a slow parse. */
const parsedLength = 65_536;

/** What the index needs of a body. */
export function scanBody(body: string, hasTitle: boolean): Pick<Matter, 'heading' | 'commented'> {
  if (hasTitle && !body.includes('%%')) return {};
  // The line end keeps a rule at the top of the body from passing for frontmatter.
  const start = `\n${body.slice(0, parsedLength)}`;
  const comments = findComments(start);
  const heading = hasTitle ? undefined : firstHeading(removeComments(start, comments));
  const commented = comments.map((comment) => start.slice(comment.start, comment.end));
  // Beyond what was parsed, any text may be in a comment.
  if (body.length > parsedLength && body.includes('%%'))
    commented.push(body.slice(parsedLength - 500));
  const naming = commented.filter((comment) => /\.\w/.test(comment));
  return {
    heading: heading && { ...heading, text: detach(heading.text) },
    commented: naming.length > 0 ? detach(naming.join('\n')) : undefined,
  };
}

function readFields(text: string, { format, start, end }: Fenced, file: string): Field[] {
  const { line } = placeAt(text, start);
  const data = detach(text.slice(start, end));
  if (Buffer.byteLength(data) > megabyte) {
    const message =
      'This frontmatter is over the limit of 1 MB. Move its bulk to a file of its own.';
    throw new ProblemError(message, { rule: 'limit', line });
  }
  return readers[format](data, line, file);
}

/** Copies a slice. A slice keeps the string that it was cut from in memory: here, a whole body. */
function detach(slice: string): string {
  return Buffer.from(slice).toString();
}

/** Throws if a key is given twice, or a value nests too deeply. */
export function checkFields(fields: readonly Field[]): void {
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
