import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { article, markdown, settings } from '../../core/test/site.js';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** The files of the repository's own site, to be built somewhere else. */
export function ownSite(changes = {}) {
  const files = {};
  for (const folder of ['content', 'site']) {
    for (const name of fs.readdirSync(path.join(repository, folder), { recursive: true })) {
      const file = path.join(repository, folder, name);
      if (fs.statSync(file).isFile()) files[`${folder}/${name}`] = fs.readFileSync(file);
    }
  }
  const own = JSON.parse(files['site/site.json']);
  return { ...files, 'site/site.json': JSON.stringify({ ...own, ...changes }) };
}

export const themes = ['default', 'mosaic'];

/** The same files, with that theme in their settings. */
export function withTheme(theme, files) {
  if (theme === 'default') return files;
  const own = JSON.parse(files['site/site.json'] ?? settings());
  return { ...files, 'site/site.json': JSON.stringify({ ...own, theme }) };
}

/** A picture in one colour, or a transparent one. */
export function picture(fill = 'none') {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><path d="M0 0h900v600H0z" fill="${fill}"/></svg>`;
}

const arabicWords = {
  '# entry|# entries': 'لا صفحات|صفحة واحدة|صفحتان|# صفحات|# صفحة|# صفحة',
  'MMM d': 'd MMM',
  'All articles': 'كل المقالات',
  Archive: 'الأرشيف',
  Contents: 'المحتويات',
  'Entries:': 'عدد الصفحات:',
  Feed: 'الخلاصة',
  'Feed of this list': 'خلاصة هذه القائمة',
  'Linked from': 'صفحات تشير إلى هنا',
  'min read': 'د للقراءة',
  Newer: 'الأحدث',
  Next: 'التالي',
  'Next in this series': 'التالي في السلسلة',
  Older: 'الأقدم',
  Previous: 'السابق',
  'Previous in this series': 'السابق في السلسلة',
  Related: 'ذات صلة',
  'Results: {count}': 'النتائج: {count}',
  Search: 'بحث',
  Series: 'السلاسل',
  'Series:': 'السلسلة:',
  'Skip to content': 'انتقل إلى المحتوى',
  Tags: 'الوسوم',
  'Tags:': 'الوسوم:',
};

const arabicBody = `يحتاج الشاي الجيد إلى ماء نقي وقليل من الصبر.[^1] ابدأ بقراءة [[الماء]].

## المقادير

- [x] ماء ساخن
- [ ] أوراق النعناع

| النوع | الدقائق |
| --- | --- |
| أخضر | 2 |
| أسود | 4 |

## الطريقة

> [!TIP] نصيحة
> سخّن الإبريق أولًا، ثم استدعِ \`brew()\`.

> الشاي لا يحب العجلة.

\`\`\`js {2}
const minutes = 2;
brew('green', minutes);
\`\`\`

[^1]: ثلاث دقائق تكفي غالبًا.`;

/** English and Arabic, with sections three deep, lists of several pages and a withdrawn page. */
export function twoLanguages(changes = {}) {
  const tea = { series: 'Brewing', tags: ['tea'] };
  const shay = { series: 'التحضير', tags: ['شاي'] };
  return {
    'site/site.json': settings({
      siteName: 'Tea Notes',
      search: true,
      pageSize: 2,
      languages: { en: {}, ar: { siteName: 'دفتر الشاي', words: arabicWords } },
      ...changes,
    }),
    'site/urls.json': JSON.stringify({
      version: 1,
      urls: { '/gone/': { kind: 'page', retired: true } },
    }),
    'content/2025/12/30/01-water/article.md': article({ title: 'Water', ...tea }),
    'content/2025/12/30/01-water/article.ar.md': article(
      { title: 'الماء', summary: 'كل كوب يبدأ من هنا.', ...shay },
      'استعمل ماءً باردًا.',
    ),
    'content/2026/01/05/01-leaves/article.md': article(
      { title: 'Leaves', summary: 'How *long* to wait.', aliases: ['/leaves/'], ...tea },
      'Begin with [[Water]].\n\n## Green\n\nTwo minutes.\n\n### Sencha\n\nOne.\n\n## Black\n\nFour.',
    ),
    'content/2026/01/05/01-leaves/article.ar.md': article(
      { title: 'كيف تحضّر كوبًا من الشاي', summary: 'المقادير والطريقة، خطوة بخطوة.', ...shay },
      arabicBody,
    ),
    'content/2026/02/01/01-cups/article.md': article({ title: 'Cups', ...tea }),
    'content/2026/02/01/01-cups/article.ar.md': article(
      { title: 'الأكواب', ...shay },
      'زجاج رقيق.',
    ),
    'content/kinds/_index.md': markdown({ title: 'Kinds' }, 'One plant gives them all.'),
    'content/kinds/_index.ar.md': markdown({ title: 'الأنواع' }, 'كلها من نبتة واحدة.'),
    'content/kinds/green/_index.md': markdown({ title: 'Green', summary: 'Barely oxidised.' }),
    'content/kinds/green/_index.ar.md': markdown({ title: 'الأخضر' }, 'خفيف الطعم.'),
    'content/kinds/green/japan/_index.md': markdown({ title: 'Japan' }),
    'content/kinds/green/japan/_index.ar.md': markdown({ title: 'اليابان' }, 'يُعالج بالبخار.'),
    'content/kinds/green/japan/matcha.md': markdown({ title: 'Matcha' }, 'A powder.'),
    'content/kinds/green/japan/matcha.ar.md': markdown({ title: 'ماتشا' }, 'مسحوق ناعم.'),
    'content/kinds/green/japan/sencha.md': markdown({ title: 'Sencha' }, 'A rolled leaf.'),
  };
}
