import { createDateReader } from '@stampwork/files';
import { termId } from '@stampwork/urls';
import { type Command, InvalidArgumentError } from 'commander';

/** What every command takes. Only those that report have `json`. */
export interface CommonOptions {
  root: string;
  json?: boolean;
}

export function withRootOption(command: Command): Command {
  return command.option('--root <dir>', "the site's folder", '.');
}

export function withReportOptions(command: Command): Command {
  return withRootOption(command).option('--json', 'print the result as JSON');
}

export function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

export function webAddress(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Give a full address, such as https://example.org/blog/.');
}

export function instant(text: string): Date {
  try {
    return new Date(createDateReader('UTC')(text).time);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** A date as typed. Which instant it is depends on the site's zone. */
export function dateText(text: string): string {
  instant(text);
  return text;
}

export function oneLine(text: string): string {
  const line = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  if (line === '') throw new InvalidArgumentError('Give some text.');
  return line;
}

/** A title. The empty one stands for none. */
export function title(text: string): string {
  return text === '' ? '' : oneLine(text);
}

/** One term of a taxonomy, or the empty text for none. */
export function label(text: string): string {
  if (text.trim() === '') return '';
  if (termId(text) !== '') return oneLine(text);
  throw new InvalidArgumentError(`\`${text}\` has no letter or digit to make a URL from. Add one.`);
}

export function labels(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, ...text.split(',').map(label)])].filter(Boolean);
}

/** `NAME=A,B`, added to the taxonomies that were given before. */
export function terms(
  text: string,
  earlier: Record<string, string[]> = {},
): Record<string, string[]> {
  const [, name, list = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name)
    throw new InvalidArgumentError('Give a taxonomy and its terms, as in categories=Travel,Food.');
  return { ...earlier, [name]: labels(list, Object.hasOwn(earlier, name) ? earlier[name] : []) };
}
