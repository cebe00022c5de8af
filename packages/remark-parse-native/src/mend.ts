import type { Nodes, Root } from 'mdast';

export function mendTree(tree: Root): void {
  const pending: Nodes[] = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of node.children) pending.push(child);
    else addMathData(node);
  }
}

function addMathData(node: { type: string; value?: string; data?: unknown }): void {
  if (node.type !== 'inlineMath' && node.type !== 'math') return;
  const children = [{ type: 'text', value: node.value }];
  if (node.type === 'inlineMath') {
    const hProperties = { className: ['language-math', 'math-inline'] };
    node.data = { hName: 'code', hProperties, hChildren: children };
  } else {
    const properties = { className: ['language-math', 'math-display'] };
    const code = { type: 'element', tagName: 'code', properties, children };
    node.data = { hName: 'pre', hChildren: [code] };
  }
}
