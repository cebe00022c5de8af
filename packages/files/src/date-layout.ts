import { monthNames, type ParsedDate } from './dates.js';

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
