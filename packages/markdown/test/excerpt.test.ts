import { expect, test } from 'vitest';
import { render } from './render.js';

const excerpt = async (markdown) => (await render(markdown)).excerpt;

test.each([
  ['# Title\n\nOne *two*\n`three`.[^1]\n\nFour\n\n[^1]: Note', 'One two three.'],
  ['![A](a.png)\n\n[![B](b.svg)](/b) [Home](/)\n\n> Quote\n\n    code\n\nProse', 'Prose'],
  ['> [!NOTE]\n> Old\n\n$$x$$\n\n{{ page.title }}\n\nProse', 'Prose'],
  ['<div><style>a{}</style>Prose<p>More</p></div>', 'Prose'],
  ['> Only a quote', 'Only a quote'],
  ['Take x[[1]] and $\\frac{a+1}{2}$', 'Take x[[1]] and (a+1)/2'],
  ['# Title\n\nOne\n\n- Two\n\n<!--more-->\n\nThree', 'One Two'],
  ['One <!-- more --> two', 'One'],
  ['<!--more-->\n\nOne\n\nTwo', 'One'],
  ['One\n\nTwo `<!--more-->` <!-- note -->', 'One'],
  ['# Title', ''],
  ['The fair is on ~~Friday~~ Sunday.', 'The fair is on Sunday.'],
  ['~~Cancelled.~~\n\n<s>Off.</s> <span hidden>No.</span> <ins>On.</ins>', 'On.'],
  ['<div style="display: none">No</div>\n\nYes', 'Yes'],
  [
    'x<sup>2</sup>, 10<sup>-3</sup>, 2<sup>n+1</sup>, the 4<sup>th</sup>',
    'x², 10⁻³, 2^(n+1), the 4th',
  ],
  ['H<sub>2</sub>O and v<sub>max</sub>', 'H₂O and v_(max)'],
  [
    '<ruby>茶<rp>(</rp><rt>ちゃ</rt><rp>)</rp></ruby>と<ruby>水<rt>みず</rt></ruby>',
    '茶(ちゃ)と水(みず)',
  ],
  ['A <q>free</q> cup', 'A “free” cup'],
])('of %j is %j', async (markdown, expected) => {
  expect(await excerpt(markdown)).toBe(expected);
});

test.each([
  ['This sentence is forty characters long. ', 5],
  ['Ask Dr. Jones, e.g. On a Monday, for it. ', 5],
  ['这句话连同句号一共正好是二十个汉字那么长。', 10],
  ['यह वाक्य लगभग चालीस अक्षरों का ही तो है। ', 5],
])('ends after the sentence nearest 200 characters: %s', async (sentence, count) => {
  expect(await excerpt(sentence.repeat(20))).toBe(sentence.repeat(count).trim());
});

test.each([
  ['seven, ', /^(?:seven, ){27}seven…$/],
  ['ภาษาไทย', /^(?:ภาษาไทย){28}(?:ภาษา)?…$/],
  ['a👩‍👩‍👧', /^(?:a👩‍👩‍👧)+a?…$/],
])('ends after a word where there is no sentence: %s', async (word, expected) => {
  expect(await excerpt(word.repeat(90))).toMatch(expected);
});

test('the text before `<!--more-->` is not cut', async () => {
  expect(await excerpt(`${'word '.repeat(90)}\n\n<!--more-->`)).toHaveLength(449);
});
