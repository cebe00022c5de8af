import { decodePath, toSegment } from '@stampwork/urls';
import { printFrontmatter } from '../../frontmatter.js';
import type { OldUrl, PlannedFile } from '../../plan.js';
import { type PlacedEntry, postsFolder } from './content-paths.js';
import { cascadeOf } from './inherited.js';

/**
 * An `_index.md` for each top folder that has none and needs one: the posts' for its `cascade`, and
 * any whose list would take a URL that the old site used for something else.
 */
export function planSections(
  entries: readonly PlacedEntry[],

  oldUrls: readonly OldUrl[],
): PlannedFile[] {
  const cascade = cascadeOf(entries);
  const paths = new Set(entries.map(({ path }) => path));
  const taken = new Set(
    oldUrls.map(({ url }) =>
      decodePath(url)
        .toLowerCase()
        .replace(/index\.html$/, ''),
    ),
  );
  const folders = new Set(entries.flatMap(({ path }) => /^[^/]+(?=\/)/.exec(path)?.[0] ?? []));

  return [...folders].flatMap((folder): PlannedFile[] => {
    const fields = {
      headless: taken.has(`/${toSegment(folder)}/`) || undefined,
      cascade: folder === postsFolder && Object.keys(cascade).length > 0 ? cascade : undefined,
    };
    const path = `${folder}/_index.md`;
    if (paths.has(path) || !(fields.headless || fields.cascade)) return [];
    return [{ kind: 'text', path: `content/${path}`, text: printFrontmatter(fields, '') }];
  });
}
