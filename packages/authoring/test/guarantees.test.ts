import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { stampwork } from '../../cli/test/command.js';
import {
  buildAt,
  createSite,
  markdown,
  readFiles,
  settings,
  writeFiles,
} from '../../core/test/site.js';
import { locatedPhoto } from '../../images/test/media.js';

const draft = (body) => markdown({ draft: true }, body);
const content = (root) => readFiles(`${root}/content`);
const published = async (root) => Object.values((await buildAt(root)).files()).join('\n');

async function succeed(root, ...args) {
  const { code, err } = await stampwork(root, ...args);
  expect(code, err).toBe(0);
}

async function expectRefusal(root, args, text) {
  const before = readFiles(root);
  expect(await stampwork(root, ...args)).toMatchObject({
    code: 1,
    err: expect.stringContaining(text),
  });
  expect(readFiles(root)).toEqual(before);
}

describe('no file is replaced', () => {
  test.each([
    ['about.md', 'about/index.md', '/about/'],
    ['My Post.md', 'my-post.md', '/my-post/'],
  ])('%s moves, and %s stays', async (file, twin, url) => {
    const root = createSite({
      [`content/${file}`]: 'Public.\n',
      [`content/${twin}`]: draft('Secret.'),
      'content/c.md': `[a](<${file}>)`,
    });
    await succeed(root, 'mv', `content/${file}`, 'content/me.md');
    expect(content(root)).toEqual({
      'me.md': `---\naliases: [${url}]\n---\nPublic.\n`,
      [twin]: draft('Secret.'),
      'c.md': '[a](<me.md>)',
    });
  });

  test('of two translations with one path, only that of the named file moves', async () => {
    const root = createSite({
      'site/site.json': settings({ languages: { en: {}, de: {} } }),
      'content/about.md': 'A',
      'content/about/index.md': draft('B'),
      'content/about/index.de.md': draft('C'),
    });
    await succeed(root, 'mv', 'content/about.md', 'content/me.md');
    expect(Object.keys(content(root))).toEqual(['about/index.de.md', 'about/index.md', 'me.md']);
  });

  test('a page moves without the folder of the same name', async () => {
    const root = createSite({ 'content/guide.md': 'G', 'content/guide/a.md': 'A' });
    await succeed(root, 'mv', 'content/guide.md', 'content/intro.md');
    expect(Object.keys(content(root))).toEqual(['guide/a.md', 'intro.md']);
  });

  test("a bundle's own `article.md` keeps it out of the dated folders", () =>
    expectRefusal(
      createSite({ 'content/post/index.md': 'P', 'content/post/article.md': 'Notes.' }),
      ['mv', 'content/post', 'content/2026/01/02/01-post'],
      'would both become `content/2026/01/02/01-post/article.md`',
    ));

  test('a link that leads nowhere is in the way too', async () => {
    const root = createSite({ 'content/a.md': 'A' });
    fs.symlinkSync('nowhere', `${root}/content/b.md`);
    expect((await stampwork(root, 'mv', 'a.md', 'b.md')).err).toContain('exists already');
    expect(fs.readlinkSync(`${root}/content/b.md`)).toBe('nowhere');
  });
});

describe('what is public stays as it is', () => {
  const post = {
    'content/post/index.md': draft('Secret.'),
    'content/post/article-notes.md': 'Secret notes.',
  };

  test('the notes of a bundle go along with it', async () => {
    const root = createSite(post);
    await succeed(root, 'mv', 'content/post', 'content/renamed.md');
    expect(Object.keys(content(root))).toEqual(['renamed/article-notes.md', 'renamed/index.md']);
    expect(await published(root)).not.toContain('Secret');
  });

  test.each([
    [
      'notes would become pages',
      post,
      ['mv', 'post', 'content/x/_index.md'],
      'article-notes.md:1:1: error: This is private, and would be published.',
    ],
    [
      'a page would be hidden',
      { 'content/a.md': 'A' },
      ['mv', 'a.md', 'content/_drafts/a.md'],
      'This is published, and would be private.',
    ],
    [
      'a dead link would find a private file',
      { 'content/a.md': '[x](x.pdf)', 'content/box/x.pdf': 'Secret.' },
      ['mv', 'a.md', 'content/box'],
      'content/box/x.pdf:1:1: error: This is private',
    ],
    [
      'a cascade would miss its target',
      {
        'content/a/_index.md':
          '---\ncascade:\n  target: {path: /a/b}\n  published: 2099-01-01\n---\n',
        'content/a/b.md': 'B',
      },
      ['mv', 'content/a', 'content/c'],
      'This is published from 2099-01-01',
    ],
    [
      'a cascade would reach a page that stays',
      {
        'site/archetypes/default.md': markdown({ cascade: { keepLocation: true } }),
        'content/b/c.md': 'C',
      },
      ['new', 'B', '--path', 'b/_index.md'],
      'would be published with the GPS positions of its files',
    ],
    [
      'a new page would hide a folder',
      { 'content/guide/a.md': 'A' },
      ['new', 'G', '--path', 'guide/index.md'],
      'content/guide/a.md:1:1: error: This is published',
    ],
  ])('refused if %s', (_, files, args, text) => expectRefusal(createSite(files), args, text));

  test.each([
    ['_drafts', {}, 'status: draft'],
    ['ideas', { publish: false }, 'status: draft'],
    ['ideas', { build: { render: 'never' } }, 'status: draft'],
    ['ideas', { publishAt: '2099-01-01' }, 'publishAt: 2099-01-01'],
    ['ideas', { expiryDate: '2021-01-01' }, 'expiryDate: 2021-01-01'],
  ])('a page that leaves %s with the cascade %j stays withheld', async (folder, cascade, line) => {
    const root = createSite({
      [`content/${folder}/_index.md`]: markdown({ cascade }),
      [`content/${folder}/a.md`]: 'Secret.',
    });
    await succeed(root, 'mv', `content/${folder}/a.md`, 'content/a.md');
    expect(content(root)['a.md'].toLowerCase()).toContain(line.toLowerCase());
    expect(await published(root)).not.toContain('Secret');
  });

  const noComments = markdown({ cascade: { markdown: { comments: false } } });

  test.each([
    ['a page', 'Tea %%secret%%', 'content/a.md', 'content/open', 'show text that it now hides'],
    ['a page', markdown({ subtitle: 'A %%b%%' }), 'content/a.md', 'content/open', 'such as `b`'],
    ['a draft', draft('%%secret%%'), 'content/a.md', 'content/open', 'show text that it now hides'],
    ['a page', 'Tea %%shown%%', 'content/open/a.md', 'content/a.md', 'hide text that it now shows'],
  ])('%s with %j does not move from %s to %s', (_, text, from, to, message) =>
    expectRefusal(
      createSite({ 'content/open/_index.md': noComments, [from]: text }),
      ['mv', from, to, '--dry-run'],
      message,
    ),
  );

  test("a page does not move to where a site's plugin would show more of it", () =>
    expectRefusal(
      createSite({
        'site/plugins.mjs': `export default { remarkPlugins: [() => (tree, file) => {
          if (!file.data.matter.answers) tree.children.pop();
        }] };`,
        'content/solved/_index.md': markdown({ cascade: { answers: true } }),
        'content/a.md': 'A riddle.\n\nTeapot.',
      }),
      ['mv', 'a.md', 'content/solved'],
      'such as `Teapot`, as another `cascade` would give it `answers`.',
    ));

  test('a page takes on the values of a cascade that change none of its words', async () => {
    const cascade = { subtitle: 'Tea', markdown: { comments: false, smartQuotes: true } };
    const root = createSite({
      'content/open/_index.md': markdown({ cascade }),
      'content/a.md': 'Tea, "properly".',
    });
    await succeed(root, 'mv', 'a.md', 'content/open');
    expect(await published(root)).toContain('\xe2\x80\x9cproperly');
  });

  test('a photo that moves below `keepLocation` still loses its position', async () => {
    const root = createSite({
      'content/maps/_index.md': markdown({ cascade: { keepLocation: true } }),
      'content/a/index.md': 'A',
      'content/a/a.jpg': locatedPhoto,
    });
    const photo = (await buildAt(root)).files()['a/a.jpg'];
    await succeed(root, 'mv', 'content/a', 'content/maps');
    expect(content(root)['maps/a/index.md']).toContain('keepLocation: false');
    expect((await buildAt(root)).files()['maps/a/a.jpg']).toBe(photo);
  });

  test('comments in fields stay in the file, and out of the site', async () => {
    const fields = {
      title: 'Tea %%Secret 1%%',
      summary: '[B](b.md) %%Secret 2%%',
      tags: ['a %%Secret 3%%', 'b %%Secret 4%%'],
      aliases: ['/old/%%Secret 5%%'],
    };
    const root = createSite({
      'content/a.md': markdown(fields),
      'content/b.md': 'B',
      'content/r/_pages.csv': 'title,summary\nR,[B](../b.md) %%Secret 6%%\n',
    });
    await succeed(root, 'edit', 'content/a.md', '--title', 'Rye', '--tags', 'a,c');
    await succeed(root, 'mv', 'content/b.md', 'content/d.md');
    await succeed(root, 'mv', 'content/a.md', 'content/e.md');
    const text = content(root)['e.md'] + content(root)['r/_pages.csv'];
    expect(text.match(/(?<=%%Secret )\d(?=%%)/g)).toEqual(['1', '2', '3', '4', '5', '6']);
    expect(text).toContain('[B](../d.md)');
    expect(await published(root)).not.toMatch(/secret/i);
  });

  test('a file that only a comment names stays private', async () => {
    const root = createSite({
      'content/post/index.md': 'P',
      'content/post/x.pdf': 'Secret.',
      'content/b.md': 'B %% [x](post/x.pdf) %%',
    });
    await succeed(root, 'mv', 'post', 'content/other');
    expect(content(root)['b.md']).toBe('B %% [x](other/x.pdf) %%');
    expect(await published(root)).not.toContain('Secret');
  });

  test('a change that a symbolic link would carry further is taken back', async () => {
    const root = createSite({ 'content/a.md': draft('A'), 'notes/n.md': 'N' });
    fs.symlinkSync('a.md', `${root}/content/b.md`);
    fs.symlinkSync('../notes/n.md', `${root}/content/n.md`);
    await expectRefusal(root, ['edit', 'a.md', '--status', 'published'], 'taken back');
    await expectRefusal(root, ['mv', 'n.md', 'content/deep/n.md'], 'taken back');
  });
});

describe('a save made meanwhile survives', () => {
  /** Saves `files` just as the command writes for the `nth` time. */
  function saveDuringWrite(root, files, nth = 1) {
    const { writeFileSync } = fs;
    let writes = 0;
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((...args) => {
      writeFileSync(...args);
      if (++writes === nth) writeFiles(root, files);
    });
    onTestFinished(() => spy.mockRestore());
  }

  const files = { 'content/a.md': 'A', 'content/b.md': '[a](a.md)' };
  test.each([
    [['mv', 'a.md', 'c.md'], 'content/a.md', 1],
    [['mv', 'a.md', 'c.md'], 'content/b.md', 1],
    [['mv', 'a.md', 'c.md'], 'content/b.md', 2],
    [['mv', 'a.md', 'c.md'], 'content/c.md', 2],
    [['edit', 'a.md', '--title', 'T'], 'content/a.md', 1],
    [['new', 'C', '--path', 'c.md'], 'content/c.md', 1],
    [['urls', 'record'], 'site/urls.json', 1],
  ])('%j, while %s is saved at write %i', async (args, file, nth) => {
    const root = createSite(files);
    const before = readFiles(root);
    saveDuringWrite(root, { [file]: 'Saved.' }, nth);
    expect((await stampwork(root, ...args)).code).toBe(1);
    expect(readFiles(root)).toEqual({ ...before, [file]: 'Saved.' });
  });

  test('taking a step back does not replace one either', async () => {
    const root = createSite(files);
    saveDuringWrite(root, { 'content/a.md': 'Saved A.', 'content/b.md': 'Saved B.' }, 2);
    expect((await stampwork(root, 'mv', 'a.md', 'c.md')).err).toContain('[partly-done]');
    expect(content(root)).toEqual({ 'a.md': 'Saved A.', 'b.md': 'Saved B.' });
  });
});

describe('edit --status published', () => {
  test.each([
    ['published: false', 'published: true'],
    ['publish: false', 'publish: true'],
    ['Draft: yes\nheadless: true', 'Draft: false\nheadless: false'],
    ['build: {render: never, list: never}', 'build: {render: always, list: always}'],
    ['_build:\n  render: false # why', '_build:\n  render: always # why'],
    ['x: 1\nexpiryDate: 2021-01-01', 'x: 1'],
    ['expiryDate: 2099-01-01', 'expiryDate: 2099-01-01'],
  ])('%j', async (from, to) => {
    const root = createSite({ 'content/a.md': `---\n${from}\n---\nNow public.` });
    await succeed(root, 'edit', 'a.md', '--status', 'published');
    expect(content(root)['a.md']).toBe(`---\n${to}\nstatus: published\n---\nNow public.`);
    expect((await buildAt(root)).text('/a/')).toContain('Now public.');
  });

  test.each([
    '+++\nexpiryDate = 2021-01-01\n[build]\nrender = "never"\n+++\n',
    '+++\nbuild.render = "never"\n+++\n',
    '{\n  "headless": true,\n  "expiryDate": "2021-01-01"\n}\n',
  ])('%j', async (matter) => {
    const root = createSite({ 'content/a.md': `${matter}Now public.` });
    await succeed(root, 'edit', 'a.md', '--status', 'published');
    expect((await buildAt(root)).text('/a/')).toContain('Now public.');
  });

  test.each(['publishAt', 'pubdate', 'published'])(
    'a future %s stays, and is pointed out',
    async (key) => {
      const root = createSite({
        'content/a.md': markdown({ draft: true, [key]: '2099-01-01' }, 'Secret.'),
      });
      expect((await stampwork(root, 'edit', 'a.md', '--status', 'published')).err).toContain(
        'Withheld until 2099-01-01',
      );
      expect(await published(root)).not.toContain('Secret');
    },
  );

  test.each([
    ['_drafts', {}, 'Move it out of `_drafts`'],
    ['old', { expiryDate: '2021-01-01' }, 'Change the `cascade` in `content/old/_index.md`'],
  ])('in %s with the cascade %j, it says what is in the way', (folder, cascade, text) =>
    expectRefusal(
      createSite({
        [`content/${folder}/_index.md`]: markdown({ cascade }),
        [`content/${folder}/a.md`]: 'A',
      }),
      ['edit', `${folder}/a.md`, '--status', 'published'],
      text,
    ),
  );
});

test('a recorded URL that an edit ends is pointed out', async () => {
  const root = createSite({ 'content/a.md': markdown({ date: '2026-01-01', tags: ['tea'] }) });
  await succeed(root, 'urls', 'record');
  expect((await stampwork(root, 'edit', 'a.md', '--tags', '')).err).toContain(
    'stampwork urls retire /tags/tea/feed.xml',
  );
  expect((await stampwork(root, 'edit', 'a.md', '--status', 'archived')).err).toBe('');
});
