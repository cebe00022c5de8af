import { createRenderer, plainHtml } from '@stampwork/markdown';
import { expect, test } from 'vitest';
import { settings, source } from './render.js';

const marks = [
  ...'$ $$ ` ** == [ ]( [[ ![ | \\ {# {{ {% ^ < <b <!x "'.split(' '),
  ...['\n$$', '\n\n', '\n|-|\n', '\n> [!tip] ', '\n# ', '\n[^1]: ', '\n\n[a]: ', '\n@@Caption: '],
  ...['\n<div>', '\n<table>', '<a href="', '<select>', '<svg>', '<title>', '</p>', '">'],
];

test.each(marks)('between %j and any other mark, a word is shown or reported', async (first) => {
  const renderer = createRenderer(settings);
  const silent = [];
  for (const second of marks) {
    const text = `Alpha ${first}bravo ${second}charlie`;
    const body = await renderer.render(source(text));
    // An attribute's value, such as a URL or an `alt`, reaches the reader too.
    const shown = plainHtml(body).replace(/<[^>]*>/g, (tag) => tag.match(/"[^"]*"/g) ?? '');
    const isWhole = ['Alpha', 'bravo', 'charlie'].every((word) => shown.includes(word));
    if (!isWhole && body.problems.length === 0) silent.push(text);
  }
  expect(silent).toEqual([]);
});
