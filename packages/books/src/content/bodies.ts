import type { Entry } from '@stampwork/content';
import type { ResolvedLink } from '@stampwork/links';
import { renderTree } from '@stampwork/markdown';
import { isError, type Problem } from '@stampwork/problems';
import type { Site } from '@stampwork/site';
import type { Element, ElementContent, Root } from 'hast';
import { elementsIn, rewrite } from '../tree.js';

/**
 * An entry's body, or the definition of the term with this name, with its URLs as the site's link
 * resolver gives them. A URL that must not be published, such as a draft's, is removed.
 */
export async function readBody(
  subject: Entry | string,
  site: Site,
  problems: Problem[],
): Promise<Root> {
  const { plugins, sourceOf } = site.unrecorded;
  const isTerm = typeof subject === 'string';
  if (!isTerm && subject.origin === 'folder') return { type: 'root', children: [] };
  const { tree, body } = await renderTree(subject, site.settings, { plugins, sourceOf });
  problems.push(...body.problems.filter(isError));
  const found = isTerm ? site.definitionOf(subject) : site.bodyOf(subject);
  return applyResolvedUrls(await parseRawHtml(tree), found?.links ?? []);
}

/** Parses the HTML that a plugin left as text. */
async function parseRawHtml(tree: Root): Promise<Root> {
  const hasRaw = [tree, ...elementsIn(tree)].some(({ children }) =>
    children.some(({ type }) => type === 'raw'),
  );
  return hasRaw ? ((await import('hast-util-raw')).raw(tree) as Root) : tree;
}

function applyResolvedUrls(tree: Root, links: readonly ResolvedLink[]): Root {
  // Two links may have the same URL in the tree and yet resolve to different files, so each URL
  // has a queue of results in the order of the document.
  const waiting = new Map<unknown, ResolvedLink[]>();
  for (const one of links) waiting.set(one.link.url, [...(waiting.get(one.link.url) ?? []), one]);

  return rewrite(tree, (node): ElementContent | undefined => {
    let result: Element | undefined;
    for (const key of ['href', 'src', 'data']) {
      const queue = waiting.get(node.properties[key]);
      const found = queue && (queue.length > 1 ? queue.shift() : queue[0]);
      if (!found) continue;
      const { url, link } = found;
      if (!url && link.fallback !== undefined) return { type: 'text', value: link.fallback };
      result = { ...node, properties: { ...(result ?? node).properties, [key]: url } };
    }
    return result;
  });
}
