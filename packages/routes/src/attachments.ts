import { join } from 'node:path';
import { type Attachment, type Entry, folderOf, ownsFolder } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import { decodePath, toSegment } from '@stampwork/urls';
import { urlOfFile } from './plan-routes.js';
import type { CopyRoute } from './route-table.js';

/**
 * The files in the content that are not pages. A published bundle takes all of its files along.
 * Any other file is published only if a published page names it, so a draft's never are.
 */
export interface Attachments {
  all: readonly Attachment[];
  /** By its path from the site's root. */
  find(file: string): Attachment | undefined;
  /** Where a file is published for the page `from`. One of an unpublished page has no route. */
  routeOf(file: Attachment, from: Entry | undefined, problems: Problem[]): CopyRoute | undefined;
  /** The files that are published whether or not a page names them. */
  bundled(problems: Problem[]): CopyRoute[];
}

export function createAttachments(
  root: string,
  all: readonly Attachment[],
  entries: readonly Entry[],
): Attachments {
  const byPath = new Map(all.map((attachment) => [attachment.file.normalize(), attachment]));
  const bundles = new Set(all.map(({ bundle }) => bundle));
  const owners = new Map<string | undefined, Entry[]>();
  for (const entry of entries) {
    const folder = folderOf(entry.file);
    if (ownsFolder(entry) && bundles.has(folder)) {
      owners.set(folder, [...(owners.get(folder) ?? []), entry]);
    }
  }

  function pathOf({ bundle, name }: Attachment, from: Entry | undefined): string | undefined {
    if (!bundle) return `/${name.replace(/.*\//, toSegment)}`;
    const live = owners.get(bundle)?.filter((owner) => owner.live) ?? [];
    const owner = live.find(({ language }) => language === from?.language) ?? live[0];
    return owner && decodePath(owner.folderUrl) + name;
  }

  const routeOf: Attachments['routeOf'] = (attachment, from, problems) => {
    const { file } = attachment;
    const path = pathOf(attachment, from);
    const url = path && urlOfFile(path, { file }, problems);
    return url ? { type: 'copy', url, source: { file, path: join(root, file) } } : undefined;
  };

  function bundled(problems: Problem[]): CopyRoute[] {
    return all.flatMap((attachment) => {
      const own = owners.get(attachment.bundle) ?? [];
      if (attachment.isDoubtful || !own.every(({ live }) => live)) return [];
      // Two translations may share a folder in the output.
      const routes = own.flatMap((owner) => routeOf(attachment, owner, problems) ?? []);
      return [...new Map(routes.map((route) => [route.url, route])).values()];
    });
  }

  return { all, find: (file) => byPath.get(file.normalize()), routeOf, bundled };
}
