import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { redirectFiles } from '../../src/redirect-files.js';

const awkward = [
  'two words',
  'say "so"',
  "it's",
  'a\nb',
  'x"; default "y',
  '$uri',
  '*',
  ':splat',
  'c#',
  'why?',
  'back\\slash\\',
  '(a|b).+[c]{2}^',
  '100%',
  'café',
  '日本語',
  'long'.repeat(200),
].map((name) => ({
  name: name.slice(0, 20),
  from: `/blog/${encodeURIComponent(name)}/`,
  to: `/blog/new/${encodeURIComponent(name).replace('*', '%2A')}/`,
}));

const redirects = [
  ...awkward,
  { from: '/blog/v1.0/', to: '/blog/one/' },
  { from: '/blog/v1.0', to: '/blog/one/' },
  { from: '/blog/Post/', to: '/blog/post/' },
  { from: '/blog/POST/', to: '/blog/loud/' },
  { from: `/blog/${'%C3%A9'.repeat(1000)}/`, to: '/blog/too-long/' },
  ...Array.from({ length: 2000 }, (_, n) => ({ from: `/blog/n/${n}/`, to: `/blog/m/${n}/` })),
];

const folder = mkdtempSync(join(tmpdir(), 'stampwork-nginx-'));
let nginx: ReturnType<typeof spawn>;
let origin = '';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function ask(path) {
  const response = await fetch(origin + path, { method: 'HEAD', redirect: 'manual' });
  return [response.status, response.headers.get('location')];
}

beforeAll(async () => {
  const port = await freePort();
  const map = redirectFiles.nginx.print(redirects, []);
  // The server is set up with the very line that the file's comment gives.
  const [advice] = map.match(/if \(.+/);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  writeFileSync(join(folder, redirectFiles.nginx.name), map);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      include ${redirectFiles.nginx.name};
      server { listen 127.0.0.1:${port}; absolute_redirect off; ${advice} return 404; }
    }`,
  );
  nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    env: { PATH: `${process.env.PATH}${delimiter}/usr/sbin` },
    stdio: 'inherit',
  });
  await once(nginx, 'spawn');
  origin = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => ask('/'), { timeout: 20_000 });
});

afterAll(async () => {
  if (nginx?.kill()) await once(nginx, 'exit');
  rmSync(folder, { recursive: true });
});

test.each(awkward)('$name answers 301, with and without its slash', async ({ from, to }) => {
  expect(await ask(from)).toEqual([301, to]);
  expect(await ask(from.slice(0, -1))).toEqual([301, to]);
});

test('the query string is kept', async () => {
  expect(await ask('/blog/n/1999?a=1')).toEqual([301, '/blog/m/1999/?a=1']);
});

test.each(['/redirects.nginx.conf', '/blog//%72edirects.NGINX.conf?a'])(
  'the file does not serve itself at %s',
  async (path) => {
    expect(await ask(path)).toEqual([301, expect.stringMatching(/^\/(\?a)?$/)]);
  },
);

test('letter case tells aliases apart', async () => {
  expect(await ask('/blog/Post/')).toEqual([301, '/blog/post/']);
  expect(await ask('/blog/POST/')).toEqual([301, '/blog/loud/']);
});

test.each([
  '/',
  '/blog/other/',
  '/blog/post/',
  '/blog/v1x0/',
  '/blog/v1.0/more',
  '/blog/v1.0/%0A',
  '/x/blog/v1.0/',
])('%s is left alone', async (path) => {
  expect(await ask(path)).toEqual([404, null]);
});
