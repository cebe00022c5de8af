/** The objects that a shortcode's template sees: the call, its page and the site. */

import { posix } from 'node:path';
import type { Value } from '@stampwork/files';
import type { Document } from '../../markdown/document.js';
import { dateOf } from '../../markdown/site/foreign-fields.js';
import type { FoundFile } from '../../markdown/site/other-files.js';
import { tableOf } from '../../markdown/site/values.js';
import type { Call, Input, PageStore } from '../../shortcodes/call.js';
import { renderMarkdown } from '../../shortcodes/placeholders.js';
import { compare, Html, memberOf, pathIn, Struct, toText } from '../../templates/values.js';
import { isOn } from '../config.js';
import type { HugoPage } from '../pages.js';
import type { HugoSite, Language } from '../site.js';
import { resourceList } from './resources.js';
import { timeOf } from './time.js';

/** A file of a bundle, by its path from the bundle's folder. One of Markdown has a `document`. */
export interface BundleFile extends FoundFile {
  document?: Document;
}

/** What the objects of one page are made from. */
export interface PageContext {
  page: HugoPage;
  /** The site's address, without a last slash, and the path within that. */
  siteUrl: string;
  site: HugoSite;
  pages: readonly HugoPage[];
  filesOf(page: HugoPage): BundleFile[];
  /** A page's body, with the output of its shortcodes. */
  markdownOf(page: HugoPage): string;
  data(): unknown;
  findPage(reference: string): HugoPage | undefined;
  /** The URL of a page, with the reference's fragment. */
  urlOf(reference: string): string;
  store: PageStore;
}

export function shortcodeObject(call: Call, { args, inner }: Input, context: PageContext): Struct {
  const isNamed = Object.keys(args).some((key) => !/^\d+$/.test(key));
  const page = pageObject(context.page, context);
  const own = (): Struct => storeObject(new Map());
  const { parent } = call;
  return new Struct({
    Get: (key: unknown) =>
      memberOf(args, typeof key === 'number' ? `${key + 1}` : toText(key)) ?? '',
    Params: isNamed ? args : Object.values(args),
    IsNamedParams: isNamed,
    Inner: new Html(inner),
    InnerDeindent: new Html(deindent(inner ?? '')),
    Name: call.name,
    Ordinal: call.ordinal,
    Position: `${context.page.file}:${call.line}`,
    Parent: () => parent && parentObject(parent, context),
    Page: page,
    Site: siteObject(context),
    Scratch: own(),
    Store: own(),
  });
}

/** A parent is run before the calls within it, so it would never see what they stored for it. */
function parentObject(parent: Call, context: PageContext): Struct {
  const { Scratch, Store, ...fields } = shortcodeObject(
    parent,
    { args: parent.args, inner: '' },
    context,
  ).fields;
  return new Struct(fields);
}

export function siteObject(context: PageContext): Struct {
  const { owner } = context.page;
  return new Struct({
    BaseURL: `${context.siteUrl}/`,
    Title: owner.values.title,
    Author: owner.values.author,
    Copyright: owner.values.copyright,
    Params: tableOf(owner.values.params),
    Param: (path: unknown) => pathIn(owner.values.params, path),
    Data: context.data,
    Language: languageObject(owner),
    LanguageCode: localeOf(owner),
    LanguagePrefix: owner.prefix,
    IsServer: false,
    BuildDrafts: isOn(owner.values.builddrafts),
    IsMultiLingual: context.site.languages.length > 1,
    Home: () => getPage('/', context),
    Pages: () => listWhere(() => true, context),
    RegularPages: () => listWhere(({ isSection }) => !isSection, context),
    GetPage: (...parts: unknown[]) => getPage(parts.at(-1), context),
  });
}

export function pageObject(page: HugoPage, context: PageContext): Struct {
  const { fields, owner, url, path } = page;
  const store = storeObject(context.store);
  const name = posix.basename(path, '.md');
  const folder = posix.dirname(path).replace(/^\.$/, '');
  const time = (value: Value | undefined) => () =>
    timeOf(dateOf(value, context.site.readDate) ?? page.date, localeOf(owner));
  const children = (test: (child: HugoPage) => boolean) => () =>
    listWhere(
      (child) => child.section === page.segments.join('/') && child !== page && test(child),
      context,
    );
  return new Struct({
    String: url,
    Date: time(undefined),
    PublishDate: time(fields.publishdate),
    Lastmod: time(fields.lastmod),
    Weight: Number(fields.weight ?? 0),
    Draft: page.withheld === 'draft',
    Type: fields.type ?? (folder.split('/')[0] || 'page'),
    IsHome: page.kind === 'home',
    IsPage: !page.isSection,
    IsSection: page.kind === 'section',
    Parent: () => getPage(`/${page.section}`, context),
    Pages: children(() => true),
    RegularPages: children(({ isSection }) => !isSection),
    Translations: () =>
      pageList(
        context.pages.filter((one) => one !== page && one.path === path && !one.withheld),
        context,
      ),
    Sections: children(({ isSection }) => isSection),
    Title: fields.title ?? '',
    LinkTitle: fields.linktitle ?? fields.title ?? '',
    Description: fields.description ?? '',
    Params: fields,
    Param: (key: unknown) => pathIn(fields, key) ?? pathIn(owner.values.params, key),
    RelPermalink: url,
    Permalink: context.siteUrl + url,
    Section: folder.split('/')[0],
    Kind: page.kind,
    Lang: owner.code,
    Language: languageObject(owner),
    File: new Struct({
      Path: path,
      Dir: `${folder}/`,
      BaseFileName: name,
      ContentBaseName: page.segments.at(-1),
    }),
    Resources: () => resourcesOf(page, context),
    Ref: (reference: unknown) => context.urlOf(toText(reference)),
    RelRef: (reference: unknown) => context.urlOf(toText(reference)),
    RenderString: (...args: unknown[]) => new Html(renderMarkdown(toText(args.at(-1)))),
    RenderShortcodes: () => new Html(context.markdownOf(page)),
    Content: () => new Html(renderMarkdown(context.markdownOf(page), true)),
    GetPage: (reference: unknown) => getPage(reference, context),
    Page: () => pageObject(page, context),
    Site: () => siteObject(context),
    Scratch: store,
    Store: store,
  });
}

/** A `Scratch`. It replaces values and never changes them, so a copy of the map is a full copy. */
export function storeObject(store: PageStore): Struct {
  const get = (key: unknown): unknown => store.get(toText(key));
  const set = (key: unknown, value: unknown): string => store.set(toText(key), value) && '';
  return new Struct({
    Get: get,
    Set: set,
    Delete: (key: unknown) => set(key, undefined),
    SetInMap: (key: unknown, name: unknown, value: unknown) =>
      set(key, { ...tableOf(get(key)), [toText(name)]: value }),
    GetSortedMapValues: (key: unknown) =>
      Object.entries(tableOf(get(key)))
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, value]) => value),
    Add(key: unknown, value: unknown) {
      const old = get(key);
      if (Array.isArray(old)) return set(key, old.concat(value));
      if (typeof old === 'number') return set(key, old + Number(value));
      return set(key, old === undefined ? value : toText(old) + toText(value));
    },
  });
}

export function localeOf({ code, values }: Language): string {
  return toText(values.locale ?? values.languagecode ?? code);
}

function getPage(reference: unknown, context: PageContext): Struct | undefined {
  const found = context.findPage(toText(reference));
  if (found) return pageObject(found, context);
  const name = toText(reference).replace(/^\.\/|\.md$/g, '');
  const { document } =
    context.filesOf(context.page).find(({ path }) => path === `${name}.md`) ?? {};
  return document && innerPageObject(context.page, document, context);
}

/** A Markdown file within a page's bundle. */
function innerPageObject(page: HugoPage, document: Document, context: PageContext): Struct {
  return pageObject({ ...page, document, fields: document.fields }, context);
}

function languageObject(language: Language): Struct {
  const { code, values } = language;
  const direction = values.direction ?? values.languagedirection;
  return new Struct({
    Lang: code,
    Name: code,
    String: code,
    Locale: localeOf(language),
    LanguageCode: localeOf(language),
    Direction: direction,
    LanguageDirection: direction,
    Params: tableOf(values.params),
  });
}

/** Hugo's `Pages`, which is a list with methods. */
function pageList(pages: readonly HugoPage[], context: PageContext): Struct[] {
  const sorted = (keyOf: (page: HugoPage) => unknown) => () =>
    pageList(
      pages.toSorted((a, b) => compare(keyOf(a), keyOf(b))),
      context,
    );
  return Object.assign(
    pages.map((page) => pageObject(page, context)),
    {
      ByDate: sorted(({ date }) => date?.time ?? 0),
      ByTitle: sorted(({ fields }) => fields.title),
      ByLinkTitle: sorted(({ fields }) => fields.linktitle ?? fields.title),
      ByWeight: sorted(weightOf),
      Reverse: () => pageList(pages.toReversed(), context),
    },
  );
}

/** The published pages of a language that pass a test, in Hugo's usual order. */
function listWhere(test: (page: HugoPage) => boolean, context: PageContext): Struct[] {
  const { owner } = context.page;
  const pages = context.pages
    .filter((page) => !page.withheld && page.owner === owner && test(page))
    .sort(
      (a, b) =>
        weightOf(a) - weightOf(b) ||
        (b.date?.time ?? 0) - (a.date?.time ?? 0) ||
        compare(a.fields.title, b.fields.title),
    );
  return pageList(pages, context);
}

function weightOf({ fields }: HugoPage): number {
  return Number(fields.weight) || Number.MAX_SAFE_INTEGER;
}

function resourcesOf(page: HugoPage, context: PageContext): Struct[] {
  const descriptions = [page.fields.resources ?? []].flat().map(tableOf);
  return resourceList(
    context.filesOf(page).map(({ from, path, document }) => ({
      name: path,
      page: document && (() => innerPageObject(page, document, context)),
      described: descriptions.find(({ src }) => src === path),
      link: () => (page === context.page ? path : posix.join(page.url, path)),
      text: () => context.site.source.text(from),
    })),
  );
}

function deindent(text: string): string {
  const [, indent = ''] = /\n([ \t]+)$/.exec(text) ?? [];
  return text.replaceAll(`\n${indent}`, '\n');
}
