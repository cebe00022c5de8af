import { outputPathOf } from '@stampwork/urls';
import { expect, test } from 'vitest';
import { pathSites, relatedFiles, relatedSites } from './hugo-sites.js';
import { indexSite, settings } from './site.js';

const routes = { archive: false, tags: false, series: false, feed: false };

test.each(Object.entries(pathSites))(
  "%s gives Hugo's paths",
  (_name, { patterns, uglyUrls, files, paths }) => {
    const site = indexSite({
      ...files,
      'site/site.json': settings({ routes, uglyUrls, permalinks: { page: patterns } }),
    });
    expect(['page', 'alias', 'copy'].flatMap(site.urls).map(outputPathOf).sort()).toEqual(paths);
  },
);

test.each(relatedSites)(
  "Hugo's related lists, at the threshold $related.threshold",
  ({ related, lists }) => {
    const site = indexSite({ ...relatedFiles, 'site/site.json': settings({ related }) });
    expect(
      [...'abcdefgh'].map((name) => site.query('related', `/posts/${name}/`).join('')).join(),
    ).toBe(lists);
  },
);
