/** The forms of a word for a number, such as `# post|# posts`. */

export interface PluralForms {
  format(number: number): string;
  /** Why the forms do not fit the language, with the cure. */
  fault?: string;
}

/** In CLDR's order. */
const allCategories = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** Enough whole numbers to meet each category that counting reaches, short of millions. */
const samples = Array.from({ length: 102 }, (_, number) => number);

/**
 * There is a form for each of the language's categories, or for each that counting reaches. Text
 * that is not translated yet fits any language: one form, or one for 1 and one for the rest.
 */
export function parsePluralForms(pattern: string, language: string): PluralForms {
  const forms = pattern.split('|');
  // The second locale keeps the machine's own from standing in for an unknown language.
  const locales = [language, 'en'];
  const rules = new Intl.PluralRules(locales);
  const digits = new Intl.NumberFormat(locales);
  const inOrder = (found: readonly string[]): string[] =>
    allCategories.filter((category) => found.includes(category));
  const all = inOrder(rules.resolvedOptions().pluralCategories);
  const counted = inOrder(samples.map((number) => rules.select(number)));
  const categories = [all, counted].find(({ length }) => length === forms.length);

  function format(number: number): string {
    const index = categories ? categories.indexOf(rules.select(number)) : number === 1 ? 0 : -1;
    return (forms.at(index) as string).replaceAll('#', digits.format(number));
  }

  if (categories || forms.length <= 2) return { format };
  const fault = `It has ${forms.length} forms. In \`${language}\`, give one for each of \`${all.join('|')}\`.`;
  return { format, fault };
}
