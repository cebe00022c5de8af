import { expect, test } from 'vitest';
import { indexSite, markdown, settings } from './site.js';

test.each([
  [
    { aliases: ['/old', 'older', './oldest/', '../notes/x'] },
    ['/notes/x/', '/old/', '/posts/older/', '/posts/oldest/'],
  ],
  [{ aliases: '/a.html, /b.php' }, ['/a.html', '/b.php/']],
  [{ aliases: ['old'], url: '/far/away/' }, ['/far/old/']],
  [{ aliases: ['old'], path: 'far/away' }, ['/old/']],
  [{ aliases: ['/old', '/old/', '/posts/a', '/posts/a/index.html'] }, ['/old/']],
  [{ aliases: ['/café', '/caf%C3%A9'] }, ['/caf%C3%A9/']],
  [{ aliases: ['/old'], draft: true }, []],
])('%j', (fields, urls) => {
  const site = indexSite({ 'content/posts/a.md': markdown(fields) });
  expect([site.urls('alias'), site.messages]).toEqual([urls, []]);
});

test("an alias may be the site's full URL, also in a build for another host", () => {
  const site = indexSite(
    {
      'site/site.json': settings({ siteUrl: 'https://example.org/blog/' }),
      'content/a.md': markdown({ aliases: ['https://example.org/blog/old/'] }),
    },
    { baseUrl: 'https://preview.example.org' },
  );
  expect(site.routes.find('/old/')).toMatchObject({ type: 'alias', to: '/a/' });
});
