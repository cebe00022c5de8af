/** Reads `style` attributes. A reading system refuses a whole book for one that is malformed. */

export type Declaration = [property: string, value: string];

/** Words, numbers, colours and simple functions: no strings, escapes or URLs. */
const plainValue = /^(?:[\w\s.,%+/-]|#(?:[\da-f]{3}){1,2}\b|(?<!url)\([\w\s.,%+/-]*\))+$/i;

/** The declarations that are well formed and load nothing. */
export function declarationsIn(style: unknown): Declaration[] {
  if (typeof style !== 'string') return [];
  return style.split(';').flatMap((text): Declaration[] => {
    const [, property, value = ''] = /^([a-z][a-z-]*)\s*:(.*)$/is.exec(text.trim()) ?? [];
    const bare = value.replace(/!\s*important/i, '').trim();
    return property && plainValue.test(bare) ? [[property.toLowerCase(), bare]] : [];
  });
}

export function printStyle(declarations: readonly Declaration[]): string | undefined {
  return declarations.map((one) => one.join(':')).join(';') || undefined;
}
