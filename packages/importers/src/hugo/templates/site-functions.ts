/** Hugo's template functions that depend on the site or the page, by lower-case name. */

import { posix } from 'node:path';
import { dateOf } from '../../markdown/site/foreign-fields.js';
import {
  memberOf,
  Struct,
  type TemplateFunction,
  toText,
  Unsupported,
} from '../../templates/values.js';
import { localeOf, type PageContext, pageObject, siteObject, storeObject } from './objects.js';
import { timeObject, timeOf } from './time.js';

interface Services {
  /** The translations of one language, by id. */
  words(code: string): unknown;
  partial(name: string, dot: unknown): unknown;
  /** The files in `assets/`. */
  assets(): Struct[];
}

export function siteFunctions(
  context: PageContext,
  { words, partial, assets }: Services,
): Record<string, TemplateFunction> {
  const { site, urlOf } = context;
  const { owner } = context.page;

  // Links within the site start at its root, since Stampwork adds the host and the base path.
  const linkTo = (prefix: string) => (path: unknown) =>
    /^(?:[a-z]+:|\/\/)/i.test(toText(path)) ? path : posix.join('/', prefix, toText(path));
  const reference: TemplateFunction = (_page, path) => urlOf(toText(path));
  const include: TemplateFunction = (name, dot) => partial(toText(name), dot);

  function translate(id: unknown): string {
    const entry = [owner, site.languages[0]]
      .map(({ code }) => memberOf(words(code), toText(id)))
      .find(Boolean);
    const text = toText(memberOf(entry, 'other') ?? entry);
    if (text.includes('{{')) throw new Unsupported(`the translation \`${id}\``);
    return text;
  }

  function toTime(value: unknown): Struct {
    if (value instanceof Struct) return value;
    if (typeof value === 'number') return timeObject(value * 1000);
    const date = dateOf(toText(value), site.readDate);
    if (!date) throw new Unsupported(`the date \`${toText(value)}\``);
    return timeOf(date, localeOf(owner));
  }

  const method =
    (object: () => unknown, name: string): TemplateFunction =>
    (...args) =>
      (memberOf(object(), name) as TemplateFunction)(...args);
  const formatDate: TemplateFunction = (layout, value) =>
    method(() => toTime(value), 'Format')(layout);

  return {
    site: () => siteObject(context),
    page: () => pageObject(context.page, context),
    hugo: () =>
      new Struct({
        Data: context.data,
        IsProduction: owner.values.environment === 'production',
        IsServer: false,
        IsDevelopment: false,
        IsMultilingual: site.languages.length > 1,
        Environment: owner.values.environment,
      }),
    newscratch: () => storeObject(new Map()),
    relurl: linkTo(''),
    absurl: linkTo(''),
    rellangurl: linkTo(owner.prefix),
    abslangurl: linkTo(owner.prefix),
    ref: reference,
    relref: reference,
    partial: include,
    partialcached: include,
    i18n: translate,
    t: translate,
    'resources.get': method(assets, 'Get'),
    'resources.getmatch': method(assets, 'GetMatch'),
    'resources.match': method(assets, 'Match'),
    'lang.formatnumber': (places, value) =>
      Number(value).toLocaleString(localeOf(owner).replace('_', '-'), {
        minimumFractionDigits: Number(places),
        maximumFractionDigits: Number(places),
      }),
    now: () => timeObject(site.now),
    time: toTime,
    'time.astime': toTime,
    dateformat: formatDate,
    'time.format': formatDate,
    fileexists: (path) => site.source.isFile(toText(path)),
    readfile(path) {
      const file = [toText(path), `content/${toText(path)}`]
        .map((one) => posix.join('.', one))
        .find(site.source.isFile);
      if (!file) throw new Unsupported(`the file \`${toText(path)}\``);
      return site.source.text(file);
    },
  };
}
