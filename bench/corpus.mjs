#!/usr/bin/env node
// Writes the same seeded archive in the layout of one generator.
// Usage: corpus.mjs <stampwork|hugo|eleventy> <articles> <directory>
//
// Every layout asks for the same work: one page an article, a home page of 25 summaries,
// tag and series lists of 25 a page, a 25-item feed with full bodies, and a sitemap.
// Highlighting is off for all three. Articles average 4.5 KB, as a real technical blog's do.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { between, capital, random, times, word, words } from './random.mjs';

const [layout, count, root] = process.argv.slice(2);
if (!['stampwork', 'hugo', 'eleventy'].includes(layout) || !(count > 0) || !root) {
  console.error('usage: corpus.mjs <stampwork|hugo|eleventy> <articles> <directory>');
  process.exit(2);
}

function sentence(earlier) {
  const roll = random();
  let mark = '';
  if (roll < 0.1) mark = ` \`${word()}()\``;
  else if (roll < 0.15) mark = ` **${words(1, 3)}**`;
  else if (roll < 0.2) mark = ` _${words(1, 2)}_`;
  else if (roll < 0.24) mark = ` [${words(2, 3)}](https://example.org/${word()})`;
  else if (roll < 0.27 && earlier.length)
    mark = ` [${words(2, 3)}](${earlier[between(0, earlier.length - 1)]})`;
  return `${capital(words(4, 10))}${mark}, ${words(4, 12)}.`;
}

function body(title, earlier, hasImage) {
  const paragraph = () => times(between(3, 5), () => sentence(earlier)).join(' ');
  const blocks = [`# ${title}`, paragraph()];
  if (hasImage) blocks.push(`![${words(3, 5)}](assets/figure.svg "${words(3, 5)}")`);
  for (let section = between(3, 5); section > 0; section--) {
    blocks.push(`## ${capital(words(2, 5))}`, ...times(between(2, 3), paragraph));
    const roll = random();
    if (roll < 0.2)
      blocks.push(
        '```js\n' +
          times(8, (i) => `const ${word()}${i} = read("${word()}", ${i});`).join('\n') +
          '\n```',
      );
    else if (roll < 0.35) blocks.push(times(4, () => `- ${words(4, 9)}`).join('\n'));
    else if (roll < 0.4)
      blocks.push(
        [
          '| Name | Use |',
          '| --- | --- |',
          ...times(4, () => `| ${word()} | ${words(3, 6)} |`),
        ].join('\n'),
      );
    else if (roll < 0.45) blocks.push(`> ${sentence(earlier)}`);
  }
  return `${blocks.join('\n\n')}\n`;
}

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

cpSync(new URL(`sites/${layout}`, import.meta.url), root, { recursive: true });

const urls = [];
for (let i = 0; i < count; i++) {
  const date = new Date(Date.UTC(1990, 0, 1 + Math.floor(i / 10) * 3)).toISOString().slice(0, 10);
  const ordinal = (i % 10) + 1;
  const folder = `${date.replaceAll('-', '/')}/${String(ordinal).padStart(2, '0')}-post-${i}`;
  const title = `${capital(words(3, 6))} ${i}`;
  const tags = [...new Set(times(between(2, 4), () => `topic${Math.floor(random() ** 2 * 100)}`))];
  const hasImage = random() < 0.2;
  const fields = [
    `title: "${title}"`,
    `summary: "${capital(words(18, 28))}."`,
    `tags: [${tags.join(', ')}]`,
  ];
  if (random() < 0.5) fields.push(`series: series${between(0, 19)}`);
  fields.push(
    layout === 'stampwork'
      ? 'status: published'
      : `date: ${date}T00:${String(ordinal).padStart(2, '0')}:00Z`,
  );

  const name = layout === 'stampwork' ? 'article.md' : 'index.md';
  const base = layout === 'hugo' ? `content/content/${folder}` : `content/${folder}`;
  write(`${base}/${name}`, `---\n${fields.join('\n')}\n---\n${body(title, urls, hasImage)}`);
  if (hasImage)
    write(
      `${base}/assets/figure.svg`,
      `<svg xmlns="http://www.w3.org/2000/svg" width="${100 + (i % 50)}" height="50"/>\n`,
    );
  urls.push(`/content/${folder}/`);
}
