import { readFileSync } from 'node:fs';
import { findFrontmatter, markdownExtension } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { didYouMean, ProblemError } from '@stampwork/problems';
import type { Settings } from '@stampwork/settings';
import { replace } from '../source/edits.js';
import { fieldsOf } from '../source/fields.js';
import { outline } from '../source/outline.js';
import { type Edit, type Part, type Source, splice, toSource } from '../source/source.js';

interface Archetype {
  main: Source;
  /** For a folder: its other files, by their paths within it. */
  others?: Map<string, Source | Buffer>;
}

export type Values = Record<'title' | 'date' | 'slug' | 'author', string>;

const mainFile = /^(?:index|article)\.(?:md|markdown)$/i;
const placeholder = /\{\{ *(title|date|slug|author) *\}\}/g;

/** The archetype named `kind`, else `section`, else `default`: in the site, then in its themes. */
export function findArchetype(
  kind: string | undefined,
  section: string | undefined,
  { layers }: Settings,
): Archetype {
  for (const name of kind === undefined ? [section ?? 'default', 'default'] : [kind]) {
    for (const { archetypes } of layers) {
      const found = readArchetype(name, archetypes);
      if (found) return found;
    }
  }
  const names = layers
    .flatMap(({ archetypes }) => [...archetypes.keys()])
    .map((name) => name.replace(/\/.*/, '').replace(markdownExtension, ''));
  throw new ProblemError(
    `No archetype is named \`${kind}\`. ${didYouMean(kind ?? '', new Set(names))}`,
    { rule: 'unknown-archetype' },
  );
}

function readArchetype(name: string, files: ReadonlyMap<string, SiteFile>): Archetype | undefined {
  const read = ({ file, path }: SiteFile): Source => toSource(file, readFileSync(path));
  const single = files.get(`${name}.md`) ?? files.get(`${name}.markdown`);
  if (single) return { main: read(single) };

  const within = [...files].flatMap(([key, file]) =>
    key.startsWith(`${name}/`) ? [[key.slice(name.length + 1), file] as const] : [],
  );
  if (within.length === 0) return undefined;
  const main = within.find(([key]) => mainFile.test(key))?.[1];
  if (!main) {
    throw new ProblemError(
      `The archetype \`${name}\` has no page. Add an \`index.md\` to its folder.`,
      { rule: 'unknown-archetype' },
    );
  }
  const others = within
    .filter(([, file]) => file !== main)
    .map(
      ([key, file]) =>
        [key, markdownExtension.test(key) ? read(file) : readFileSync(file.path)] as const,
    );
  return { main: read(main), others: new Map(others) };
}

/**
 * Fills in the placeholders. In frontmatter each first becomes a word that any format can parse,
 * and the value that holds it is then written anew, with the quotes that its text needs.
 */
export function fill({ file, text }: Source, values: Values): Source {
  const bodyStart = findFrontmatter(text)?.bodyStart ?? 0;
  const lookUp = (_: string, name: keyof Values): string => values[name];
  const matter = text.slice(0, bodyStart).replace(placeholder, '\uE000$1\uE000');
  const written = text.slice(bodyStart);
  // An untitled note has no heading.
  const kept = values.title === '' ? written.replace(/^# *\{\{ *title *\}\} *\n+/m, '') : written;
  const body = kept.replace(placeholder, lookUp);
  const marked = toSource(file, Buffer.from(matter));
  // Throws for broken frontmatter, which `outline` would misread.
  fieldsOf(marked);

  const { root, format = 'yaml' } = outline(matter) ?? {};
  const mark = /\uE000(\w+)\uE000/g;
  const editsIn = (part: Part): Edit[] =>
    part.value?.includes('\uE000')
      ? [replace(part, part.value.replace(mark, lookUp), matter, format)]
      : part.children.flatMap(editsIn);
  // Any mark that is left stood in a comment.
  const filled = splice(marked, root ? editsIn(root) : []).text.replace(mark, '{{$1}}');
  return toSource(file, Buffer.from(filled + body));
}
