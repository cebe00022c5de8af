/** Hugo's template functions that depend on the site or the page, by lower-case name. */

import { posix } from 'node:path';
import { formatLayout } from '@stampwork/files';
import { dateOf } from '../../markdown/site/foreign-fields.js';
import {
  memberOf,
  Struct,
  type TemplateFunction,
  toText,
  Unsupported,
} from '../../templates/values.js';
import type { HugoSite } from '../site.js';
import { localeOf, type PageContext, pageObject, siteObject, storeObject } from './objects.js';

interface Services {
  site: HugoSite;
  /** The translations of one language, by id. */
  words(code: string): unknown;
  partial(name: string, dot: unknown): unknown;
  /** The URL of a page, with the reference's fragment. */
  urlOf(reference: string): string;
}

export function siteFunctions(
  context: PageContext,
  { site, words, partial, urlOf }: Services,
): Record<string, TemplateFunction> {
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

  function formatDate(layout: unknown, value: unknown): string {
    const date = dateOf(toText(value), site.readDate);
    if (!date) throw new Unsupported(`the date \`${toText(value)}\``);
    const style = /^:date_(full|long|medium|short)$/.exec(toText(layout))?.[1];
    if (!style) return formatLayout(date, toText(layout));
    const options = { dateStyle: style as 'long', timeZone: 'UTC' };
    return new Intl.DateTimeFormat(localeOf(owner), options).format(
      Date.UTC(date.year, date.month - 1, date.day),
    );
  }

  return {
    site: () => siteObject(context),
    page: () => pageObject(context.page, context),
    hugo: () =>
      new Struct({
        Data: context.data,
        IsProduction: true,
        IsServer: false,
        Environment: 'production',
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
