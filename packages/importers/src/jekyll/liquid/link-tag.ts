import { posix } from 'node:path';
import { type Context, Tag } from 'liquidjs';
import { splitName } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { renderingOf } from './rendering.js';

/** `link` and `post_url`, which give the URL of a file. */
export class LinkTag extends Tag {
  render(context: Context): string {
    const { site, warn } = renderingOf(context);
    const typed = String(this.liquid.parseAndRenderSync(this.token.args, context));
    const name = typed.trim().replace(/^\//, '');
    const url = this.name === 'post_url' ? postUrl(name, site) : fileUrl(name, site);
    if (!url) warn(this.token, `The site does not publish \`${name}\`. Correct the link.`);
    return site.config.basePath + (url ?? `/${name}`);
  }
}

function postUrl(name: string, { posts }: JekyllSite): string | undefined {
  const { day, slug } = splitName(`${name}.md`);
  const matches = posts.filter((post) => post.name.day === day && post.name.slug === slug);
  const folder = `${posix.dirname(name)}/`;
  return (matches.find(({ path }) => path.includes(folder)) ?? matches[0])?.url;
}

function fileUrl(name: string, { documents, staticFiles, config }: JekyllSite): string | undefined {
  const paths = [name, posix.join(config.folders.collections, name)];
  const published = documents.filter(({ state }) => state === 'published');
  return [...published, ...staticFiles].find(({ path }) => paths.includes(path))?.url;
}
