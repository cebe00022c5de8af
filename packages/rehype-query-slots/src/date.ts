/** Date patterns, such as `EEEE, MMMM do 'at' h:mm a`. */

/** A date and time as they were written, held as UTC so that no zone can move them. `offset` is as in `+01:00`. */
type WallTime = Date & { offset: string };
type Token = (time: WallTime) => string | number;

export interface DatePattern {
  format(time: WallTime): string;
  /** What cannot be read, with its cure. `format` shows that part as text. */
  fault?: string;
}

const isoDate = /^(\d{4}-\d\d-(\d\d))(?!\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?(?: ?([ap])m\b)?)?/i;

/** The day and time that `text` starts with, as in `2024-11-04T15:30`. A day alone is its midnight. */
export function readDate(text: string): WallTime | undefined {
  const [, day, dayOfMonth, hour = 0, minute = 0, second = 0, half] = isoDate.exec(text) ?? [];
  const time = new Date(`${day}T00:00:00Z`);
  if (time.getUTCDate() !== Number(dayOfMonth)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  time.setUTCHours(hours % 24, Number(minute), Number(second));
  const [, hh = '+00', mm = '00'] = /:\d\d(?:\.\d+)? ?([+-]\d\d):?(\d\d)?$/.exec(text) ?? [];
  return Object.assign(time, { offset: `${hh}:${mm}` });
}

const anyToken = /yyyy|yy|M{1,4}|dd|do?|EEEE?|HH?|hh?|mm|ss|a|xxx?/g;
/** The tokens that count even inside a word, as in `vyyyy`. */
const dayToken = /yyyy|yy|M{1,4}|dd?/g;
const quoteOrWord = /'(?:[^']|'')*'|'|[a-z]+/gi;

/** In running text, some languages inflect a month's name beside a day. */
export function parseDatePattern(pattern: string, language: string, inText: boolean): DatePattern {
  const parts: (string | Token)[] = [];
  const hasDay = pattern.replace(/'[^']*'/g, '').includes('d');
  const tokens = tokensOf(language, inText && hasDay);
  let fault: string | undefined;

  /** Adds the matches of `search` in `text` with `add`, and what stands between them as it is. */
  function scan(text: string, search: RegExp, add: (match: string) => void): void {
    let end = 0;
    for (const { 0: match, index } of text.matchAll(search)) {
      parts.push(text.slice(end, index));
      add(match);
      end = index + match.length;
    }
    parts.push(text.slice(end));
  }

  scan(pattern, quoteOrWord, (piece) => {
    if (piece === "'")
      fault ??= "A quote is not closed. Close it, or write `''` for an apostrophe.";
    if (piece.startsWith("'")) {
      parts.push(piece.slice(1, -1).replaceAll("''", "'") || "'");
      return;
    }
    const found = piece.match(anyToken) ?? [];
    // A `T` parts day from time, and one unit twice in a row, as in `ddd`, is another tool's token.
    const isTokens =
      found.join('') === piece.replace('T', '') &&
      found.every((token, index) => token[0] !== found[index + 1]?.[0]);
    if (!isTokens) {
      fault ??= `\`${piece}\` is no part of a date. Use \`${Object.keys(tokens).join(' ')}\`, and put other letters in quotes, as in \`'at'\`.`;
    }
    scan(piece, isTokens ? anyToken : dayToken, (name) => parts.push(tokens[name] as Token));
  });

  if (parts.every((part) => typeof part === 'string')) {
    fault ??= 'It names no part of a date. Write one such as `MMM d, yyyy`.';
  }
  return {
    fault,
    format: (time) => parts.map((part) => (typeof part === 'string' ? part : part(time))).join(''),
  };
}

function tokensOf(language: string, inflects: boolean): Record<string, Token> {
  const pad = (number: number, length = 2): string => String(number).padStart(length, '0');
  const hour12 = (time: WallTime): number => time.getUTCHours() % 12 || 12;

  function partOf(type: string, options: Intl.DateTimeFormatOptions): (time: WallTime) => string {
    return (time) =>
      formatterOf(language, options)
        .formatToParts(time)
        .find((part) => part.type === type)?.value ?? '';
  }

  function monthName(month: 'long' | 'short'): Token {
    const besideDay = partOf('month', { month, day: 'numeric' });
    return (time) => {
      const name = inflects ? besideDay(time) : '';
      // Some languages write a month as a number, whose unit is not in this part.
      return /\p{L}/u.test(name) ? name : formatterOf(language, { month }).format(time);
    };
  }

  return {
    yyyy: (time) => pad(time.getUTCFullYear(), 4),
    yy: (time) => pad(time.getUTCFullYear() % 100),
    MMMM: monthName('long'),
    MMM: monthName('short'),
    MM: (time) => pad(time.getUTCMonth() + 1),
    M: (time) => time.getUTCMonth() + 1,
    dd: (time) => pad(time.getUTCDate()),
    d: (time) => time.getUTCDate(),
    do: (time) => time.getUTCDate() + ordinalSuffix(time, language),
    EEEE: partOf('weekday', { weekday: 'long' }),
    EEE: partOf('weekday', { weekday: 'short' }),
    HH: (time) => pad(time.getUTCHours()),
    H: (time) => time.getUTCHours(),
    hh: (time) => pad(hour12(time)),
    h: hour12,
    mm: (time) => pad(time.getUTCMinutes()),
    ss: (time) => pad(time.getUTCSeconds()),
    a: partOf('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }),
    xxx: ({ offset }) => offset,
    xx: ({ offset }) => offset.replace(':', ''),
  };
}

/** By language, and by CLDR's category of the ordinal. `Intl` has the categories, but no endings. */
const ordinalEndings: Record<string, Partial<Record<Intl.LDMLPluralRule, string>>> = {
  en: { one: 'st', two: 'nd', few: 'rd', other: 'th' },
  fr: { one: 'er' },
};

const ordinalRules = new Map<string, Intl.PluralRules>();

/** What follows the number of a day: `rd` in English, `.` in German, `日` in Japanese. */
function ordinalSuffix(time: WallTime, language: string): string {
  const formatter = formatterOf(language, { month: 'long', day: 'numeric' });
  const code = formatter.resolvedOptions().locale.replace(/-.*/, '');
  const endings = ordinalEndings[code];
  if (endings) {
    const rules = ordinalRules.get(code) ?? new Intl.PluralRules(code, { type: 'ordinal' });
    ordinalRules.set(code, rules);
    return endings[rules.select(time.getUTCDate())] ?? '';
  }
  const parts = formatter.formatToParts(time);
  const next = parts[parts.findIndex(({ type }) => type === 'day') + 1];
  return next?.type === 'literal' ? next.value.replace(/[\s,].*/s, '') : '';
}

/** A formatter takes far longer to make than to use. */
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterOf(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options);
  const formatter =
    formatters.get(key) ??
    // The second locale keeps the machine's own from standing in for an unknown language.
    new Intl.DateTimeFormat([language, 'en'], { ...options, timeZone: 'UTC', calendar: 'gregory' });
  formatters.set(key, formatter);
  return formatter;
}
