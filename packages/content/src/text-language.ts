import { directionOf, type Settings } from '@stampwork/settings';
import type { Description, Fields, Location } from './types.js';

/** The language that `lang` names. Any other value, such as `python`, is the author's own. */
export function textLanguageOf(
  { language }: Location,
  fields: Fields,
  { languages }: Settings,
): Description['textLanguage'] {
  const value = fields.get('lang')?.value;
  if (typeof value !== 'string') return language;
  const code = value.trim().replaceAll('_', '-');
  const known = languages.find((one) => one.code.toLowerCase() === code.toLowerCase());
  if (known) return known;
  try {
    const locale = new Intl.Locale(code);
    // `Intl` accepts any well-formed code, but knows a default script only for a real language.
    if (!new Intl.Locale(locale.language).maximize().script) return language;
    return { code: locale.baseName, direction: directionOf(code) };
  } catch {
    return language;
  }
}
