/** Dates as pages show them, and as their metadata and feeds give them. */

import { createDateReader, type ParsedDate } from '@stampwork/files';

/** A day that a page shows, as `2024-03-01`. */
export interface ShownDay {
  day: string;
  /** The day that `03/01/2024` is if the month comes second. */
  ifDayFirst?: string;
  /** Which comes first, if a date of numbers alone makes that clear. */
  order?: 'day' | 'month';
  /** Whether the words before it say that it is the day of a change. */
  isUpdate: boolean;
  /** Whether it stands in the text of a body, where it may be the day of anything. */
  isInProse?: boolean;
}

const updateLabel =
  /(?:updat|modif|edit|revis|aktualis|mis à jour|actualiz|更新|修改|修订|编辑|обновл)\D{0,20}$/i;
const forms = new RegExp(
  [
    /(?<year1>(?:19|20)\d\d) ?[-/.年년] ?(?<month1>\d\d?) ?[-/.月월] ?(?<day1>\d\d?)/,
    /(?<first>\d\d?)(?<sign>[-/.]) ?(?<second>\d\d?)\k<sign> ?(?<year2>(?:19|20)\d\d)/,
    /(?<day3>\d\d?)(?: ?(?:st|nd|rd|th|er|\.))?[ -]*(?:(?:of|de) )?(?<name3>\p{L}{2,12})\.?[ ,-]*(?:de )?(?<year3>(?:19|20)\d\d)/u,
    /(?<name4>\p{L}{2,12}|\d\d?月)\.? ?(?<day4>\d\d?)(?: ?(?:st|nd|rd|th))?(?:, ?| )(?<year4>(?:19|20)\d\d)/u,
    /(?<year5>(?:19|20)\d\d)[ ,-]+(?<name5>\p{L}{3,12})\.?[ -](?<day5>\d\d?)/u,
  ]
    .map(({ source }) => `(?<!\\d)${source}(?!\\d)`)
    .join('|'),
  'gu',
);
const languages = 'en de fr es it pt nl pl ru uk cs sv da nb fi tr id zh'.split(' ');
let months: Map<string, number> | undefined;

function monthOf(name: string): number | undefined {
  months ??= new Map(
    languages.toReversed().flatMap((language) =>
      (['short', 'long'] as const).flatMap((month) =>
        [undefined, 'numeric' as const].flatMap((day) => {
          const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC' });
          return Array.from({ length: 12 }, (_, index): [string, number] => {
            const parts = format.formatToParts(Date.UTC(2001, index, 9));
            const word = parts.find(({ type }) => type === 'month')?.value ?? '';
            return [word.toLowerCase().replace('.', ''), index + 1];
          });
        }),
      ),
    ),
  ).set('sept', 9);
  return Number.parseInt(name, 10) || months.get(name.toLowerCase());
}

/** The days in a text, in their order. */
export function findDays(text: string): ShownDay[] {
  const found: ShownDay[] = [];
  const pattern = new RegExp(forms);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const day = dayOf(match.groups ?? {});
    // What only looked like a date may overlap one.
    if (!day) pattern.lastIndex = match.index + 1;
    else found.push({ ...day, isUpdate: updateLabel.test(text.slice(0, match.index).slice(-40)) });
  }
  return found;
}

function dayOf(parts: Record<string, string | undefined>): Omit<ShownDay, 'isUpdate'> | undefined {
  const year = parts.year1 ?? parts.year2 ?? parts.year3 ?? parts.year4 ?? parts.year5;
  if (parts.first) {
    const dayFirst = isoDay(year, parts.second, parts.first);
    const monthFirst = parts.sign === '.' ? undefined : isoDay(year, parts.first, parts.second);
    if (dayFirst && monthFirst) return { day: monthFirst, ifDayFirst: dayFirst };
    const day = dayFirst ?? monthFirst;
    return day ? { day, order: dayFirst ? 'day' : 'month' } : undefined;
  }
  const month = parts.month1 ?? monthOf(parts.name3 ?? parts.name4 ?? parts.name5 ?? '');
  const day = isoDay(year, month, parts.day1 ?? parts.day3 ?? parts.day4 ?? parts.day5);
  return day ? { day } : undefined;
}

function isoDay(...parts: (string | number | undefined)[]): string | undefined {
  const [year = 0, month = 0, day = 0] = parts.map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The day in a URL such as `/2024/03/01/tea/` or `/2024-03-01-tea.html`. */
export function dayInUrl(url: string): string | undefined {
  const match = /\/((?:19|20)\d\d)[/-](\d\d?)[/-](\d\d?)[/-]./.exec(url);
  return match ? isoDay(...match.slice(1)) : undefined;
}

const readDate = createDateReader('UTC');

/** A date for machines. Generators give an undated page the year 1 or 1970, which is no date. */
export function readMoment(text: string | undefined): ParsedDate | undefined {
  if (!text) return undefined;
  const [day] = findDays(text);
  const time =
    /(?<![\d+-])(\d\d?:\d\d(?::\d\d)?)(?:\.\d+)? ?([ap]m)? ?(?:GMT|UTC)?([+-]\d\d:?\d\d)?/i.exec(
      text,
    );
  if (!day || day.ifDayFirst || day.day <= '1970-01-01') return undefined;
  const [, clock = '00:00', half, zone] = time ?? [];
  const isMidnight = /^0?0:00(?::00)?$/.test(clock);
  try {
    return readDate(isMidnight ? day.day : [day.day, clock, half, zone].filter(Boolean).join(' '));
  } catch {
    return readDate(day.day);
  }
}

/** What is known of when a page was published. */
export interface Dating {
  moment: ParsedDate | undefined;
  /** The day that its readers saw. */
  day: string | undefined;
}

/**
 * Gives a function that writes a page's date. Metadata is often in UTC while the page shows the
 * author's day, so a moment is written with an offset at which it falls on that day.
 */
export function createDateWriter(all: readonly Dating[]): (one: Dating) => ParsedDate | undefined {
  const at = (moment: ParsedDate, hours: number): string =>
    new Date(moment.time + hours * 3_600_000).toISOString();
  const fits = ({ moment, day }: Dating, hours: number): boolean =>
    moment !== undefined && moment.iso.length > 10 && at(moment, hours).slice(0, 10) === day;
  const offsets = Array.from({ length: 27 }, (_, index) => index - 12)
    .map((hours) => ({ hours, fitting: all.filter((one) => fits(one, hours)).length }))
    .sort((a, b) => b.fitting - a.fitting || Math.abs(a.hours) - Math.abs(b.hours));

  return (one) => {
    const { moment, day } = one;
    if (!day || moment?.iso.startsWith(day)) return moment;
    const hours = offsets.find((offset) => fits(one, offset.hours))?.hours;
    if (!moment || hours === undefined) return readDate(day);
    const zone = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`;
    return readDate(at(moment, hours).slice(0, 19) + zone);
  };
}
