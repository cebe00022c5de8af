import { hash } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { slugify } from '@stampwork/urls';
import { cutValue, usesComments } from '../comments/fields.js';
import { scanBody } from '../frontmatter/matter.js';
import { folderOf, locationOf } from '../location.js';
import { readPhrase } from '../phrase.js';
import type { Page } from '../read-pages.js';
import type { Entry, Fields, Location, RowPlace } from '../types.js';
import { asText } from '../values.js';
import type { DataFile, DataRow } from './types.js';

/** The most errors that one file reports, since every row may have the same mistake. */
const maxErrors = 100;

/** A page for each row of the `_pages.*` files. `files` are the Markdown files that they must not replace. */
export function rowPages(
  tables: readonly DataFile[],
  files: readonly Location[],
  settings: Settings,
  problems: Problem[],
): Page[] {
  if (tables.length === 0) return [];
  const keyOf = ({ language, logicalPath }: Location): string => `${language.code}:${logicalPath}`;
  const taken = new Map<string, RowPlace | string>(files.map((one) => [keyOf(one), one.file]));
  const paths = new Set(files.map(({ file }) => file));

  return tables.flatMap(({ file, rows }) => {
    const table = locationOf(file.replace(/\.\w+$/, '.md'), settings);
    let errors = 0;
    return rows.flatMap((row) => {
      const place: RowPlace = { file, line: row.line, number: row.number };
      try {
        const page = toPage(row, place, table, settings);
        const { file: path } = page.location;
        const other = paths.has(path) ? path : taken.get(keyOf(page.location));
        if (other) throw nameTaken(page.location.name, other, file);
        taken.set(keyOf(page.location), place);
        return page;
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        if (errors++ < maxErrors) problems.push(atRow(error.problem, place));
        return [];
      }
    });
  });
}

function toPage(row: DataRow, place: RowPlace, table: Location, settings: Settings): Page {
  const fields = new Map(row.fields);
  const name = nameOf(fields, usesComments(fields, settings));
  // Keeps a language's suffix: a row of `_pages.de.csv` stands for `NAME.de.md`.
  const file = `${folderOf(table.file)}/${name}${table.file.slice(table.file.lastIndexOf('/_') + '/_pages'.length)}`;
  const logicalPath = [...table.folders, name].join('/');
  const text = bodyOfRow(fields);

  fields.delete('body');
  for (const [key, field] of fields) {
    // Problems go to the row's own path, from which `placeInRows` can tell the row.
    const value = typeof field.typed === 'string' ? field.typed : field.value;
    fields.set(key, { value, typed: field.typed, key: field.key, file, line: field.line });
  }
  return {
    location: { ...table, file, name, logicalPath },
    origin: { origin: 'row', hash: hash(text), text, row: place },
    fields,
    ...scanBody(text, fields.get('title')?.value),
  };
}

/** The Markdown of a row. Throws if its `body` is not text. */
export function bodyOfRow(fields: Fields): string {
  const body = fields.get('body')?.value ?? '';
  asText(body, 'body');
  // A rule at the top of the body must not pass for frontmatter.
  return String(body)
    .replace(/\r\n?/g, '\n')
    .replace(/^(?=---|\+\+\+)/, '\n');
}

/** The name of the file that a row stands for. */
function nameOf(fields: Fields, cutsComments: boolean): string {
  const [slug, title] = ['slug', 'title'].map((key) => {
    const text = asText(fields.get(key)?.value ?? '', key);
    return cutsComments ? cutValue(text).value : text;
  });
  const fail = (message: string): never => {
    throw new ProblemError(message, { rule: 'invalid-row' });
  };
  if (!slug && !title) fail('There is no `slug` or `title` to name the page by. Add one.');
  if (slug && /[/\\]|^\.+$/.test(slug)) {
    fail(
      `The slug \`${slug}\` is a path, but a row's page stays in this folder. Give a name alone.`,
    );
  }
  const name = slugify(slug || readPhrase(title ?? '').text);
  return (
    name ||
    fail(`\`${slug || title}\` has no letter or digit to make a URL from. Add a \`slug\` that has.`)
  );
}

function nameTaken(name: string, other: RowPlace | string, file: string): ProblemError {
  let owner = `\`${other}\``;
  if (typeof other !== 'string') {
    owner = `row ${other.number}${other.file === file ? '' : ` of \`${other.file}\``}`;
  }
  const message = `The name \`${name}\` is taken by ${owner}. Give one of them another \`slug\`.`;
  return new ProblemError(message, { rule: 'invalid-row' });
}

function atRow(problem: Problem, { file, line, number }: RowPlace): Problem {
  return {
    ...problem,
    file,
    line,
    column: undefined,
    message: `Row ${number}: ${problem.message}`,
  };
}

/** Moves each problem at the path that a row stands for, where no file is, to the row itself. */
export function placeInRows(problems: readonly Problem[], entries: readonly Entry[]): Problem[] {
  const rows = new Map<string | undefined, RowPlace>();
  for (const entry of problems.length > 0 ? entries : []) {
    if (entry.origin === 'row') rows.set(entry.file, entry.row);
  }
  return problems.map((problem) => {
    const row = rows.get(problem.file);
    return row ? atRow(problem, row) : problem;
  });
}
