#!/usr/bin/env node
// Writes a seeded blog that is shaped like real ones, in the layout of one generator.
// Usage: blog-corpus.mjs <stampwork|hugo> <posts> <directory>
//
// Posts vary widely in length. They have highlighted code in several languages, raw HTML,
// footnotes, reference links, untidy white space and some Chinese. Stampwork builds them with its
// default theme and settings; Hugo with bare layouts, and with highlighting.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { between, capital, random, times, word, words } from './random.mjs';

const [layout, count, root] = process.argv.slice(2);
if (!['stampwork', 'hugo'].includes(layout) || !(count > 0) || !root) {
  console.error('usage: blog-corpus.mjs <stampwork|hugo> <posts> <directory>');
  process.exit(2);
}

const pick = (list) => list[between(0, list.length - 1)];
const chance = (share) => random() < share;
const remote = () => `https://example.com/${word()}/${word()}-${between(1, 999)}`;

/** Runs one of `[weight, make]`. */
function weighted(choices) {
  let roll = random() * choices.reduce((sum, [weight]) => sum + weight, 0);
  return choices.find(([weight]) => {
    roll -= weight;
    return roll < 0;
  })[1]();
}

const characters = [
  ...'的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可里后小么心多天而能好都然没日于起还发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长知',
];
const chinese = (low, high) => times(between(low, high), () => pick(characters)).join('');

const codeLines = {
  js: () => `const ${word()} = await ${word()}.read('${word()}', { size: ${between(1, 99)} });`,
  python: () => `${word()}_id = read("${word()}", size=${between(1, 99)})  # ${words(1, 4)}`,
  go: () => `if err := ${word()}.Read("${word()}", ${between(1, 99)}); err != nil { return err }`,
  csharp: () => `public static int ${capital(word())}(string name) => name.Length + 1;`,
  r: () => `${word()} <- c(${between(1, 9)}, mean(${word()}$size), "${word()}")`,
  bash: () => `grep -r "${word()}" $HOME/${word()} | sort > ${word()}.txt`,
  html: () => `<a class="${word()}" href="/${word()}/">${words(1, 3)}</a>`,
  css: () => `.${word()} > a { margin: ${between(1, 9)}px auto; color: #369; }`,
  yaml: () => `${word()}: [${word()}, ${between(1, 99)}]`,
  '': () => `> ${words(2, 8)}`,
};

function post(earlier) {
  const isChinese = chance(0.25);
  const languages = chance(0.4) ? times(2, () => pick(Object.keys(codeLines))) : [];
  const [hasHtml, hasNotes, isUntidy] = [chance(0.3), chance(0.15), chance(0.3)];
  const phrase = (low, high) => (isChinese ? chinese(low * 2, high * 2) : words(low, high));
  const definitions = [];

  function defined(reference, definition) {
    const label = definitions.length + 1;
    definitions.push(definition(label));
    return reference(label);
  }

  const mark = () =>
    weighted([
      [60, () => ''],
      [12, () => `\`${word()}()\``],
      [12, () => `[${phrase(1, 4)}](${remote()})`],
      [3, () => (earlier.length ? `[${phrase(1, 4)}](${pick(earlier)})` : '')],
      [3, () => `**${phrase(1, 3)}**`],
      [3, () => `*${phrase(1, 2)}*`],
      [3, () => `"${phrase(1, 3)}" & it's $${between(2, 99)}`],
      [
        2,
        () =>
          defined(
            (n) => `[${phrase(1, 3)}][${n}]`,
            (n) => `[${n}]: ${remote()}`,
          ),
      ],
      [
        hasNotes ? 5 : 0,
        () =>
          defined(
            (n) => `${word()}[^${n}]`,
            (n) => `[^${n}]: ${phrase(8, 30)}`,
          ),
      ],
      [hasHtml ? 3 : 0, () => `<a href="${remote()}" title="${word()}">${phrase(1, 3)}</a>`],
    ]);
  const sentence = () =>
    isChinese
      ? `${phrase(4, 9)}${mark()}，${phrase(4, 10)}。`
      : `${capital(phrase(4, 10))} ${mark()} ${phrase(4, 12)}.`;
  const paragraph = () =>
    times(between(1, 6), sentence).join(isUntidy ? pick([' ', ' \n', '  ', '\n']) : ' ');

  function code() {
    const language = pick(languages);
    const lines = times(2 + Math.floor(random() ** 2 * 24), codeLines[language]);
    return `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``;
  }

  const html = () =>
    pick([
      `<div class="${word()}">\n<img src="${remote()}.png" alt="${words(2, 4)}">\n</div>`,
      `<iframe src="${remote()}" title="${words(2, 4)}" width="560" height="315"></iframe>`,
      `<blockquote><p>${phrase(8, 30)}<br>${phrase(4, 9)}</p></blockquote>`,
      `<!-- ${words(2, 6)} -->`,
    ]);

  const block = () =>
    weighted([
      [60, paragraph],
      [8, () => `${pick(['##', '##', '###'])} ${capital(phrase(2, 5))}`],
      [6, () => times(between(2, 6), () => `- ${sentence()}`).join(pick(['\n', '\n\n']))],
      [
        2,
        () =>
          times(between(2, 5), (n) => `${n + 1}. ${sentence()}\n   - ${phrase(2, 6)}`).join('\n'),
      ],
      [4, () => `> ${sentence()}`],
      [4, () => `![${phrase(2, 5)}](${remote()}.png)`],
      [
        0.5,
        () => `| a | b |\n|---|--:|\n${times(5, (n) => `| ${phrase(1, 4)} | ${n} |`).join('\n')}`,
      ],
      [languages.length * 10, code],
      [hasHtml ? 8 : 0, html],
    ]);

  const blocks = times(4 + Math.floor(random() ** 3 * 70), block);
  const gap = () => (isUntidy ? pick(['\n\n', '\n\n\n', '\n  \n', ' \n\n']) : '\n\n');
  const body = [paragraph(), ...blocks, ...definitions].map((one) => one + gap()).join('');
  return { title: capital(phrase(3, 7)), body };
}

cpSync(new URL(`sites/${layout}-blog`, import.meta.url), root, { recursive: true });
if (layout === 'hugo') {
  cpSync(new URL('sites/hugo/layouts', import.meta.url), join(root, 'layouts'), {
    recursive: true,
  });
}
mkdirSync(join(root, 'content/posts'), { recursive: true });

const urls = [];
for (let index = 0; index < count; index++) {
  const date = new Date(Date.UTC(2006, 0, 1 + Math.floor((index * 7000) / count)));
  const tags = new Set(
    times(between(0, 5), () => `topic${Math.floor(random() ** 3 * count * 0.3)}`),
  );
  const { title, body } = post(urls);
  const fields = `title: "${title}"\ndate: ${date.toISOString()}\ntags: [${[...tags].join(', ')}]`;
  writeFileSync(join(root, `content/posts/post-${index}.md`), `---\n${fields}\n---\n\n${body}`);
  urls.push(`/posts/post-${index}/`);
}
