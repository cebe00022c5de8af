/** The objects that a shortcode's template sees: the call, its page and the site. */

import { posix } from 'node:path';
import picomatch from 'picomatch';
import { tableOf } from '../../markdown/site/values.js';
import type { Call, Input, PageStore } from '../../shortcodes/call.js';
import { renderMarkdown } from '../../shortcodes/placeholders.js';
import { Html, memberOf, pathIn, Struct, toText } from '../../templates/values.js';
import type { HugoPage } from '../pages.js';
import type { Language } from '../site.js';

/** What the objects of one page are made from. */
export interface PageContext {
  page: HugoPage;
  /** The site's address, without a last slash, and the path within that. */
  siteUrl: string;
  /** The paths of its files, from its folder. */
  resources(page: HugoPage): string[];
  data(): unknown;
  findPage(reference: string): HugoPage | undefined;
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
    GetPage: (...parts: unknown[]) => getPage(parts.at(-1), context),
  });
}

export function pageObject(page: HugoPage, context: PageContext): Struct {
  const { fields, owner, url, path } = page;
  const store = storeObject(context.store);
  const name = posix.basename(path, '.md');
  const folder = posix.dirname(path).replace(/^\.$/, '');
  return new Struct({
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
    Resources: () => resourcesObject(page, context),
    RenderString: (...args: unknown[]) => new Html(renderMarkdown(toText(args.at(-1)))),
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
  return found && pageObject(found, context);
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

/** Stampwork resizes images itself, so each way of processing one gives the original. */
function resourcesObject(page: HugoPage, context: PageContext): Struct {
  const names = context.resources(page);
  function toResource(name: string): Struct {
    const same = (): Struct => toResource(name);
    const link = page === context.page ? name : posix.join(page.url, name);
    const processed = { Resize: same, Fit: same, Fill: same, Crop: same, Process: same };
    return new Struct({
      Name: name,
      Title: name,
      RelPermalink: link,
      Permalink: link,
      Params: {},
      ...processed,
    });
  }
  const match = (glob: unknown): Struct[] =>
    names
      .filter((name) => glob && picomatch.isMatch(name, toText(glob), { nocase: true }))
      .map(toResource);
  return new Struct({
    Get: (name: unknown) =>
      names.filter((one) => one === posix.normalize(toText(name))).map(toResource)[0],
    GetMatch: (glob: unknown) => match(glob)[0],
    Match: match,
  });
}

function deindent(text: string): string {
  const [, indent = ''] = /\n([ \t]+)$/.exec(text) ?? [];
  return text.replaceAll(`\n${indent}`, '\n');
}
