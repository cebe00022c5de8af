import { readFileSync } from 'node:fs';
import { createRenderer, plainHtml } from '@stampwork/markdown';

export const settings = { root: '/site', parser: 'auto', highlight: true, snippets: {}, terms: [] };

export function source(text) {
  return { file: 'content/post.md', text, url: '/post/' };
}

export async function render(text, { remarkPlugins, rehypePlugins, ...overrides } = {}) {
  const plugins = { remarkPlugins, rehypePlugins };
  const body = await createRenderer({ ...settings, ...overrides }, plugins).render(source(text));
  return { ...body, html: plainHtml(body) };
}

export async function html(text, options) {
  return (await render(text, options)).html;
}

export const everyFeature = readFileSync(new URL('every-feature.md', import.meta.url), 'utf8');
