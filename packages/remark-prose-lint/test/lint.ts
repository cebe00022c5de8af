import remarkProseLint from '@stampwork/remark-prose-lint';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { VFile } from 'vfile';

export function lint(markdown, options = {}, syntax = [remarkFrontmatter, remarkGfm, remarkMath]) {
  const file = new VFile(markdown);
  const processor = unified().use(remarkParse).use(syntax).use(remarkProseLint, options);
  processor.runSync(processor.parse(file), file);
  return file;
}
