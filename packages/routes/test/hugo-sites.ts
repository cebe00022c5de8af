import { markdown } from './site.js';

// Sites that Hugo builds too, and what both make of them. `peers/hugo.test.ts` asks Hugo itself.

const post = (fields = {}) =>
  markdown({ title: 'Hello, World: C & Café!', date: '2024-03-03', ...fields });

export const pathSites = {
  permalinks: {
    patterns: {
      dates: '/:year/:month/:day/:monthname/:weekday/:weekdayname/:yearday/:title/',
      go: '/:2006/:06/:01/:1/:02/:2/:Jan/:slug/',
      names: '/:section/:filename/:slugorfilename/:slug/',
      deep: '/:sections/:sections[1:]/:sections[:last]/:sections[last]/:sections[1:2]/:filename/',
    },
    files: {
      'content/dates/a.md': post(),
      'content/dates/b.md': post({ title: 'v1.2 - a_b (ok?)' }),
      'content/go/a.md': post({ slug: 'Own Slug' }),
      'content/names/File Name.md': post({ title: 'Title' }),
      'content/names/bundle/index.md': post({ slug: 'own' }),
      'content/deep/b/_index.md': markdown({ title: 'B' }),
      'content/deep/b/c/_index.md': markdown({ title: 'C' }),
      'content/deep/b/c/plain/d.md': post(),
    },
    paths: [
      '2024/03/03/march/0/sunday/63/hello-world-c-café/index.html',
      '2024/03/03/march/0/sunday/63/v1.2-a_b-ok/index.html',
      '2024/24/03/3/03/3/mar/own-slug/index.html',
      'dates/index.html',
      'deep/b/c/b/c/deep/b/c/b/d/index.html',
      'deep/b/c/index.html',
      'deep/b/index.html',
      'deep/index.html',
      'go/index.html',
      'index.html',
      'names/bundle/own/own/index.html',
      'names/file-name/file-name/title/index.html',
      'names/index.html',
    ],
  },
  overrides: {
    files: {
      'content/About Us.md': markdown({ title: 'A' }),
      'content/posts/a.md': post({
        slug: 'new',
        aliases: ['/old', 'older', './oldest/', '../notes/x', '/page.html'],
      }),
      'content/posts/b.md': post({ slug: 'unused', url: '/own/place' }),
      'content/posts/c.md': post({ url: 'own/file.html' }),
      'content/posts/d/index.md': post({ url: '/moved/' }),
      'content/posts/d/data.txt': '',
    },
    paths: [
      'about-us/index.html',
      'index.html',
      'moved/data.txt',
      'moved/index.html',
      'notes/x/index.html',
      'old/index.html',
      'own/file.html',
      'own/place/index.html',
      'page.html',
      'posts/index.html',
      'posts/new/index.html',
      'posts/older/index.html',
      'posts/oldest/index.html',
    ],
  },
  uglyUrls: {
    uglyUrls: true,
    files: {
      'content/about.md': markdown({ title: 'A', aliases: ['/old', '/older.html'] }),
      'content/posts/a.md': post({ slug: 'new' }),
      'content/posts/b.md': post({ url: '/own/' }),
      'content/posts/c/index.md': post(),
      'content/posts/c/data.txt': '',
    },
    paths: [
      'about.html',
      'index.html',
      'old.html',
      'older.html',
      'own/index.html',
      'posts.html',
      'posts/c.html',
      'posts/c/data.txt',
      'posts/new.html',
    ],
  },
};

/** No two posts share a date, so no two candidates tie. */
export const relatedFiles = Object.fromEntries(
  [...'abcdefgh'].map((title, index) => [
    `content/posts/${title}.md`,
    markdown({
      title,
      date: `${2020 + Math.floor(index / 3)}-0${index + 1}-01`,
      keywords: [`k${index % 4}`],
      tags: [`t${index % 3}`, ...(index % 2 ? ['odd'] : []), ...(index > 4 ? ['late'] : [])],
    }),
  ]),
);

const indices = (keywords, tags, date) => [
  { name: 'keywords', weight: keywords },
  { name: 'tags', weight: tags },
  { name: 'date', weight: date, pattern: '2006' },
];

/** For each post in turn, the titles of its related posts. */
export const relatedSites = [
  { related: { threshold: 80, indices: indices(100, 80, 10) }, lists: ',,,ba,ab,bdc,cfda,dfbge' },
  {
    related: { threshold: 90, includeNewer: true, indices: indices(100, 45, 30) },
    lists: 'e,fh,g,h,a,bh,c,dfb',
  },
  {
    related: { threshold: 60, includeNewer: true, indices: indices(-50, 70, 20) },
    lists: 'gd,hedf,f,fgbah,hb,hdgcb,hfda,fbged',
  },
];
