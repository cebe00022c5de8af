import { ProblemError } from '@stampwork/problems';

/** A calendar day as its author wrote it, and the instant that it stands for. */
export interface ParsedDate {
  year: number;
  month: number;
  day: number;
  /** Milliseconds since 1970. */
  time: number;
  /** `2024-03-01`, with the time and offset if a time was given. */
  iso: string;
}

const monthNames =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** A time zone. A name such as `CST` means several zones, so it may only follow an offset. */
const zoneForm = String.raw`(?<zone>Z|UTC|GMT|(?:UTC|GMT)?[+-][01]\d(?::?[0-5]\d)?)(?: [a-z]{3,4})?`;
const time = String.raw`(?:(?:T|,? +(?:at )?)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)? ?(?<half>[ap]m)? ?(?:${zoneForm})?)?`;
const weekday = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?';
const forms = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`${weekday}(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})`,
  String.raw`${weekday}(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
  String.raw`(?<first>\d\d?)[-/.](?<other>\d\d?)[-/.](?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${time}$`, 'i'));

export type DateReader = (text: string) => ParsedDate;

/** Reads dates without the machine's zone or locale. One that names no zone is in `timeZone`. */
export function createDateReader(timeZone: string): DateReader {
  const known = new Map<string, ParsedDate>();
  const offsetAt = zoneOffsets(timeZone);
  return (text) => {
    const date = known.get(text) ?? read(text, offsetAt);
    known.set(text, date);
    return date;
  };
}

function read(text: string, offsetAt: (time: number) => number): ParsedDate {
  const tidy = text.trim().replace(/\s+/g, ' ');
  const parts = forms.map((form) => form.exec(tidy)).find(Boolean)?.groups ?? {};
  const { year, month, day } = calendarDay(parts, text);
  const { half, zone } = parts;
  const minute = Number(parts.minute ?? 0);
  const second = Number(parts.second ?? 0);
  let hour = Number(parts.hour ?? 0);
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0);

  const wall = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists = wall.getUTCMonth() === month - 1 && wall.getUTCDate() === day && year >= 1000;
  if (!exists || minute > 59 || second > 59) {
    throw new ProblemError(
      `\`${text}\` is not a date. Write it as \`2024-03-01\` or \`2024-03-01 14:30 +01:00\`.`,
      { rule: 'invalid-date' },
    );
  }
  const local = wall.getTime();
  // The offset at the wall time is only a guess near a change of clocks, so it is asked twice.
  const offset = zone ? minutesOf(zone) : offsetAt(local - offsetAt(local) * 60_000);
  const iso = wall.toISOString();
  return {
    year,
    month,
    day,
    time: local - offset * 60_000,
    iso: parts.hour ? iso.slice(0, 19) + formatOffset(offset) : iso.slice(0, 10),
  };
}

function calendarDay(
  parts: Record<string, string | undefined>,
  text: string,
): Pick<ParsedDate, 'year' | 'month' | 'day'> {
  const year = Number(parts.year);
  if (parts.first) {
    const [first, other] = [Number(parts.first), Number(parts.other)];
    if (first <= 12 && other <= 12 && first !== other) {
      throw new ProblemError(
        `\`${text}\` is ambiguous: ${first} ${monthNames[other - 1]} or ${other} ${monthNames[first - 1]}. Write it as YYYY-MM-DD.`,
        { rule: 'invalid-date' },
      );
    }
    return { year, month: Math.min(first, other), day: Math.max(first, other) };
  }
  const name = parts.month?.toLowerCase() ?? '?';
  const month =
    Number(name) || monthNames.findIndex((one) => one.toLowerCase().startsWith(name)) + 1;
  return { year, month, day: Number(parts.day) };
}

function minutesOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

function formatOffset(minutes: number): string {
  if (minutes === 0) return 'Z';
  const clock = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return (minutes < 0 ? '-' : '+') + clock;
}

function zoneOffsets(timeZone: string): (time: number) => number {
  if (timeZone === 'UTC') return () => 0;
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (time) => minutesOf(format.format(time));
}

const pad = (number: number): string => String(number).padStart(2, '0');

/** The parts of Go's reference date, as Hugo's settings use them. */
const layoutParts: Record<string, (date: ParsedDate) => string> = {
  '2006': ({ year }) => String(year),
  January: ({ month }) => monthNames[month - 1] ?? '',
  Jan: ({ month }) => monthNames[month - 1]?.slice(0, 3) ?? '',
  '06': ({ year }) => pad(year % 100),
  '01': ({ month }) => pad(month),
  '02': ({ day }) => pad(day),
  '1': ({ month }) => String(month),
  '2': ({ day }) => String(day),
};
const layoutPart = /2006|January|Jan|0[612]|[12]/g;

export function isLayout(text: string): boolean {
  return text !== '' && text.replace(layoutPart, '') === '';
}

export function formatLayout(date: ParsedDate, layout: string): string {
  return layout.replace(layoutPart, (part) => layoutParts[part]?.(date) ?? part);
}
