import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { markdown, settings, temporaryFolder } from '../../../core/test/site.js';
import { basics, makeEpub, picture } from '../book.js';
import { awkwardPieces, formulas, siteWithText, untidyHtml } from '../untidy.js';

/** What EPUBCheck finds wrong. Debian installs its jar as the command, which only Java can run. */
function epubcheck(file) {
  const jar = process.env.EPUBCHECK_JAR ?? '/usr/bin/epubcheck';
  const args = ['-XX:TieredStopAtLevel=1', '-jar', jar, file, '--quiet', '--failonwarnings'];
  const { status, stdout, stderr, error } = spawnSync('java', args, { encoding: 'utf8' });
  if (error) throw error;
  return status === 0 ? '' : stdout + stderr;
}

test("the repository's own site makes valid books", async () => {
  const root = temporaryFolder();
  for (const name of ['content', 'site']) {
    const from = fileURLToPath(new URL(`../../../../${name}`, import.meta.url));
    fs.cpSync(from, path.join(root, name), { recursive: true });
  }
  expect(epubcheck((await makeEpub(root, 'all-published-posts')).file)).toBe('');
  expect(epubcheck((await makeEpub(root, '--section', 'guide')).file)).toBe('');
});

test('so do untidy HTML, formulas, all kinds of image, and a language that reads leftwards', async () => {
  const cover = path.join(temporaryFolder(), 'cover.webp');
  await picture().toFile(cover);
  const book = await makeEpub(
    {
      ...basics(
        untidyHtml,
        `${formulas}\n\nA<br style="page-break-before: always">B <p style="break-after: page">C</p>`,
        '![a](a.webp) ![b](b.tiff) ![c](c.png) ![d](d.svg)[^1]\n\n[^1]: - {{Term|tea}}',
      ),
      'content/part-4.md': markdown(
        { title: '', date: '2026-02-01', series: 'Basics', lang: 'en' },
        '[x](part-1.md#g)',
      ),
      'content/a.webp': await picture().webp().toBuffer(),
      'content/b.tiff': await picture().tiff().toBuffer(),
      'content/c.png': await picture(9, 9).jpeg().toBuffer(),
      'content/d.svg': `<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:editor="urn:editor" editor:zoom="2" viewBox="0 0 9 9">
        <editor:view/><circle id="1" r="4"/></svg>`,
      'site/glossary.yaml': 'tea: "A drink.[^1]\\n\\n[^1]: Hot."',
      'site/site.json': settings({ language: 'ar' }),
    },
    ...['--series', 'Basics', '--cover', cover],
  );
  expect(epubcheck(book.file)).toBe('');
});

test('so does text that means something in XML, in bodies, titles and metadata', async () => {
  const site = siteWithText(`a[b[0]]>1 ${awkwardPieces.join('')}`);
  expect(epubcheck((await makeEpub(site, 'all-published-posts')).file)).toBe('');
});
