import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import { locationOf, markdownExtension, ownsFolder } from '@stampwork/content';
import { isLitter, nameFrom } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import type { SiteIndex } from '@stampwork/routes';

const maxSlug = 60;
/** Names that mean something else to Stampwork, or to Windows. */
const reserved = /^(?:index|article|con|prn|aux|nul|com\d|lpt\d)$/;

/** A title as a name that any disk and any URL can hold. */
export function slugOf(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  let slug = words?.join('-') ?? 'untitled';
  const characters = [...slug];
  if (characters.length > maxSlug) {
    const cut = characters.slice(0, maxSlug).join('');
    slug = cut.replace(/-[^-]*$/, '');
  }
  return reserved.test(slug) ? `${slug}-page` : slug;
}

/** The Markdown file that `--path` asks for. In a folder, it gets the first free one of `slugs`. */
export function fileAt(
  typed: string,
  home: string,
  slugs: readonly string[],
  { settings, entries }: SiteIndex,
): string {
  const { root } = settings;
  const given = isAbsolute(typed) ? nameFrom(root, typed) : typed.replaceAll('\\', '/');
  const path = posix.normalize(
    /^(?:\.\/)?content(?:\/|$)/.test(given) || isAbsolute(typed) ? given : `${home}/${given}`,
  );
  const isFolder =
    path.endsWith('/') || statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder ? slugs.map((slug) => posix.join(path, `${slug}.md`)) : [path];
  let file = files.find((one) => !existsSync(join(root, one))) ?? files[0] ?? path;
  if (!markdownExtension.test(file)) file += '.md';

  const isContent =
    [home, 'content'].some((one) => file.startsWith(`${one}/`)) &&
    !/^content\/(?:assets|templates)\//.test(file);
  if (!isContent || file.split('/').some(isLitter)) {
    throw new ProblemError(
      `No page is looked for at \`${typed}\`. Give a path inside \`${home}/\`, such as \`guide/setup.md\`.`,
      { rule: 'invalid-destination' },
    );
  }
  const { logicalPath } = locationOf(file, settings);
  const bundle = entries.find(
    (entry) => ownsFolder(entry) && logicalPath.startsWith(`${entry.logicalPath}/`),
  );
  if (bundle) {
    throw new ProblemError(
      `\`${file}\` would be one of the files of \`${bundle.file}\`, not a page. Choose another path.`,
      { rule: 'invalid-destination' },
    );
  }
  return file;
}

/** Refuses a file that exists, or one that is the same page under another name. */
export function refuseTaken(file: string, { settings, entries }: SiteIndex): void {
  const { logicalPath, language } = locationOf(file, settings);
  const twin = entries.find(
    (one) =>
      one.origin !== 'folder' && one.logicalPath === logicalPath && one.language === language,
  );
  if (!twin && !existsSync(join(settings.root, file))) return;
  const name =
    twin?.origin === 'row'
      ? `\`${file}\`, as row ${twin.row.number} of \`${twin.row.file}\`,`
      : `\`${twin?.file ?? file}\``;
  throw new ProblemError(`${name} exists already. Choose another title or path.`, {
    rule: 'path-taken',
  });
}
