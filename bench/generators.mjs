// Runs each generator in a site's folder, and measures it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.mjs';

const eleventyVersion = '3.1.8';

export const stampwork = [
  process.execPath,
  fileURLToPath(new URL('../dist/cli.js', import.meta.url)),
];

/** With no cache and no output. They are moved aside, as a disk is slow just after many deletions. */
export function cold(folder, command) {
  const aside = fs.mkdtempSync(`${folder}-old-`);
  for (const name of ['build', '.stampwork', 'public', 'resources', '_site']) {
    if (fs.existsSync(`${folder}/${name}`)) fs.renameSync(`${folder}/${name}`, `${aside}/${name}`);
  }
  return measure(folder, command);
}

export const runHugo = (folder) => cold(folder, ['hugo', '--quiet', '--buildFuture']);

export const runStampwork = (folder, ...flags) => cold(folder, [...stampwork, 'build', ...flags]);

/** Eleventy is installed beside the site, at its first use. */
export function runEleventy(folder) {
  const prefix = path.join(folder, '../tools');
  const command = `${prefix}/node_modules/.bin/eleventy`;
  if (!fs.existsSync(command)) {
    const name = `@11ty/eleventy@${eleventyVersion}`;
    execFileSync('npm', ['install', '--silent', '--prefix', prefix, name]);
  }
  return cold(folder, [command, '--quiet']);
}

/** Builds again, after a paragraph is added to a file. */
export function runAfterEdit(folder, file) {
  fs.appendFileSync(`${folder}/${file}`, '\nOne more paragraph.\n');
  return measure(folder, [...stampwork, 'build']);
}

/** Builds again with one more post, the newest, which is then taken away. */
export function runAfterNewPost(folder, tag) {
  const file = `${folder}/content/benchmark-post.md`;
  const fields = `title: A new post\ndate: ${new Date().toISOString()}\ntags: [${tag ?? ''}]`;
  const code = '```js\nconst answer = 42;\n```';
  fs.writeFileSync(file, `---\n${fields}\n---\nSome *words*.\n\n## A heading\n\n${code}\n`);
  try {
    return measure(folder, [...stampwork, 'build']);
  } finally {
    fs.rmSync(file);
  }
}
