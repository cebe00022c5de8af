import { posix } from 'node:path';
import type { SiteContext } from './context.js';
import { splitFrontmatter } from './documents.js';

/** The file of a layout, unless it is in a theme's gem. */
export function layoutPath(name: string, { source, config }: SiteContext): string | undefined {
  if (!name || name.includes('..')) return undefined;
  return ['html', 'liquid', 'md', 'xml']
    .map((extension) => posix.join(config.folders.layouts, `${name}.${extension}`))
    .find(source.isFile);
}

/** The files of a layout and of those that it is placed in, innermost first. */
export function layoutChain(name: string, context: SiteContext): string[] {
  const chain: string[] = [];
  let path = layoutPath(name, context);
  while (path && !chain.includes(path)) {
    chain.push(path);
    const { yaml } = splitFrontmatter(context.source.text(path));
    path = layoutPath(/^layout:\s*["']?([\w/.-]+)/m.exec(yaml)?.[1] ?? '', context);
  }
  return chain;
}
