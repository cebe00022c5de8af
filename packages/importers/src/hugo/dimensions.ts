/**
 * Hugo builds one site for each language, role and version. An import takes every language, but
 * only the default role and version, since the others may have been for members or out of date.
 */

import type { Problem } from '@stampwork/problems';
import { type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import { type Config, isOn, valueAt } from './config.js';
import { admits } from './globs.js';

/** The setting of each dimension, and the one value that it has if that is not set. */
const dimensions = { language: 'en', role: 'guest', version: 'v1.0.0' };

type Dimension = keyof typeof dimensions;

const range = /^(>=|<=|==|!=|>|<) +(.+)$/;

/** The names in a dimension, in Hugo's order: by weight and then by name, the newest version first. */
function namesIn(dimension: Dimension, values: Table): string[] {
  const tables = tableOf(values[`${dimension}s`]);
  const weightOf = (name: string): number =>
    Number(tableOf(tables[name]).weight) || Number.MAX_SAFE_INTEGER;
  const byName = (a: string, b: string): number =>
    dimension === 'version' ? b.localeCompare(a, 'en', { numeric: true }) : a < b ? -1 : 1;
  return Object.keys(tables).sort((a, b) => weightOf(a) - weightOf(b) || byName(a, b));
}

/** The role or version that is imported. */
export function defaultOf(dimension: Dimension, values: Table): string {
  const named = textOf(values[`defaultcontent${dimension}`])?.toLowerCase();
  return named ?? namesIn(dimension, values)[0] ?? dimensions[dimension];
}

/**
 * Whether a value of `sites` covers the imported site of a language. In a target, Hugo ignores the
 * rules of a dimension if they fit none of its names.
 */
export function covers(sites: unknown, code: string, values: Table, isTarget = false): boolean {
  return (Object.keys(dimensions) as Dimension[]).every((dimension) => {
    const names = namesIn(dimension, values);
    const rules = textsOf(valueAt(tableOf(sites), `matrix.${dimension}s`));
    const globs = rules.filter((rule) => !range.test(rule));
    const fits = (name: string): boolean =>
      admits(globs, name) && rules.every((rule) => isInRange(name, rule, names));
    const own = dimension === 'language' ? code : defaultOf(dimension, values);
    return fits(own) || (isTarget && !names.some(fits));
  });
}

/** Whether a name passes a rule such as `>= v2.0.0`, where the earlier in Hugo's order is the greater. */
function isInRange(name: string, rule: string, names: readonly string[]): boolean {
  const [, operator, bound = ''] = range.exec(rule.toLowerCase()) ?? [];
  if (!operator) return true;
  if (name === bound) return operator !== '!=' && operator.includes('=');
  const isGreater = names.indexOf(name) < names.indexOf(bound);
  return operator === '!=' || (names.includes(bound) && operator[0] === (isGreater ? '>' : '<'));
}

/** The folders, such as `/guest/v2.0.0`, that the settings put before each of the imported URLs. */
export function subdirOf(values: Table): string {
  return (['role', 'version'] as const)
    .filter((dimension) => isOn(values[`defaultcontent${dimension}insubdir`]))
    .map((dimension) => `/${defaultOf(dimension, values)}`)
    .join('');
}

export function describeDimensions({ values, file }: Config): Problem[] {
  const messages = (['role', 'version'] as const).flatMap((dimension) => {
    const own = defaultOf(dimension, values);
    const others = namesIn(dimension, values).filter((name) => name !== own);
    if (others.length === 0) return [];
    const folders = others.map((name) => `\`/${name}/\``).join(', ');
    return `Only the ${dimension} \`${own}\` is published. Hugo's pages below ${folders} are not. To import another ${dimension} as a site of its own, name it in \`defaultContent${dimension === 'role' ? 'Role' : 'Version'}\`.`;
  });
  if (subdirOf(values)) {
    messages.push(
      `URLs no longer start with \`${subdirOf(values)}/\`. Each file's old URL is an alias, but those of feeds and of other lists are lost.`,
    );
  }
  return messages.map((message) => ({
    severity: 'warning',
    rule: 'import-setting',
    file,
    message,
  }));
}
