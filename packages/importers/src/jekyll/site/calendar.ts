import { createDateReader } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { Liquid } from 'liquidjs';

/** Reads and prints dates as Ruby does in one time zone. */
export interface Calendar {
  /** The instant that a text names. As in Ruby, whatever follows the date is ignored. */
  parse(text: string): Date | undefined;
  /** A date in a `strftime` format. The default is how Jekyll writes dates in frontmatter. */
  format(date: Date, format?: string): string;
}

const leadingDate = /\d{4}[-/]\d\d?[-/]\d\d?(?:[T\s]+\d\d?:\d\d(?::\d\d)?(?:\s*[+-]\d\d:?\d\d)?)?/;

/** The zone names that Ruby knows and that are common in posts. */
const offsets: Record<string, string> = {
  EST: '-0500',
  EDT: '-0400',
  CST: '-0600',
  CDT: '-0500',
  MST: '-0700',
  MDT: '-0600',
  PST: '-0800',
  PDT: '-0700',
  BST: '+0100',
  CET: '+0100',
  CEST: '+0200',
  IST: '+0530',
  JST: '+0900',
  KST: '+0900',
};

export function createCalendar(timeZone: string): Calendar {
  const readDate = createDateReader(timeZone);
  const liquid = new Liquid({ timezoneOffset: timeZone, locale: 'en-US' });
  const strftime = liquid.parse('{{ date | date: format }}');

  function read(text: string): Date | undefined {
    try {
      return new Date(readDate(text).time);
    } catch (error) {
      if (error instanceof ProblemError) return undefined;
      throw error;
    }
  }

  function parse(text: string): Date | undefined {
    const usual = text
      .replace(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})/, '$3-$2-$1')
      .replace(/\b[A-Z]{3,4}$/, (name) => offsets[name] ?? name);
    return read(text) ?? read(usual) ?? read(leadingDate.exec(usual)?.[0] ?? '');
  }

  return {
    parse,
    format: (date, format = '%Y-%m-%d %H:%M:%S %z') =>
      liquid.renderSync(strftime, { date, format }),
  };
}
