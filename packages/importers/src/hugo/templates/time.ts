import type { ParsedDate } from '@stampwork/files';
import { Struct, toText } from '../../templates/values.js';

const nameOf = (options: Intl.DateTimeFormatOptions) => (date: Date) =>
  date.toLocaleDateString('en', { ...options, timeZone: 'UTC' });
const pad = (number: number): string => String(number).padStart(2, '0');

/** The parts of Go's reference time, longest first. A date holds the wall-clock time as its UTC. */
const layoutParts = new Map<string, (date: Date) => unknown>([
  ['January', nameOf({ month: 'long' })],
  ['Monday', nameOf({ weekday: 'long' })],
  ['2006', (date) => date.getUTCFullYear()],
  ['Jan', nameOf({ month: 'short' })],
  ['Mon', nameOf({ weekday: 'short' })],
  ['01', (date) => pad(date.getUTCMonth() + 1)],
  ['02', (date) => pad(date.getUTCDate())],
  ['03', (date) => pad(date.getUTCHours() % 12 || 12)],
  ['04', (date) => pad(date.getUTCMinutes())],
  ['05', (date) => pad(date.getUTCSeconds())],
  ['06', (date) => pad(date.getUTCFullYear() % 100)],
  ['15', (date) => pad(date.getUTCHours())],
  ['PM', (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM')],
  ['pm', (date) => (date.getUTCHours() < 12 ? 'am' : 'pm')],
  ['1', (date) => date.getUTCMonth() + 1],
  ['2', (date) => date.getUTCDate()],
  ['3', (date) => date.getUTCHours() % 12 || 12],
]);
const layoutPart = new RegExp(`[Z-]07:?00|MST|${[...layoutParts.keys()].join('|')}`, 'g');

/** Go's `Time`. `offset` is such as `+01:00`. Named layouts follow `locale`. */
export function timeObject(time: number, offset = '+00:00', locale = 'en'): Struct {
  const [hours = 0, minutes = 0] = offset.slice(1).split(':').map(Number);
  const date = new Date(time + Number(`${offset[0]}${hours * 60 + minutes}`) * 60_000);

  function format(layout: unknown): string {
    const style = /^:date_(full|long|medium|short)$/.exec(toText(layout))?.[1] as
      | 'long'
      | undefined;
    if (style)
      return date.toLocaleDateString(locale.replace('_', '-'), {
        dateStyle: style,
        timeZone: 'UTC',
      });
    return toText(layout).replace(layoutPart, (part) => {
      const zone = part.includes(':') ? offset : offset.replace(':', '');
      return String(layoutParts.get(part)?.(date) ?? zone);
    });
  }

  function addDate(...amounts: unknown[]): Struct {
    const [years = 0, months = 0, days = 0] = amounts.map(Number);
    const moved = new Date(date).setUTCFullYear(
      date.getUTCFullYear() + years,
      date.getUTCMonth() + months,
      date.getUTCDate() + days,
    );
    return timeObject(time + moved - date.getTime(), offset, locale);
  }

  return new Struct({
    AddDate: addDate,
    Format: format,
    String: () => format('2006-01-02 15:04:05 -0700'),
    Year: date.getUTCFullYear(),
    Month: () => format('January'),
    Day: date.getUTCDate(),
    Unix: Math.floor(time / 1000),
    IsZero: time === zero,
    UTC: () => timeObject(time, undefined, locale),
  });
}

/** The time of a page that has none. */
const zero = Date.parse('0001-01-01T00:00:00Z');

export function timeOf(date: ParsedDate | undefined, locale?: string): Struct {
  if (!date) return timeObject(zero);
  const hasTime = date.iso.includes('T');
  const time = hasTime ? date.time : Date.UTC(date.year, date.month - 1, date.day);
  return timeObject(time, hasTime ? /[+-]\d\d:\d\d$/.exec(date.iso)?.[0] : undefined, locale);
}
