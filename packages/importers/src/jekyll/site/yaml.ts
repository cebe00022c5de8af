import { memoize } from '@stampwork/cache';
import { ProblemError } from '@stampwork/problems';
import { parse, type ScalarTag, YAMLParseError } from 'yaml';

/** A float such as `2.0`, which Ruby prints with its point. liquidjs compares by these methods. */
export class WholeFloat extends Number {
  override toString(): string {
    return `${this.valueOf()}.0`;
  }
  equals(other: unknown): boolean {
    return typeof other !== 'string' && other !== null && this.valueOf() === Number(other);
  }
  gt(other: unknown): boolean {
    return this.valueOf() > Number(other);
  }
  geq(other: unknown): boolean {
    return this.valueOf() >= Number(other);
  }
  lt(other: unknown): boolean {
    return this.valueOf() < Number(other);
  }
  leq(other: unknown): boolean {
    return this.valueOf() <= Number(other);
  }
}

/** Equal floats are one object, so that `uniq` and `group_by` take them for equal. */
const wholeFloatOf = memoize((value: number) => new WholeFloat(value));

export function toFloat(value: number): number | WholeFloat {
  return Number.isInteger(value) ? wholeFloatOf(value) : value;
}

const wholeFloat: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^[-+]?\d+\.0+$/,
  resolve: (text) => toFloat(Number(text)),
};

const boolean: ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:yes|no|on|off|true|false)$/i,
  resolve: (text) => /^(?:yes|on|true)$/i.test(text),
};

/** Digits after a zero, as in an ISBN, are no decimal number. */
const digits: ScalarTag = {
  tag: 'tag:yaml.org,2002:str',
  default: true,
  test: /^0\d*[89]\d*$/,
  resolve: (text) => text,
};

/** An unquoted time without an offset is in UTC, whatever the site's zone. */
const timestamp: ScalarTag = {
  tag: 'tag:yaml.org,2002:timestamp',
  default: true,
  test: /^\d{4}-\d\d?-\d\d?(?:T|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?$/i,
  resolve: (text) => `${text} +0000`,
};

/** Reads YAML as Ruby does: `no` is false, `<<` merges, and the last of a repeated key wins. */
export function parseYaml(text: string, file: string, firstLine = 1): unknown {
  try {
    return parse(text, {
      customTags: (tags) => [digits, wholeFloat, ...tags, boolean, timestamp],
      merge: true,
      uniqueKeys: false,
      strict: false,
      logLevel: 'error',
    });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
    const fault = error.message.replace(/ at line \d[\s\S]*/, '');
    throw new ProblemError(`This is not valid YAML: ${fault}. Correct it, and import again.`, {
      rule: 'import-source',
      file,
      line: firstLine + (line ?? 1) - 1,
    });
  }
}
