import remarkParseNative from '@stampwork/remark-parse-native';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { type PluggableList, unified } from 'unified';
import { VFile } from 'vfile';
import { expect } from 'vitest';

export const allSyntax: PluggableList = [
  remarkGfm,
  remarkMath,
  [remarkFrontmatter, ['yaml', 'toml']],
];

/** Makes a function that asserts that a document gets remark-parse's tree, and says who parsed it. */
export function createComparer(plugins = allSyntax) {
  const reference = unified().use(remarkParse).use(plugins);
  const native = unified().use(remarkParse).use(remarkParseNative).use(plugins);
  return (document: string) => {
    const file = new VFile(document);
    expect(native.parse(file), JSON.stringify(document)).toEqual(reference.parse(document));
    return file.data.parser;
  };
}
