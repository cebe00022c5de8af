import { expect } from 'vitest';
import { render } from './render.js';

/** Renders with each parser, expects the same body from both, and gives it. */
export async function renderBoth(text, options = {}) {
  const body = await render(text, { ...options, parser: 'auto' });
  expect(await render(text, { ...options, parser: 'remark' })).toEqual(body);
  return body;
}

/** The HTML without line ends between tags, each formula as `«tex»`, and a lone paragraph bare. */
export async function outline(text, options = {}) {
  const { html } = await renderBoth(text, { ...options, rehypePlugins: [rehypeShowTex] });
  return html.replaceAll('>\n<', '><').replace(/^<p>((?:(?!<p>).)*)<\/p>$/s, '$1');
}

/** Each problem as `line:column severity rule`. */
export async function problems(text, options) {
  const body = await renderBoth(text, options);
  return body.problems.map((one) => `${one.line}:${one.column} ${one.severity} ${one.rule}`);
}

function rehypeShowTex() {
  return function show(parent) {
    parent.children = parent.children?.map((node) => {
      const classes = node.properties?.className ?? [];
      if (!classes.includes('language-math')) {
        if (node.children) show(node);
        return node;
      }
      const tex = node.children[0]?.value ?? '';
      return { type: 'text', value: classes.includes('math-display') ? `««${tex}»»` : `«${tex}»` };
    });
  };
}
