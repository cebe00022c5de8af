/** Settles each page's title, date and language, by holding its survey against the others. */

import type { ParsedDate } from '@stampwork/files';
import { byFrequency, groupBy } from '../group-by.js';
import { createDateWriter, dayInUrl, readMoment, type ShownDay } from './dates.js';
import type { FeedItem } from './feeds.js';
import { lettersOf } from './outline.js';
import type { Link, Survey } from './survey.js';

export interface Page extends Survey {
  title: string;
  date: ParsedDate | undefined;
  /** Its entry in the feeds. */
  item: FeedItem | undefined;
  /** Whether a feed has it or the home page links to it, so that it is surely no stray file. */
  isMain: boolean;
  /** Its links that are not in the same place on most pages, as those of menus and sidebars are. */
  ownLinks: Link[];
}

const separator = /\s+[-|·•–—:»«/\\~]{1,2}\s+|\s*[|｜]\s*|:\s+/g;

export function describePages(
  surveys: readonly Survey[],
  items: ReadonlyMap<string, FeedItem>,
): { pages: Page[]; siteName: string | undefined } {
  const home = surveys.find(({ url }) => url === '/');
  const fromHome = new Set(home?.links.map(({ url }) => url));
  const isMain = ({ url }: Survey): boolean => !home || items.has(url) || fromHome.has(url);
  const main = surveys.filter(isMain);
  const affix = commonAffix(
    (main.length > 2 ? main : surveys).flatMap(({ titles }) => titles[0] ?? []),
  );
  const names = surveys.flatMap(({ siteName }) => siteName ?? []);
  const stated = [...countOf(names)].find(([, count]) => count > names.length / 2)?.[0];
  const siteName = stated ?? affix ?? home?.titles[0]?.split(separator)[0];
  const isCommonTitle = onMost(surveys, ({ titles }) => titles);
  const isCommonHeading = onMost(surveys, ({ headings }) => headings);
  const ownLinksOf = createLinkFilter(surveys);

  function titleOf({ titles, headings, url }: Survey): string {
    const own = titles.filter((one) => one && !isCommonTitle(one)).map((one) => strip(one, affix));
    const shown = headings.filter((one) => !isCommonHeading(one) && one !== siteName);
    const isIn = (heading: string): boolean =>
      own.map(lettersOf).some((title) => {
        const letters = lettersOf(heading);
        // A title may have been cut short, at some length or at what looked like a tag.
        const isWhole = letters.startsWith(title) && /<|…$|\.{3}$/.test(heading + own[0]);
        const name = lettersOf(siteName ?? '');
        const isSame = [letters, letters + name, name + letters].includes(title);
        return isSame || isWhole || (title.startsWith(letters) && isCut(heading, own));
      });
    // The social title has no site's name in it, but may have been cut short.
    const [full = '', social = full] = own;
    const isCutShort = social.length >= 55 && full.startsWith(social);
    const stated = isCutShort ? full : social || undefined;
    return shown.find(isIn) ?? stated ?? shown[0] ?? (url === '/' ? (siteName ?? '') : '');
  }

  const named = surveys.map((one) => ({
    ...one,
    title: titleOf(one),
    item: items.get(one.url),
    isMain: isMain(one),
    ownLinks: ownLinksOf(one),
  }));
  const dateOf = createDater(named);
  return { pages: named.map((page) => ({ ...page, date: dateOf(page) })), siteName };
}

/** Whether a title goes on after a heading only with a separator and more. */
function isCut(heading: string, titles: readonly string[]): boolean {
  return titles.some((title) => /^\s*[-|·•–—»｜]/.test(title.slice(heading.length)));
}

/** What most titles start or end with, beyond a separator. */
function commonAffix(titles: readonly string[]): string | undefined {
  const affixes = titles.flatMap((title) => [
    ...new Set(
      [...title.matchAll(separator)].flatMap(({ 0: sign, index }) => [
        title.slice(index + sign.length),
        title.slice(0, index),
      ]),
    ),
  ]);
  const counts = countOf(affixes);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
  if (most < Math.max(2, titles.length / 4)) return undefined;
  const usual = [...counts].filter(([, count]) => count >= most * 0.9).map(([affix]) => affix);
  return usual.sort((a, b) => b.length - a.length)[0];
}

function strip(title: string, affix: string | undefined): string {
  for (const { 0: sign, index } of title.matchAll(separator)) {
    const [before, after] = [title.slice(0, index), title.slice(index + sign.length)];
    if (after === affix) return before;
    if (before === affix) return after;
  }
  return title;
}

export function countOf<Value>(values: readonly Value[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Tells the values that half of the pages have, and at least three. */
export function onMost<One, Value>(
  pages: readonly One[],
  valuesOf: (page: One) => readonly Value[],
): (value: Value) => boolean {
  const counts = countOf(pages.flatMap((page) => [...new Set(valuesOf(page))]));
  return (value) => (counts.get(value) ?? 0) >= Math.max(3, pages.length / 2);
}

function createLinkFilter(surveys: readonly Survey[]): (page: Survey) => Link[] {
  const places = new Map<number, { pages: number; urls: Map<string, number> }>();
  for (const { links } of surveys) {
    for (const [place, group] of groupBy(links, (link) => link.place)) {
      const seen = places.get(place) ?? { pages: 0, urls: new Map<string, number>() };
      seen.pages++;
      for (const url of new Set(group.map((link) => link.url))) {
        seen.urls.set(url, (seen.urls.get(url) ?? 0) + 1);
      }
      places.set(place, seen);
    }
  }
  return ({ links }) =>
    links.filter(({ place, url }) => {
      const { pages = 0, urls } = places.get(place) ?? {};
      // A page's link to itself is not counted, so it may lack from one page.
      return pages < 4 || (urls?.get(url) ?? 0) < (pages - 1) * 0.9;
    });
}

function createDater<One extends Omit<Page, 'date'>>(
  pages: readonly One[],
): (page: One) => ParsedDate | undefined {
  const titles = new Map(pages.map(({ url, title }) => [url, title]));
  const inLists = new Map<string, ShownDay>();
  for (const link of pages.flatMap(({ links }) => links)) {
    if (link.day && namesPage(link, titles.get(link.url))) inLists.set(link.url, link.day);
  }
  const all = [...pages.flatMap(({ days }) => days), ...inLists.values()];
  const [order] = byFrequency(all.flatMap((day) => day.order ?? []));

  const datings = new Map(
    pages.map((page) => {
      const { published, item, times, days, url, language = 'en' } = page;
      const isDayFirst = order ? order === 'day' : !/^en(?:-US)?$/i.test(language);
      const shown = [...days.filter(({ isUpdate }) => !isUpdate), inLists.get(url) ?? []]
        .flat()
        .map(({ day, ifDayFirst }) => (isDayFirst && ifDayFirst) || day);
      const moments = [published, item?.date, ...times].flatMap((one) => readMoment(one) ?? []);
      const isNear = (day: string, { time }: ParsedDate): boolean =>
        Math.abs(Date.parse(`${day}T12:00Z`) - time) <= 26 * 3_600_000;
      // Any date may stand near a body, so a shown day needs the metadata's support, if there is any.
      const supported = shown.find((one) => moments.some((moment) => isNear(one, moment)));
      const day = supported ?? dayInUrl(url) ?? (readMoment(published) ? undefined : shown[0]);
      const { isInProse } = days.find(({ isUpdate }) => !isUpdate) ?? {};
      const isDoubtful = isInProse && !supported && !dayInUrl(url) && moments.length > 0;
      const moment = (day && moments.find((one) => isNear(day, one))) || moments[0];
      return [page, { moment, day: isDoubtful && day !== inLists.get(url)?.day ? undefined : day }];
    }),
  );
  const write = createDateWriter([...datings.values()]);
  return (page) => write(datings.get(page) ?? { moment: undefined, day: undefined });
}

/** Whether the text of a link is a page's title, perhaps with a date or an excerpt. */
export function namesPage({ text }: Link, title: string | undefined): boolean {
  if (!title) return false;
  const letters = lettersOf(title).slice(0, 40);
  return text === title || (letters !== '' && lettersOf(text).includes(letters));
}
