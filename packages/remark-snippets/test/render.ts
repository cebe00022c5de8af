import remarkSnippets from '@stampwork/remark-snippets';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';

export function pipeline(snippets, ...later) {
  return unified()
    .use([remarkParse, remarkGfm, remarkMath])
    .use(remarkSnippets, { snippets })
    .use(later)
    .use(remarkRehype)
    .use(rehypeStringify);
}

/** Shows the arguments that a call was given. */
export function Echo(args) {
  return [{ type: 'text', value: `«${Object.values(args).join('¦')}»` }];
}
