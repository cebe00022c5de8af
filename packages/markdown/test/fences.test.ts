import { expect, test } from 'vitest';
import { outline } from './both-parsers.js';

const fence = (info, rest = '') => outline(`\`\`\`${info}\nlet a\nlet b\n\`\`\`${rest}`);

test.each([
  'js title="app.js"',
  "js {1} title='app.js'",
  'js:app.js',
  'js filename=app.js',
  'js [app.js]',
  'js,linenos,name=app.js',
  '{.js title="app.js"}',
  'js {title="app.js" linenos=true}',
])('%s is a captioned listing', async (info) => {
  expect(await fence(info)).toMatch(
    /^<figure class="listing"><pre tabindex="0"><code class="language-js">.*token.*<figcaption>app\.js<\/figcaption><\/figure>$/s,
  );
});

test.each([
  ['rust,ignore', 'rust'],
  ['js:line-numbers', 'js'],
  ['{js}', 'js'],
  ['{js setup, echo=FALSE}', 'js'],
  ['{ .js }', 'js'],
])('%s is highlighted', async (info, language) => {
  expect(await fence(info)).toMatch(`<pre tabindex="0"><code class="language-${language}"><span`);
  expect(await fence(info)).not.toContain('figure');
});

test.each([
  'x{2}',
  '{2}',
  'x hl_lines="2 5"',
  'x {hl_lines=[2,"4-5"]}',
  'x,hl_lines=2 4-5,linenos',
])('%s marks a line', async (info) => {
  expect(await fence(info)).toContain('>let a\n<mark class="marked-line">let b\n</mark>');
});

test('a title joins a caption', async () => {
  expect(await fence('x:a.js', '\n@@Caption: B')).toMatch(/<figcaption>a\.js: B<\/figcaption>/);
});

test('a Mermaid diagram is plain text', async () => {
  expect(await outline('```mermaid\ngraph TD\nA --> B\n```')).toBe(
    '<pre tabindex="0"><code class="language-mermaid">graph TD\nA --> B\n</code></pre>',
  );
});
