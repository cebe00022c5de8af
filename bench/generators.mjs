// The three generators, each with the same archive in its own layout.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const eleventyVersion = '3.1.8';

export const stampwork = [process.execPath, here('../dist/cli.js')];

/** The first article, which every corpus has. */
export const article = 'content/1990/01/01/01-post-0';

const linkedLists = ['related', 'backlinks']
  .map(
    (query) =>
      `<nav data-omit-empty><template data-query="${query}" data-view="link"></template></nav>`,
  )
  .join('');

/** Other sites over Stampwork's content. Each gets a copy of `site/` to change. */
const variants = {
  themed(site) {
    fs.rmSync(`${site}/templates`, { recursive: true });
    fs.writeFileSync(
      `${site}/site.json`,
      '{ "siteName": "Benchmark", "siteUrl": "https://example.org" }',
    );
  },
  related(site) {
    const file = `${site}/templates/article.html`;
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace('</main>', `${linkedLists}</main>`),
    );
  },
};

export function createGenerators(work) {
  function corpus(layout, size) {
    const folder = path.join(work, `${layout}-${size}`);
    if (!fs.existsSync(folder))
      execFileSync(process.execPath, [here('corpus.mjs'), layout, size, folder]);
    return folder;
  }

  function variant(name, size) {
    const folder = path.join(work, `${name}-${size}`);
    if (!fs.existsSync(folder)) {
      const plain = corpus('stampwork', size);
      fs.cpSync(`${plain}/site`, `${folder}/site`, { recursive: true });
      fs.symlinkSync(`${plain}/content`, `${folder}/content`);
      variants[name](`${folder}/site`);
    }
    return folder;
  }

  function eleventy() {
    const prefix = path.join(work, 'tools');
    const command = `${prefix}/node_modules/.bin/eleventy`;
    const install = [
      'install',
      '--silent',
      '--prefix',
      prefix,
      `@11ty/eleventy@${eleventyVersion}`,
    ];
    if (!fs.existsSync(command)) execFileSync('npm', install);
    return command;
  }

  /** With no cache and no output. They are moved aside, as a disk is slow just after many deletions. */
  function cold(folder, command) {
    const aside = fs.mkdtempSync(path.join(work, 'old-'));
    for (const name of ['build', '.stampwork', 'public', 'resources', '_site']) {
      if (fs.existsSync(`${folder}/${name}`))
        fs.renameSync(`${folder}/${name}`, `${aside}/${name}`);
    }
    return measure(folder, command);
  }

  return {
    corpus,
    hugo: (size) => cold(corpus('hugo', size), ['hugo', '--quiet']),
    eleventy: (size) => cold(corpus('eleventy', size), [eleventy(), '--quiet']),
    stampwork: (size) => cold(corpus('stampwork', size), [...stampwork, 'build']),
    variant: (name, size, ...flags) => cold(variant(name, size), [...stampwork, 'build', ...flags]),
    /** Builds again, after one paragraph is added to one article. */
    edited(size) {
      const folder = corpus('stampwork', size);
      fs.appendFileSync(`${folder}/${article}/article.md`, '\nOne more paragraph.\n');
      return measure(folder, [...stampwork, 'build']);
    },
  };
}
