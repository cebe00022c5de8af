import type { Entry } from '@stampwork/content';
import { entryIn, type Item, nestHeadings } from '@stampwork/queries';
import { fieldOf, isList, isTable } from '@stampwork/routes';
import { type FieldContext, type FileField, type TableField, toField } from './context.js';
import { readEntryField } from './entry.js';
import { readGroupField, readListField } from './list.js';

/** What a field can be read from: a query's result, or a record of our own, such as `head`. */
type Readable = Exclude<Item, { kind: 'data' }> | TableField | FileField | { kind?: undefined };

/** A field of a query's result, or of another field's value. */
export function readField(item: unknown, name: string, context: FieldContext): unknown {
  const value = isTable(item) ? readOwnField(item as Readable, name, context) : ofPlain(item, name);
  // An element whose field is empty is dropped, so every item must have these two.
  if (name === 'textLanguage') return value ?? context.languageSite.language.code;
  if (name === 'textDirection') return value ?? context.languageSite.language.direction;
  if (name !== 'outputs' || value !== undefined) return value;
  const subject = isTable(item) && isList(item) ? item : entryOfItem(item);
  return subject && toField(context.site.outputFieldsOf(subject));
}

function readOwnField(item: Readable, name: string, context: FieldContext): unknown {
  if (item.kind === undefined) return fieldOf(item, name);
  if (isList(item)) return readListField(item, name, context);
  switch (item.kind) {
    case 'data':
      if (!isTable(item.value)) return ofPlain(toField(item.value), name);
      return toField(fieldOf(item.value, name), item.paths) ?? (name === 'self' ? item : undefined);
    case 'file':
      return name === 'self' ? item : ofPlain(item.typed, name);
    case 'pointer':
      return name === 'title' ? (item.markup ?? item.title) : fieldOf(item, name);
    case 'group':
      return readGroupField(item, name, context);
    case 'match':
      return name === 'headings'
        ? nestHeadings(item.headings, item.entry.url)
        : readEntryField(item.entry, name, context);
    default:
      return readEntryField(item, name, context);
  }
}

/** A plain value, such as a keyword, is its own `title` and `self`. A list has its items, by number. */
function ofPlain(value: unknown, name: string): unknown {
  if (!Array.isArray(value)) return name === 'title' || name === 'self' ? value : undefined;
  return Object.hasOwn(value, name) ? Reflect.get(value, name) : undefined;
}

/** The entry whose body the view `article` shows for an item, if there is one. */
export function entryOfItem(item: unknown): Entry | undefined {
  return isTable(item) ? entryIn(item as unknown as Item) : undefined;
}
