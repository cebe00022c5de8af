import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pathSites, relatedFiles, relatedSites } from '../hugo-sites.js';
import { readFiles, temporaryFolder, writeFiles } from '../site.js';

function hugo(files, config) {
  const root = temporaryFolder();
  const disableKinds = ['taxonomy', 'term', 'RSS', 'sitemap', 'robotsTXT', '404'];
  writeFiles(root, {
    ...files,
    'config.json': JSON.stringify({ baseURL: 'https://example.org/', disableKinds, ...config }),
    'layouts/_default/list.html': 'List',
    'layouts/_default/single.html':
      '={{ range first 5 (.Site.RegularPages.Related .) }}{{ .Title }}{{ end }}',
  });
  execFileSync('hugo', ['--source', root, '--cacheDir', path.join(root, 'cache')]);
  return readFiles(path.join(root, 'public'));
}

test.each(Object.entries(pathSites))(
  'Hugo writes the paths on record for %s',
  (_name, { patterns = {}, uglyUrls = false, files, paths }) => {
    expect(Object.keys(hugo(files, { permalinks: patterns, uglyUrls }))).toEqual(paths);
  },
);

test.each(relatedSites)(
  'Hugo gives the lists on record, at the threshold $related.threshold',
  ({ related, lists }) => {
    const pages = hugo(relatedFiles, { related });
    expect([...'abcdefgh'].map((name) => pages[`posts/${name}/index.html`].slice(1)).join()).toBe(
      lists,
    );
  },
);
