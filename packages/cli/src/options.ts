import { createDateReader } from '@stampwork/archive';
import { type Command, InvalidArgumentError } from 'commander';

/** What every command takes. Only those that report have `json`. */
export interface CommonOptions {
  root: string;
  json?: boolean;
}

export function defineCommand(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--root <dir>', "the site's folder", '.');
}

export function defineReport(parent: Command, usage: string, description: string): Command {
  return defineCommand(parent, usage, description).option('--json', 'print the result as JSON');
}

export function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

export function instant(text: string): Date {
  try {
    return new Date(createDateReader('UTC')(text).time);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}
