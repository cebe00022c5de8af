import { isOn } from './config.js';
import type { HugoSite } from './site.js';

const scripts =
  /^(?:netlify\.toml|vercel\.json|\.gitlab-ci\.yml|[^/]+\.sh|\.github\/workflows\/.*)$/;
/** The tables of `netlify.toml` that are for previews. */
const otherContexts = /^\[context\.(?!production).*(?:\n(?!\[).*)*/gm;
const future = /\s(?:-F|--buildFuture)\b(?!=false)/;
const preview = /\s(?:server?|-D|--buildDrafts|-b|--baseURL)\b/;

/**
 * Whether the site published posts before their dates, by its settings or by the command that
 * deployed it. A command that looks like that of a preview does not count.
 */
export function buildsFuturePosts({ source, values }: HugoSite): boolean {
  if (isOn(values.buildfuture)) return true;
  return [...source.names(), ...source.files('.github/workflows')]
    .filter((file) => scripts.test(file) && source.isFile(file))
    .some((file) => {
      const text = source.text(file).replace(otherContexts, '');
      const [first = ''] = text.match(/^[^#\n]*(?:^|[\s"'])hugo(?: +-.*|["']?)$/m) ?? [];
      return !/preview|stag|dev|test/i.test(file) && future.test(first) && !preview.test(first);
    });
}
