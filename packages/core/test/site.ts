import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from '@stampwork/core';
import { formatProblem } from '@stampwork/problems';
import { fromHtml } from 'hast-util-from-html';
import { selectAll } from 'hast-util-select';
import { toString as toText } from 'hast-util-to-string';
import { onTestFinished } from 'vitest';

/** A Markdown file with this frontmatter. */
export function markdown(fields, body = 'Text.') {
  const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n${body}\n`;
}

export function article(fields, body?) {
  return markdown({ status: 'published', ...fields }, body);
}

export function settings(fields = {}) {
  return JSON.stringify(
    { siteName: 'Example', siteUrl: 'https://example.org', ...fields },
    null,
    2,
  );
}

/** A folder that is removed when the test ends. */
export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'stampwork-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes files by path; `null` deletes one. */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    if (content === null) fs.rmSync(file, { recursive: true, force: true });
    else {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    }
  }
}

/** Every file below a folder, by path. Latin-1 keeps any bytes comparable, and text readable. */
export function readFiles(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).sort() : [];
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [
        name.replaceAll('\\', '/'),
        fs.readFileSync(path.join(folder, name), 'latin1'),
      ]),
  );
}

export function createSite(files) {
  const root = temporaryFolder();
  writeFiles(root, { 'site/site.json': settings(), ...files });
  return root;
}

export function buildSite(files, options = {}) {
  return buildAt(createSite(files), options);
}

/** Builds, and offers what is then on the disk. */
export async function buildAt(root, options = {}) {
  const result = await build({ root, ...options });
  const out = path.resolve(root, options.out ?? 'build');
  const text = (url) =>
    fs.readFileSync(path.join(out, decodeURIComponent(url).replace(/\/$/, '/index.html')), 'utf8');

  return {
    ...result,
    root,
    text,
    messages: result.problems.map(formatProblem),
    files: () => readFiles(out),
    page(url) {
      const tree = fromHtml(text(url));
      return {
        texts: (selector) => selectAll(selector, tree).map((node) => toText(node).trim()),
        values: (selector, property) =>
          selectAll(selector, tree).map((node) => node.properties[property]),
      };
    },
    /** Changes some files, and builds again. */
    rebuild(files = {}, again = options) {
      writeFiles(root, files);
      return buildAt(root, again);
    },
  };
}
