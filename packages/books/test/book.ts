import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { fromHtml } from 'hast-util-from-html';
import { select, selectAll } from 'hast-util-select';
import { toHtml } from 'hast-util-to-html';
import { toString as toText } from 'hast-util-to-string';
import sharp from 'sharp';
import { stampwork } from '../../cli/test/command.js';
import { article, createSite, temporaryFolder } from '../../core/test/site.js';

/** The articles of the series `Basics`, a day apart, from their bodies. */
export function basics(...bodies) {
  return Object.fromEntries(
    bodies.map((body, index) => [
      `content/part-${index + 1}.md`,
      article(
        { title: `Part ${index + 1}`, date: `2026-01-0${index + 1}`, series: 'Basics' },
        body,
      ),
    ]),
  );
}

/** Runs `stampwork book` on a site, or on a new one with these files. */
export async function runBook(site, name, ...args) {
  const root = typeof site === 'string' ? site : createSite(site);
  const file = path.join(temporaryFolder(), name);
  const result = await stampwork(root, 'book', ...args, '--out', file);
  return { ...result, root, file, bytes: fs.existsSync(file) ? fs.readFileSync(file) : undefined };
}

/** Makes an EPUB: of the series `Basics`, unless there are arguments. */
export async function makeEpub(site, ...args) {
  const result = await runBook(site, 'book.epub', ...(args.length ? args : ['--series', 'Basics']));
  if (!result.bytes) throw new Error(result.err);
  return { ...result, ...openEpub(result.bytes) };
}

export function openEpub(bytes) {
  const files = unzipSync(bytes);
  const text = (name) => Buffer.from(files[`EPUB/${name}`]).toString();
  return {
    files,
    text,
    images: Object.keys(files)
      .filter((name) => name.startsWith('EPUB/images/'))
      .map((name) => Buffer.from(files[name])),
    allText: () =>
      Object.values(files)
        .map((file) => Buffer.from(file).toString('latin1'))
        .join(''),
    page(name) {
      const tree = fromHtml(text(`${name}.xhtml`));
      return {
        texts: (selector) =>
          selectAll(selector, tree).map((node) => toText(node).replace(/\s+/g, ' ').trim()),
        values: (selector, property) =>
          selectAll(selector, tree).map((node) => node.properties[property]),
        /** What follows the chapter's header, without the space between elements. */
        body: () =>
          toHtml(select('.chapter', tree).children.slice(1))
            .replace(/<!---->|\n/g, '')
            .trim(),
      };
    },
  };
}

export function picture(width = 40, height = 20, background = 'teal') {
  return sharp({ create: { width, height, channels: 3, background } });
}
