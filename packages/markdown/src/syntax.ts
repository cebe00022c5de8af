import remarkParseNative from '@stampwork/remark-parse-native';
import type { Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import { type PluggableList, type Processor, unified } from 'unified';
import type { VFile } from 'vfile';
import { syntaxAdditions } from './additions.js';
import { checkDepth, checkLimits } from './limits.js';
import { markdownSettingsOf } from './markdown-settings.js';
import { replaceSyntax } from './site-plugins.js';
import type { BodySettings } from './types.js';

/** The syntax of a body, with none of the transforms that change its text. */
export function createSyntax(
  parser: BodySettings['parser'],
  markdown = markdownSettingsOf({}, {}),
  sitePlugins: PluggableList = [],
): Processor<Root> {
  return unified()
    .use(remarkParse)
    .use(parser === 'auto' ? [remarkParseNative] : [])
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(replaceSyntax(syntaxAdditions(markdown), sitePlugins));
}

/** Parses a file, or throws a `ProblemError` if it is over a limit. */
export function parseWithinLimits(processor: { parse(file: VFile): Root }, file: VFile): Root {
  checkLimits(String(file));
  const tree = processor.parse(file);
  checkDepth(tree);
  return tree;
}
