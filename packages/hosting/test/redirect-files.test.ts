import fc from 'fast-check';
import { expect, test } from 'vitest';
import { redirectFiles } from '../src/redirect-files.js';

function rules(form, ...pairs) {
  return redirectFiles[form]
    .print(
      pairs.map(([from, to]) => ({ from, to })),
      [],
    )
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#') && !line.includes('nginx'));
}

test('each form has its file name', () => {
  expect(Object.values(redirectFiles).map(({ name }) => name)).toEqual([
    '_redirects',
    '.htaccess',
    'redirects.nginx.conf',
  ]);
});

test('an alias answers with and without its slash', () => {
  const pair = ['/v1.0/', '/caf%C3%A9/'];
  expect(rules('_redirects', pair)).toEqual(['/v1.0/ /caf%C3%A9/ 301', '/v1.0 /caf%C3%A9/ 301']);
  expect(rules('nginx', pair)).toEqual([
    'map $uri $stampwork_redirect {',
    'default "";',
    String.raw`"~^/v1\.0/\z" "/caf%C3%A9/";`,
    String.raw`"~^/v1\.0\z" "/caf%C3%A9/";`,
    '}',
  ]);
  expect(rules('htaccess', pair)).toEqual([
    '<IfModule mod_rewrite.c>',
    'RewriteEngine On',
    String.raw`RewriteCond %{REQUEST_URI} ^/v1\.0/\z`,
    String.raw`RewriteRule ^ /caf\%C3\%A9/ [R=301,NE,L]`,
    String.raw`RewriteCond %{REQUEST_URI} ^/v1\.0\z`,
    String.raw`RewriteRule ^ /caf\%C3\%A9/ [R=301,NE,L]`,
    '</IfModule>',
  ]);
});

test('a path has one rule, however it is spelled, and its own alias comes first', () => {
  expect(rules('_redirects', ['/a', '/x/'], ['/%61', '/y/'], ['/a/', '/z/'])).toEqual([
    '/a /x/ 301',
    '/a/ /z/ 301',
  ]);
});

test('no rule leads to itself or to another host', () => {
  expect(rules('_redirects', ['/a', '/a/'], ['/b/', '/b/'], ['/', '//c.test/'])).toEqual([
    '/ /c.test/ 301',
    '/a /a/ 301',
    '/b /b/ 301',
  ]);
});

test('splats and placeholders are encoded', () => {
  expect(rules('_redirects', ['/*', '/:splat'])[0]).toBe('/%2A /%3Asplat 301');
});

test('a rule too long for the server becomes a comment', () => {
  const text = redirectFiles.nginx.print([{ from: `/${'a'.repeat(5000)}`, to: '/new/' }], []);
  expect(text).toContain('# Left out, as too long');
  expect(text).not.toContain('/new/');
});

test('no text adds a rule or a wildcard', () => {
  const unit = fc.constantFrom(...' \t\r\n"\';$*:#\\{}()[]|^?.%é😀a', '\ud800', '%0A', '%22');
  const path = fc.string({ unit }).map((text) => `/${text}x`);
  const pattern = String.raw`\^([\w/-]|\\\.|\\x[\dA-F]{2})+\\z`;
  const target = String.raw`/[\w/.%'()]+`;
  const shapes = {
    _redirects: `^(${target} ${target} 301\n){2}$`,
    nginx: `^map .+\ndefault "";\n("~${pattern}" "${target}";\n){2}}\n$`,
    htaccess: String.raw`^.+\n.+\n(RewriteCond \S+ ${pattern}\nRewriteRule \^ /([\w/.'()]|\\%)+ \S+\n){2}.+\n$`,
  };
  fc.assert(
    fc.property(path, path, (from, to) => {
      for (const [form, shape] of Object.entries(shapes)) {
        expect(`${rules(form, [from, `/to${to}`]).join('\n')}\n`).toMatch(new RegExp(shape));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
