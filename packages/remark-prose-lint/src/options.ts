import { type Context, type Rule, sample, search } from './rule.js';
import { builtInRules } from './rules/index.js';
import { explain, schema } from './schema.js';
import type { Severity } from './score.js';

export interface Options {
  /** How many findings of each severity a file may have: by default 1 high, 3 medium, 6 low. */
  thresholds?: Readonly<Partial<Record<Severity, number>>> | undefined;
  /** Built-in rules by name: `false` turns one off, and a number is its new weight. */
  builtIn?: Readonly<Record<string, boolean | number>> | undefined;
  /** The spelling to hold the text to. By default either will do. */
  spelling?: 'british' | 'american' | undefined;
  /** Whether to report "we", "us" and "our". By default they pass. */
  firstPersonPlural?: boolean | undefined;
  /** Your own rules. One with the name of a built-in rule replaces it. */
  rules?: readonly Readonly<OwnRule>[] | undefined;
}

interface OwnRule<Pattern = Readonly<{ pattern: string; flags?: string | undefined }>> {
  name: string;
  /** 3 or more is high, 2 or more is medium, less is low, and 0 is off. */
  weight: number;
  message: string;
  patterns: readonly Pattern[];
}

export interface Settings extends Pick<Context, 'spelling'> {
  thresholds: Record<Severity, number>;
  rules: Rule[];
}

function toRule({ name, weight, message, patterns }: OwnRule<RegExp>): Rule {
  return {
    name,
    weight,
    check: ({ blocks }) =>
      search(blocks, [...patterns], 'prose').map((span) => ({
        ...span,
        reason: `Found ${sample(span)}. ${message}`,
      })),
  };
}

export function resolveOptions(options: Readonly<Options>): Settings {
  const { data, error } = schema.safeParse(options, { reportInput: true });
  if (error) throw new Error(error.issues.map(explain).join('\n'));

  const own = (data.rules ?? []).map(toRule);
  const builtIn = builtInRules.flatMap((rule): Rule[] => {
    const { name, needs } = rule;
    const toggle = data.builtIn?.[name];
    if (needs && toggle === true && !data[needs]) {
      throw new Error(`\`builtIn\` cannot turn on \`${name}\`. Set \`${needs}\` at the top level.`);
    }
    const isOff = toggle === false || (needs && !data[needs]);
    if (isOff || own.some((other) => other.name === name)) return [];
    return [typeof toggle === 'number' ? { ...rule, weight: toggle } : rule];
  });

  const { high = 1, medium = 3, low = 6 } = data.thresholds ?? {};
  const rules = [...builtIn, ...own].filter((rule) => rule.weight > 0);
  return { thresholds: { high, medium, low }, spelling: data.spelling, rules };
}
