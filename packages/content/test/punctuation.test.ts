import { toString as toText } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import remarkSmartypants from 'remark-smartypants';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { smartenPunctuation } from '../src/punctuation.js';

const remark = unified()
  .use(remarkParse)
  .use(remarkSmartypants, { dashes: 'oldschool', backticks: false });

function smarten(markdown) {
  const [paragraph] = remark.parse(markdown).children;
  smartenPunctuation(paragraph.children);
  return toText(paragraph);
}

test.each([
  `"Tea," she said -- it's 'fine'...`,
  `He said, "'Hot' means 'boiling'."`,
  `The '90s --- "*really*" and \`"code"\``,
  `Dogs' ("best") day, and a 5" nail`,
  '"[A link](/)" and `code`\'s "`name`"',
  'Wait . . . ---- no--"yes"',
  '"One\ntwo," "three"',
])('%j is as `remark-smartypants` has it', (markdown) => {
  expect(smarten(markdown)).toBe(toText(remark.runSync(remark.parse(markdown))));
});

test.each([
  ['他说"你好"就走了："再见！"真的', '他说“你好”就走了：“再见！”真的'],
  ['Type "?" or "/"', 'Type “?” or “/”'],
  [`C#'s "...and"`, 'C#’s “…and”'],
  ['"<i>a</i>"<br>"b"\\\n"c"', '“<i>a</i>”<br>“b”“c”'],
])('%j, which that plugin gets wrong', (markdown, expected) => {
  expect(smarten(markdown)).toBe(expected);
});
