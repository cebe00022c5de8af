/** What `remark-math` adds to its nodes, so that `remark-rehype` knows how to print them. */
export function mathData(type: 'math' | 'inlineMath', value: string): object {
  const children = [{ type: 'text', value }];
  if (type === 'inlineMath') {
    const hProperties = { className: ['language-math', 'math-inline'] };
    return { hName: 'code', hProperties, hChildren: children };
  }
  const properties = { className: ['language-math', 'math-display'] };
  return { hName: 'pre', hChildren: [{ type: 'element', tagName: 'code', properties, children }] };
}
