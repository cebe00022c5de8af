import { attempt, type Field, hash, type Json, type SiteFile, type Value } from '@stampwork/files';
import { scanModule } from '@stampwork/plugins';
import { type Problem, toProblem } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { cutValue, holdsMarks, unpairedIn } from '../comments/fields.js';
import { toFields } from '../fields.js';
import type { Content, Fields } from '../types.js';
import { isTable } from '../values.js';
import { isDateKey, toIsoDate } from './dates.js';
import { type Data, dataExtensions, parseData, readFormat } from './formats.js';
import { checkCount, maxRows } from './limits.js';
import type { DataFile, DataRow, Item, SiteData } from './types.js';

const dataExtension = new RegExp(`\\.(?:${dataExtensions})$`, 'i');

/** Reads the files in the `data/` of the site and of its theme, and the `_pages.*` files of the content. */
export async function readData(
  { root, markdown, layers, languages }: Settings,
  content: Pick<Content, 'pageTables'>,
  problems: Problem[],
): Promise<SiteData> {
  const files = new Map<string, DataFile>();
  for (const { data } of layers) {
    const above = [...files.keys()];
    for (const [name, file] of nameDataFiles(data, problems)) {
      if (above.some((other) => replaces(other, name, languages))) continue;
      files.set(name, await readDataFile(root, file, name, markdown.comments, problems));
    }
  }
  // The comments of these rows are cut later, as those of any page are.
  const pages: DataFile[] = [];
  for (const file of content.pageTables ?? [])
    pages.push(await readDataFile(root, file, file, false, problems));
  const all = [...files.values(), ...pages];
  const dependencies = all
    .filter(({ file }) => /\.mjs$/i.test(file))
    .flatMap(({ file }) => attempt(() => scanModule(root, file).files) ?? []);
  const version = hash(all.map((one) => one.hash).join());
  return { files, values: nest(files), pages, dependencies, version };
}

/** The rows that a data file would have with this text. */
export async function parseRows(text: string, file: string): Promise<DataRow[]> {
  return itemsOf(await parseData(text, file, [])).map((item) => toRow(item, file));
}

/**
 * Whether the site's data takes the place of a theme's: it has the same name, or one is a folder that
 * holds the other, or the theme's is a translation of that name.
 */
function replaces(own: string, other: string, languages: Settings['languages']): boolean {
  if (`${own}/`.startsWith(`${other}/`) || other.startsWith(`${own}/`)) return true;
  return languages.some(({ code }) => other.toLowerCase() === `${own}.${code}`.toLowerCase());
}

/** The path of each data file in one `data/` folder, by its name. */
function nameDataFiles(
  folder: ReadonlyMap<string, SiteFile>,
  problems: Problem[],
): Map<string, string> {
  const paths = [...folder.keys()];
  const files = new Map<string, string>();
  for (const [path, { file }] of folder) {
    if (/\.(?:xlsx?|ods|numbers|[cm]?ts|c?js)$/i.test(path) && !/(?:^|\/)_/.test(path)) {
      const cure = /\.[cm]?[jt]s$/i.test(path) ? 'Name a module `.mjs`.' : 'Save it as CSV.';
      const message = `This is not read as data. ${cure}`;
      problems.push({ severity: 'info', rule: 'skipped-data', file, message });
    }
    // A module's helpers need a place where they are not run as data.
    if (!dataExtension.test(path) || /(?:^|\/)_.*\.mjs$/.test(path)) continue;
    const name = path.replace(dataExtension, '').normalize();
    const nested = paths.find((one) => one.startsWith(`${name}/`) && dataExtension.test(one));
    const other = files.get(name) ?? (nested && `${file.slice(0, -path.length)}${name}/`);
    if (other) {
      const message = `This and \`${other}\` are both the data \`${name}\`. Rename one.`;
      problems.push({ severity: 'error', rule: 'duplicate-data', file, message });
    } else {
      files.set(name, file);
    }
  }
  return files;
}

/** Reads one file. One that cannot be read is reported and empty, so its uses cause no more errors. */
async function readDataFile(
  root: string,
  file: string,
  name: string,
  cutsComments: boolean,
  problems: Problem[],
): Promise<DataFile> {
  try {
    const written = await readFormat(root, file, problems);
    const data = cutsComments ? withoutComments(written, file, problems) : written;
    const items = itemsOf(data);
    checkCount(items.length, maxRows, 'rows');
    const value =
      data.shape === 'list' ? items.map((item) => item.value) : Object.fromEntries(data.fields);
    const rows = items.map((item) => toRow(item, file));
    const parts: unknown[] = data.shape === 'list' ? data.items : data.fields;
    // Part by part, so that no text of the whole is made.
    const hashes = parts.map((part) => hash(JSON.stringify(part))).join();
    return { name, file, hash: hash(file, hashes), value, rows };
  } catch (error) {
    problems.push(toProblem(error, file));
    return { name, file, hash: '', value: [], rows: [] };
  }
}

function withoutComments(data: Data, file: string, problems: Problem[]): Data {
  function cut<T extends Json | undefined>(value: T, line?: number): T {
    if (value === undefined) return value;
    const result = cutValue(value);
    if (result.isUnpaired && line !== undefined)
      problems.push(unpairedIn('this value', file, line));
    return result.value;
  }
  if (data.shape === 'list') {
    const items = data.items.map((item) =>
      holdsMarks(item.value)
        ? { ...item, value: cut(item.value, item.line), typed: cut(item.typed) }
        : item,
    );
    return { ...data, items };
  }
  const fields = data.fields.map((field): Field => {
    const [key, value, line, typed] = field;
    return holdsMarks([key, value]) ? [cut(key, line), cut(value, line), line, cut(typed)] : field;
  });
  return { ...data, fields };
}

/**
 * The rows of a file: its list; or the one list that it holds, since TOML has no other; or else its
 * values, each with its `key`.
 */
function itemsOf(data: Data): Item[] {
  if (data.shape === 'list') return data.items;
  const lists = data.fields.filter(([, value]) => Array.isArray(value));
  const [only] = lists;
  if (only && lists.length === 1 && !data.fields.some(([, value]) => isTable(value))) {
    const [, values, line, typed] = only;
    return (values as Value[]).map((value, index) => ({
      value,
      typed: Object(typed)[index],
      line,
      number: index + 1,
    }));
  }
  return data.fields.map(
    ([key, value, line, typed], index): Item => ({
      value: isTable(value) ? { key, ...value } : { key, value },
      typed: typed === undefined || isTable(value) ? typed : { value: typed },
      line,
      number: index + 1,
    }),
  );
}

/** A row makes its fields each time that they are read, since to keep them would triple its size. */
function toRow(item: Item, file: string): DataRow {
  const { value, line, number } = item;
  return {
    value,
    line,
    number,
    get fields() {
      return fieldsOf(item, file);
    },
  };
}

function fieldsOf({ value, typed, line }: Item, file: string): Fields {
  const cells = Object.entries(isTable(value) ? value : {}).map(([key, cell]): Field => {
    const given = typed && Object.hasOwn(Object(typed), key) ? Object(typed)[key] : cell;
    // In ISO form, dates sort as text.
    const isDay = typeof given === 'string' && isDateKey(key) && !/^\d{4}-\d\d-\d\d/.test(given);
    const own = isDay ? toIsoDate(given) : given;
    return own === cell ? [key, cell, line] : [key, cell, line, own];
  });
  return toFields(cells, file);
}

/** The values of the files as one tree, in which a folder is a table. */
function nest(files: ReadonlyMap<string, DataFile>): Record<string, Value> {
  const tree: Record<string, Value> = Object.create(null);
  for (const { name, value } of files.values()) {
    const folders = name.split('/');
    const last = folders.pop() as string;
    let level = tree;
    for (const folder of folders) {
      level[folder] ??= Object.create(null);
      level = level[folder] as typeof tree;
    }
    level[last] = value;
  }
  return tree;
}
