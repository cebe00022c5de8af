import fs from 'node:fs';

/** The examples in one language on a page of the manual. */
export function examples(page, language) {
  const text = fs.readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8');
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, name, code]) =>
    name === language ? code : [],
  );
}
