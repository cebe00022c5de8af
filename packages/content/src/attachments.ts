import { decodePath } from '@stampwork/urls';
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
  const comments = new Map<string, string>();
  for (const { location, commented } of pages) {
    if (!commented) continue;
    const folder = folderOf(location.file);
    const text = decodePath(commented).normalize().toLowerCase();
    comments.set(folder, `${comments.get(folder) ?? ''}\n${text}`);
  }
  const closed = new Set(
    descriptions
      .filter(
        (page) => ownsFolder(page) && buildOption(page.fields, 'publishresources') === 'never',
      )
      .map(({ file }) => folderOf(file)),
  );
  return attachments.map((attachment) => {
    const { file, bundle } = attachment;
    if (!bundle) return attachment;
    const name = file.slice(file.lastIndexOf('/') + 1);
    const isPrivate =
      closed.has(bundle) ||
      isInDrafts(file) ||
      mentions(comments.get(bundle) ?? '', name.normalize().toLowerCase());
    return isPrivate ? { ...attachment, isDoubtful: true } : attachment;
  });
}

/** Whether `name` stands in `text` whole: `data.png` does not mention `a.png`. */
function mentions(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at !== -1; at = text.indexOf(name, at + 1)) {
    if (!/[\w-]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) return true;
  }
  return false;
}
