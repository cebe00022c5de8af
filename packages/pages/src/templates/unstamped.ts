import { readFileSync } from 'node:fs';
import { attempt } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { mergeLayers, type Settings } from '@stampwork/settings';

const textFile = /\.(?:xml|rss|atom|opml|xhtml|svg|json|txt|md)$/i;
const slot = /<[a-z][^<>]{0,500}\sdata-(?:query|field|partial)[=-]/i;

/** Reports each file in `pages/` that has a slot, but is copied as it is because it is not HTML. */
export function checkUnstampedFiles({ layers }: Settings, problems: Problem[]): void {
  for (const [name, { file, path }] of mergeLayers(layers, 'pages')) {
    const text = (textFile.test(name) && attempt(() => readFileSync(path, 'utf8'))) || '';
    const index = text.search(slot);
    if (index === -1) continue;
    problems.push({
      severity: 'info',
      rule: 'unstamped-file',
      file,
      line: text.slice(0, index).split('\n').length,
      message:
        'Only `.html` files are stamped, so this slot is published as it is. For a feed, use `feeds` in `site.json`.',
    });
  }
}
