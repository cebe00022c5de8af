import * as exported from '@stampwork/remark-parse-native';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { type PluggableList, type Processor, unified } from 'unified';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { createComparer } from './compare.js';

const remarkParseNative = exported.default;
const sample =
  '---\na: 1\n---\n\n# Café 😀 *b*\n\n~~c~~ $d$ $$e$$ www.example.org\n\n| f |\n| - |\n';

function parserOf(processor: Pick<Processor, 'parse'>) {
  const file = new VFile('a');
  processor.parse(file);
  return file.data.parser;
}

function handleHeadings(this: Processor) {
  this.data('fromMarkdownExtensions', [{ exit: { atxHeadingSequence() {} } }]);
}

function disableCode(this: Processor) {
  this.data('micromarkExtensions', [{ disable: { null: ['codeIndented'] } }]);
}

test('exports only the plugin', () => {
  expect(Object.keys(exported)).toEqual(['default']);
});

test('needs remark-parse before it', () => {
  expect(() => unified().use(remarkParseNative).freeze()).toThrow('without `remark-parse`');
});

test.each<[string, PluggableList]>([
  ['CommonMark', []],
  ['GFM', [remarkGfm]],
  ['GFM without single tildes', [[remarkGfm, { singleTilde: false }]]],
  ['math', [remarkMath]],
  ['math without single dollars', [[remarkMath, { singleDollarTextMath: false }]]],
  ['YAML', [remarkFrontmatter]],
  ['TOML', [[remarkFrontmatter, 'toml']]],
  ['all of them', [[remarkFrontmatter, ['toml', 'yaml']], remarkMath, remarkGfm]],
])('parses %s natively', (_, plugins) => {
  const compare = createComparer(plugins);
  expect(compare(sample)).toEqual({ name: 'satteri' });
  expect(compare('+++\na = 1\n+++\nb')).toEqual({ name: 'satteri' });
});

test.each<[string, PluggableList]>([
  ['directives', [remarkGfm, remarkDirective]],
  ['a handler', [handleHeadings]],
  ['a disabled construct', [disableCode]],
  ['frontmatter anywhere', [[remarkFrontmatter, { type: 'yaml', marker: '-', anywhere: true }]]],
  ['another fence', [[remarkFrontmatter, { type: 'yaml', fence: { open: '---', close: '...' } }]]],
  ['another kind of frontmatter', [[remarkFrontmatter, { type: 'json', marker: '-' }]]],
])('leaves %s to remark-parse', (_, plugins) => {
  const reason = 'a plugin adds its own syntax';
  expect(createComparer(plugins)(sample)).toEqual({ name: 'remark-parse', reason });
});

test('can be turned off', () => {
  const processor = unified().use(remarkParse).use(remarkParseNative, { enabled: false });
  expect(parserOf(processor)).toEqual({ name: 'remark-parse', reason: 'turned off' });
});

test('a copy of a processor has its own syntax', () => {
  const base = unified().use(remarkParse).use(remarkParseNative);
  expect(parserOf(base)?.name).toBe('satteri');
  expect(parserOf(base().use(remarkDirective))?.name).toBe('remark-parse');
});
