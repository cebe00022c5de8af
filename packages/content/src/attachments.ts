import { posix } from 'node:path';
import { decodePath } from '@stampwork/urls';
import { commentsIn } from './comments/fields.js';
import { folderOf, ownsFolder } from './location.js';
import { buildOption, isInDrafts } from './publication.js';
import type { Page } from './read-pages.js';
import type { Attachment, Description } from './types.js';

/**
 * Marks the files that must not be published merely because their bundle is: those that a
 * `%%comment%%` names, those in a `_drafts` folder, and those of a page whose
 * `build.publishResources` is `false`.
 */
export function withholdAttachments(
  attachments: readonly Attachment[],
  pages: readonly Page[],
  descriptions: readonly Description[],
): Attachment[] {
  const isCommented = createCommentSearch(pages, descriptions);
  const closed = new Set(
    descriptions
      .filter(
        (page) => ownsFolder(page) && buildOption(page.fields, 'publishresources') === 'never',
      )
      .map(({ file }) => folderOf(file)),
  );
  return attachments.map((attachment) => {
    const { file, bundle } = attachment;
    const isPrivate =
      bundle && (closed.has(bundle) || isInDrafts(file) || isCommented(file, bundle));
    return isPrivate ? { ...attachment, isDoubtful: true } : attachment;
  });
}

/**
 * Gives a test of whether a comment names a file of a bundle. On the bundle's own pages the name is
 * enough. Other pages name it with the bundle's folder, or in a wiki link.
 */
function createCommentSearch(
  pages: readonly Page[],
  descriptions: readonly Description[],
): (file: string, bundle: string) => boolean {
  const fold = (text: string): string => text.normalize().toLowerCase();
  const byFolder = new Map<string, string>();
  function add(file: string, commented: string | undefined): void {
    if (!commented) return;
    const text = decodePath(commented).replace(/\\(?=\W|_)|(?<=&)amp;/g, '');
    // A name may follow the mark at once, and then looks encoded, as in `%%face.png%%`.
    const both = text === commented ? text : `${commented}\n${text}`;
    byFolder.set(folderOf(file), `${byFolder.get(folderOf(file)) ?? ''}\n${fold(both)}`);
  }
  for (const { location, commented } of pages) add(location.file, commented);
  for (const { file, fields } of descriptions) add(file, commentsIn(fields));
  if (byFolder.size === 0) return () => false;
  const all = [...byFolder.values()].join('');
  // A file is looked for in all the comments only if they have each of its words.
  const words = new Set(all.split(/\W+/));
  return (file, bundle) => {
    const name = fold(posix.basename(file));
    if (mentions(byFolder.get(bundle) ?? '', name)) return true;
    if (name.split(/\W+/).some((word) => word && !words.has(word))) return false;
    const path = fold(file.slice(folderOf(bundle).length + 1));
    return mentions(all, path) || all.includes(`[[${name}`);
  };
}

/** Whether `name` stands in `text` whole: `data.png` does not mention `a.png`. */
function mentions(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at !== -1; at = text.indexOf(name, at + 1)) {
    if (!/[\w-]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) return true;
  }
  return false;
}
