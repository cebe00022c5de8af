/** Reads the PDFs that Chromium prints, and merges them into one. */

import {
  PDFArray,
  PDFContext,
  PDFDict,
  PDFInvalidObject,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFObjectCopier,
  PDFParser,
  PDFRef,
  PDFStream,
  PDFString,
  PDFWriter,
} from '@cantoo/pdf-lib';

/** A PDF that holds some pages of a book. */
export interface PrintedPart {
  bytes: Uint8Array;
  /** How many pages at its start are blank, and do not belong to the book. */
  blankPages: number;
}

export interface Pages {
  count: number;
  /** The index of the page on which each id stands. Only ids that are linked to are known. */
  byId: Map<string, number>;
}

/** The merged PDF so far: its objects, and the lists to which each part adds. */
interface Merged {
  context: PDFContext;
  pageTree: PDFRef;
  pageGroups: PDFRef[];
  pageCount: number;
  /** The targets of links, by id. */
  destinations: PDFDict;
  bookmarks: Bookmark[];
  /** The tag that holds the tags of all parts. */
  documentTag: PDFRef;
  partTags: PDFRef[];
  /** The "parent tree", which leads from what is drawn to its tag: a key, a value, and so on. */
  parentTree: PDFObject[];
  nextParentKey: number;
  /** The tags of table headers, which cells name by id: an id, a tag, and so on. */
  idTree: PDFObject[];
}

interface Bookmark {
  /** The level of its heading, from 1. */
  level: number;
  entries: Record<string, PDFObject | undefined>;
}

/** A parsed PDF. */
interface Source {
  context: PDFContext;
  catalog: PDFDict;
  /** Its pages, without the blank ones at the start. */
  pages: PDFRef[];
}

type Copy = <T extends PDFObject>(object: T) => T;

const key = PDFName.of;

export async function readPages(part: PrintedPart): Promise<Pages> {
  const { catalog, pages } = await parse(part);
  const indexes = new Map<PDFObject, number>(pages.map((page, index) => [page, index]));
  const byId = new Map<string, number>();
  for (const [name, destination] of dictAt(catalog, 'Dests')?.entries() ?? []) {
    const index = indexes.get((destination as PDFArray).get(0));
    if (index !== undefined) byId.set(name.decodeText(), index);
  }
  return { count: pages.length, byId };
}

/**
 * One PDF with the pages, links, bookmarks and tags of all parts, and the metadata of the first.
 * `date` replaces the time of printing, so that the same input gives the same file.
 */
export async function mergeParts(parts: readonly PrintedPart[], date: Date): Promise<Uint8Array> {
  const context = PDFContext.create();
  const merged: Merged = {
    context,
    pageTree: context.nextRef(),
    pageGroups: [],
    pageCount: 0,
    destinations: context.obj({}),
    bookmarks: [],
    documentTag: context.nextRef(),
    partTags: [],
    parentTree: [],
    nextParentKey: 0,
    idTree: [],
  };
  const metadata: Record<string, PDFObject | undefined> = {};
  for (const [index, part] of parts.entries()) {
    const source = await parse(part);
    const firstObject = context.largestObjectNumber + 1;
    const { copy } = PDFObjectCopier.for(source.context, context);
    renumberTags(source, merged.nextParentKey, `${String(index).padStart(6, '0')}-`);
    addPages(merged, source, copy);
    addTags(merged, source, copy);
    addBookmarks(merged, dictAt(source.catalog, 'Outlines'), copy);
    serializeObjects(context, firstObject);
    if (index > 0) continue;
    for (const name of ['Lang', 'MarkInfo', 'ViewerPreferences']) {
      metadata[name] = copyEntry(source.catalog, name, copy);
    }
    const info = copy(source.context.lookup(source.context.trailerInfo.Info, PDFDict));
    for (const name of ['CreationDate', 'ModDate']) info.set(key(name), PDFString.fromDate(date));
    context.trailerInfo.Info = context.register(info);
  }

  const { pageTree, pageGroups, pageCount } = merged;
  context.assign(pageTree, context.obj({ Type: 'Pages', Kids: pageGroups, Count: pageCount }));
  const catalog = context.obj({
    Type: 'Catalog',
    Pages: pageTree,
    Dests: context.register(merged.destinations),
    Outlines: writeBookmarks(merged),
    StructTreeRoot: writeTags(merged),
    ...metadata,
  });
  context.trailerInfo.Root = context.register(catalog);
  // `PDFStreamWriter` would make a smaller file, but its time grows with the square of the objects.
  return PDFWriter.forContext(context, Infinity).serializeToBuffer();
}

async function parse({ bytes, blankPages }: PrintedPart): Promise<Source> {
  const context = await PDFParser.forBytesWithOptions(bytes).parseDocument();
  const catalog = context.lookup(context.trailerInfo.Root, PDFDict);
  const pagesBelow = (node: PDFObject | undefined): PDFRef[] =>
    arrayAt(context.lookup(node, PDFDict), 'Kids')?.flatMap(pagesBelow) ?? [node as PDFRef];
  return { context, catalog, pages: pagesBelow(catalog.get(key('Pages'))).slice(blankPages) };
}

/** Replaces the objects from this number on with their bytes, which take far less memory. */
function serializeObjects(context: PDFContext, first: number): void {
  for (let number = first; number <= context.largestObjectNumber; number++) {
    const ref = PDFRef.of(number);
    const object = context.lookup(ref);
    if (!object || object instanceof PDFStream) continue;
    const bytes = Buffer.allocUnsafe(object.sizeInBytes());
    object.copyBytesInto(bytes, 0);
    // This is the library's class for any bytes that it is to write unread.
    context.assign(ref, PDFInvalidObject.of(bytes));
  }
}

/** Adds a part's pages, and the targets of links that stand on them. */
function addPages(merged: Merged, { catalog, pages }: Source, copy: Copy): void {
  const { context } = merged;
  const kids = pages.map(copy);
  const group = context.register(
    context.obj({ Type: 'Pages', Parent: merged.pageTree, Kids: kids, Count: kids.length }),
  );
  for (const page of kids) context.lookup(page, PDFDict).set(key('Parent'), group);
  merged.pageGroups.push(group);
  merged.pageCount += kids.length;
  for (const [name, destination] of dictAt(catalog, 'Dests')?.entries() ?? []) {
    merged.destinations.set(name, copy(destination));
  }
}

/** Changes the keys and ids of a part's tags, as Chromium gives the same ones to every part. */
function renumberTags({ context }: Source, firstKey: number, idPrefix: string): void {
  const toId = (id: PDFObject): PDFString => PDFString.of(idPrefix + (id as PDFString).asString());
  for (const [, object] of context.enumerateIndirectObjects()) {
    const dict = object instanceof PDFStream ? object.dict : object;
    if (!(dict instanceof PDFDict)) continue;
    for (const [name, value] of dict.entries()) {
      if (value instanceof PDFNumber && /^\/StructParents?$/.test(name.asString())) {
        dict.set(name, PDFNumber.of(firstKey + value.asNumber()));
      } else if (value instanceof PDFString && name.asString() === '/ID') {
        dict.set(name, toId(value));
      } else if (value instanceof PDFArray && name.asString() === '/A') {
        for (const attribute of value.asArray()) {
          const headers = attribute instanceof PDFDict && arrayAt(attribute, 'Headers');
          if (headers) attribute.set(key('Headers'), context.obj(headers.map(toId)));
        }
      }
    }
  }
}

function addTags(merged: Merged, { catalog, context }: Source, copy: Copy): void {
  const root = dictAt(catalog, 'StructTreeRoot');
  const top = root?.get(key('K'));
  if (!root || !(top instanceof PDFRef)) return;
  // Without its parent, copying the part's own `Document` tag does not bring the root along.
  context.lookup(top, PDFDict).delete(key('P'));
  const tag = merged.context.lookup(copy(top), PDFDict);
  tag.set(key('S'), key('NonStruct'));
  tag.set(key('P'), merged.documentTag);
  merged.partTags.push(copy(top));

  const firstKey = merged.nextParentKey;
  for (const [number, tags] of entriesOfTree(dictAt(root, 'ParentTree'), 'Nums')) {
    const parentKey = firstKey + (number as PDFNumber).asNumber();
    merged.parentTree.push(PDFNumber.of(parentKey), copy(tags));
    merged.nextParentKey = parentKey + 1;
  }
  for (const [, header] of entriesOfTree(dictAt(root, 'IDTree'), 'Names')) {
    merged.idTree.push(context.lookup(header, PDFDict).get(key('ID')) as PDFString, copy(header));
  }
}

function writeTags(merged: Merged): PDFRef {
  const { context, documentTag, partTags, parentTree, nextParentKey, idTree } = merged;
  const root = context.register(
    context.obj({
      Type: 'StructTreeRoot',
      K: documentTag,
      ParentTree: context.register(context.obj({ Nums: parentTree })),
      ParentTreeNextKey: nextParentKey,
      IDTree: idTree.length > 0 ? context.register(context.obj({ Names: idTree })) : undefined,
    }),
  );
  const tag = context.obj({ Type: 'StructElem', S: 'Document', P: root, K: partTags });
  context.assign(documentTag, tag);
  return root;
}

/** Adds the bookmarks below `parent` as a flat list, since one may belong below an earlier part's. */
function addBookmarks(merged: Merged, parent: PDFDict | undefined, copy: Copy, depth = 1): void {
  for (let item = dictAt(parent, 'First'); item; item = dictAt(item, 'Next')) {
    const tagName = String(dictAt(item, 'SE')?.get(key('S')));
    const level = Number(/^\/H(\d)$/.exec(tagName)?.[1] ?? depth);
    const entries = ['Title', 'Dest', 'SE'].map((name) => [name, copyEntry(item, name, copy)]);
    merged.bookmarks.push({ level, entries: Object.fromEntries(entries) });
    addBookmarks(merged, item, copy, depth + 1);
  }
}

/** Nests the bookmarks by level, and links each to its parent and its neighbours. */
function writeBookmarks({ context, bookmarks }: Merged): PDFRef {
  const create = (level: number, dict: PDFDict) => ({
    level,
    dict,
    ref: context.register(dict),
    count: 0,
  });
  const root = create(0, context.obj({ Type: 'Outlines' }));
  let ancestors = [root];
  for (const { level, entries } of bookmarks) {
    ancestors = ancestors.filter((one) => one.level < level);
    const parent = ancestors.at(-1) ?? root;
    const previous = parent.dict.get(key('Last'));
    const item = create(level, context.obj({ ...entries, Parent: parent.ref, Prev: previous }));
    if (previous) context.lookup(previous, PDFDict).set(key('Next'), item.ref);
    else parent.dict.set(key('First'), item.ref);
    parent.dict.set(key('Last'), item.ref);
    for (const one of ancestors) one.dict.set(key('Count'), PDFNumber.of(++one.count));
    ancestors.push(item);
  }
  return root.ref;
}

/** The keys and values of a number tree or a name tree, whose leaves have them in one array. */
function entriesOfTree(
  node: PDFDict | undefined,
  name: 'Nums' | 'Names',
): [PDFObject, PDFObject][] {
  if (!node) return [];
  const kids = arrayAt(node, 'Kids');
  if (kids) return kids.flatMap((kid) => entriesOfTree(node.context.lookup(kid, PDFDict), name));
  const items = arrayAt(node, name) ?? [];
  return items.flatMap((item, index) => (index % 2 ? [] : [[item, items[index + 1] as PDFObject]]));
}

function copyEntry(dict: PDFDict, name: string, copy: Copy): PDFObject | undefined {
  const value = dict.get(key(name));
  return value && copy(value);
}

function dictAt(dict: PDFDict | undefined, name: string): PDFDict | undefined {
  return dict?.lookupMaybe(key(name), PDFDict);
}

function arrayAt(dict: PDFDict, name: string): PDFObject[] | undefined {
  return dict.lookupMaybe(key(name), PDFArray)?.asArray();
}
