import { isOn } from './config.js';
import type { HugoSite } from './site.js';

const scripts =
  /^(?:netlify\.toml|vercel\.json|\.gitlab-ci\.yml|[^/]+\.sh|\.github\/workflows\/.*)$/;
/** The tables of `netlify.toml` that are for previews. */
const otherContexts = /^\[context\.(?!production).*(?:\n(?!\[).*)*/gm;
const pinned = /hugo[_ -]?version["']?\s*[:=]\s*["']?v?0\.(\d+)/i;
const future = /\s(?:-F|--buildFuture)\b(?!=false)/;
const preview = /\s(?:server?|-D|--buildDrafts|-b|--baseURL)\b/;

/**
 * Whether the site published posts before their dates, by its settings or by the command that
 * deployed it. A command that looks like that of a preview does not count.
 */
export function buildsFuturePosts(site: HugoSite): boolean {
  if (isOn(site.values.buildfuture)) return true;
  return deploymentFiles(site).some((file) => {
    const text = site.source.text(file).replace(otherContexts, '');
    const [first = ''] = text.match(/^[^#\n]*(?:^|[\s"'])hugo(?: +-.*|["']?)$/m) ?? [];
    return !/preview|stag|dev|test/i.test(file) && future.test(first) && !preview.test(first);
  });
}

/**
 * The Hugo that built the site, such as 120 for 0.120: the one that its deployment names, or else
 * the oldest that could read its layouts. There is no result if nothing tells.
 */
export function versionOf(site: HugoSite): number | undefined {
  const named = deploymentFiles(site)
    .map((file) => pinned.exec(site.source.text(file))?.[1])
    .find(Boolean);
  if (named) return Number(named);
  const isNew = site
    .filesOf('layouts')
    .some(({ path }) => /^_(?:partials|shortcodes)\//.test(path));
  return isNew ? 146 : undefined;
}

function deploymentFiles({ source }: HugoSite): string[] {
  return [...source.names(), ...source.files('.github/workflows')].filter(
    (file) => scripts.test(file) && source.isFile(file),
  );
}
