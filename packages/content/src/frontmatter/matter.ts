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
import { findComments, removeComments } from '../comments/find.js';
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
    const title = fields.find(([key]) => key === 'title')?.[1];
    return {
      fields,
      spellings: spellings.length > 0 ? spellings : undefined,
      ...scanBody(text.slice(fenced?.bodyStart), title),
      problems,
    };
  } catch (error) {
    problems.push(toProblem(error instanceof RangeError ? tooDeep(1) : error, file));
    return { problems };
  }
}

/** How much of a body is searched for a title. */
const searchedLength = 65_536;

/** What the index needs of a body, given the `title` of its frontmatter. */
export function scanBody(
  body: string,
  title: Value | undefined,
): Pick<Matter, 'heading' | 'commented'> {
  const comments = findComments(body);
  const texts = comments.map(({ start, end }) => body.slice(start, end));
  const naming = [...texts, ...definitionsFor(texts, body)].filter((text) => /[.[=]\S/.test(text));
  const commented = naming.length > 0 ? detach(naming.join('\n')) : undefined;
  // A title that is all comment leaves the page without one.
  if (title && !String(title).includes('%%')) return { commented };

  const headingOf = (text: string): FirstHeading | undefined => {
    const heading = firstHeading(text.slice(0, searchedLength));
    return heading && { ...heading, text: detach(heading.text) };
  };
  const heading = headingOf(removeComments(body, comments));
  const withComments = comments.length > 0 ? headingOf(body) : undefined;
  if (!withComments) return { heading, commented };
  return { heading: { text: '', isTitle: false, ...heading, withComments }, commented };
}

/** The definitions of the links that comments make by a label, as `%% ![Map][map] %%` does. */
function definitionsFor(comments: readonly string[], body: string): string[] {
  const labels = new Set(
    comments.flatMap((text) => text.toLowerCase().match(/\[[^[\]]+\]/g) ?? []),
  );
  if (labels.size === 0) return [];
  return Array.from(body.matchAll(/(\[[^[\]]+\]):\s*.+/g))
    .filter(([, label = '']) => labels.has(label.toLowerCase()))
    .map(([definition]) => definition);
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
