/** Ruby tells `2` from `2.0`, in division and in print. JavaScript, and so liquidjs, does not. */

import { type FilterImplOptions, type Template, TypeGuards, toValue, Value } from 'liquidjs';
import { toFloat, WholeFloat } from '../site/yaml.js';

type Numeric = number | WholeFloat;

export const numberFilters: Record<string, FilterImplOptions> = {
  plus: arithmetic((a, b, scale) => (a + b) / scale),
  minus: arithmetic((a, b, scale) => (a - b) / scale),
  times: arithmetic((a, b, scale) => (a * b) / scale ** 2),
  divided_by: arithmetic((a, b) => a / b),
  modulo: arithmetic((a, b, scale) => (((a % b) + b) % b) / scale),
  abs: (input) => asKindOf(toNumeric(input), Math.abs(Number(toNumeric(input)))),
  ceil: (input) => Math.ceil(Number(toNumeric(input))),
  floor: (input) => Math.floor(Number(toNumeric(input))),
  at_least: (input, least) => pick(toNumeric(input), toNumeric(least), (a, b) => a >= b),
  at_most: (input, most) => pick(toNumeric(input), toNumeric(most), (a, b) => a <= b),
  round(input, digits = 0) {
    const [value, scale] = [toNumeric(input), 10 ** Number(digits)];
    const size = Math.round(Number((Math.abs(+value) * scale).toPrecision(15))) / scale;
    const rounded = Math.sign(Number(value)) * size;
    return scale > 1 ? asKindOf(value, rounded) : rounded;
  },
};

/** Makes floats of the literals such as `200.0` in a tag or an output. */
export function withFloats(template: Template): Template {
  for (const argument of template.arguments?.() ?? []) {
    const tokens =
      argument instanceof Value
        ? [...argument.initial.postfix, ...argument.filters.flatMap(({ args }) => args)]
        : [argument];
    for (const token of tokens) {
      if (TypeGuards.isNumberToken(token) && /\.0+$/.test(token.getText())) {
        Object.assign(token, { content: toFloat(token.content) });
      }
    }
  }
  return template;
}

/**
 * A filter that gives a float if either operand is one, and else rounds down. It scales short
 * decimals to whole numbers first, so that 0.1 and 0.2 make 0.3, as they do in Liquid.
 */
function arithmetic(operate: (a: number, b: number, scale: number) => number): FilterImplOptions {
  return (input, operand) => {
    const operands = [toNumeric(input), toNumeric(operand)];
    const places = Math.max(...operands.map((one) => String(one).split('.')[1]?.length ?? 0));
    const scale = places < 8 ? 10 ** places : 1;
    const [a = 0, b = 0] = operands.map((one) => (scale > 1 ? Math.round(+one * scale) : +one));
    const result = operate(a, b, scale);
    return operands.every(Number.isInteger) ? Math.floor(result) : toFloat(result);
  };
}

/** Liquid reads a text with a decimal point as a float, and of any other the digits at its start. */
function toNumeric(input: unknown): Numeric {
  const value = toValue(input);
  if (typeof value === 'number' || value instanceof WholeFloat) return value;
  const text = typeof value === 'string' ? value.trim() : '';
  return /^-?\d+\.\d+$/.test(text) ? toFloat(Number(text)) : Number.parseInt(text, 10) || 0;
}

function pick(a: Numeric, b: Numeric, prefers: (a: number, b: number) => boolean): Numeric {
  return prefers(Number(a), Number(b)) ? a : b;
}

function asKindOf(model: Numeric, value: number): Numeric {
  return Number.isInteger(model) ? value : toFloat(value);
}
