/** What the scripts that deployed a site say of how Hugo was run. */

import type { FoundFile } from '../markdown/site/other-files.js';
import type { SourceFolder } from '../source-folder.js';

const scripts =
  /^(?:netlify\.toml|vercel\.json|\.gitlab-ci\.yml|[^/]+\.sh|\.github\/workflows\/.*)$/;
/** The tables of `netlify.toml` that are for previews. */
const otherContexts = /^\[context\.(?!production).*(?:\n(?!\[).*)*/gm;
const pinned = /hugo[_ -]?version["']?\s*[:=]\s*["']?v?0\.(\d+)/i;
const future = /\s(?:-F|--buildFuture)\b(?!=false)/;
const previewName = /preview|stag|dev|test/i;
const previewFlag = /\s(?:server?|-D|--buildDrafts)\b/;

/** Whether the site was deployed with its future posts. A build for another address may be a preview. */
export function deploysFuturePosts(source: SourceFolder): boolean {
  return commandsOf(source).some((one) => future.test(one) && !/\s(?:-b|--baseURL)\b/.test(one));
}

/** The value that all the deployments give a flag, such as `-e|--environment`. */
export function deployedWith(flag: string, source: SourceFolder): string | undefined {
  const pattern = new RegExp(String.raw`\s(?:${flag})[ =]+["']?([\w.,/-]+)`);
  const [value, ...others] = new Set(commandsOf(source).map((one) => pattern.exec(one)?.[1]));
  return others.length > 0 || previewName.test(value ?? '') ? undefined : value;
}

/**
 * The Hugo that built the site, such as 120 for 0.120: the one that its deployment names, or else
 * the oldest that could read its layouts. There is no result if nothing tells.
 */
export function versionOf(source: SourceFolder, layouts: readonly FoundFile[]): number | undefined {
  const named = deploymentFiles(source)
    .map((file) => pinned.exec(source.text(file))?.[1])
    .find(Boolean);
  if (named) return Number(named);
  const isNew = layouts.some(({ path }) => /^_(?:partials|shortcodes)\//.test(path));
  return isNew ? 146 : undefined;
}

/** The first call of Hugo in each script, apart from those that look like a preview's. */
function commandsOf(source: SourceFolder): string[] {
  return deploymentFiles(source).flatMap((file) => {
    const text = source.text(file).replace(otherContexts, '');
    const [first] = text.match(/^[^#\n]*(?:^|[\s"'])hugo(?: +-.*|["']?)$/m) ?? [];
    return !first || previewName.test(file) || previewFlag.test(first) ? [] : first;
  });
}

function deploymentFiles(source: SourceFolder): string[] {
  return [...source.names(), ...source.files('.github/workflows')].filter(
    (file) => scripts.test(file) && source.isFile(file),
  );
}
