import { posix } from 'node:path';
import { type Entry, folderOf, type Phrase, placeOfField } from '@stampwork/content';
import type { Link, StoredBody } from '@stampwork/markdown';
import type { Place, Problem } from '@stampwork/problems';
import { decodePath, encodePath, splitUrl } from '@stampwork/urls';
import { slug } from 'github-slugger';
import type { PhrasingContent } from 'mdast';
import type { Archive } from './archive.js';
import { hasScheme, isRootPath, resolveAgainst, withoutBase } from './base-path.js';
import { entryOf } from './plan.js';
import type { Target } from './references.js';

export const glossaryFile = 'site/glossary.yaml';

/** A link, and where it leads now that the index is known. */
export interface Resolved {
  link: Link;
  place: Place;
  /** Missing when it may not lead anywhere. That has been reported. */
  url: string | undefined;
}

export interface Linked {
  links: Resolved[];
  /** The URLs in the HTML that must change. */
  changes: Map<string, string | undefined> | undefined;
  thumbnail?: Resolved;
}

/**
 * Binds the links of bodies to the archive. A body itself knows no other file, so it can be cached.
 */
export interface Linker {
  /** The links of an entry's body, title and summary, or of a glossary definition. */
  linksOf(owner: Entry | StoredBody): Linked;
  /** The entries in its own language that link to one. */
  linksTo(entry: Entry): readonly Entry[];
  /** The entry whose page, or alias, a URL is. */
  entryAt(url: string): Entry | undefined;
}

export function createLinker({
  archive,
  bodies,
  problems,
}: {
  archive: Archive;
  bodies: ReadonlyMap<Entry, StoredBody>;
  problems: Problem[];
}): Linker {
  const { plan, references } = archive;
  const known = new Map<Entry | StoredBody, Linked>();
  let backlinks: Map<Entry, Set<Entry>> | undefined;

  function targetOf(
    { wiki, relative, url }: Link,
    from: Entry | undefined,
  ): [Target | undefined, string] {
    if (wiki !== undefined) {
      const [name = '', ...headings] = wiki.split('#');
      const heading = headings.at(-1)?.trim();
      // Obsidian's `#^block` has no id on the page to go to.
      const fragment = heading && !heading.startsWith('^') ? `#${encodePath(slug(heading))}` : '';
      return [references.byName(name.trim(), from), fragment];
    }
    const [path] = splitUrl(relative ?? url);
    const mayNameFile = /[^/]$/.test(path) && (relative !== undefined || !plan.find(path));
    return [mayNameFile ? references.byPath(decodePath(path), from) : undefined, splitUrl(url)[1]];
  }

  function resolve(link: Link, place: Place, from: Entry | undefined): Resolved {
    const [target, rest] = targetOf(link, from);
    if (target?.url) return { link, place, url: target.url + rest };
    if (target?.fault) {
      problems.push({ severity: 'warning', ...place, message: target.fault });
    } else if (
      link.kind !== 'link' &&
      leavesSite(link, from) &&
      !plan.find(splitUrl(link.url)[0])
    ) {
      const message = `\`${link.relative}\` is outside the site's folder. Move the file beside its article.`;
      problems.push({ severity: 'error', ...place, message });
    } else return { link, place, url: withoutBase(link.url, archive) };
    return { link, place, url: undefined };
  }

  function fromField(entry: Entry, typed: string, kind: Link['kind'], ...keys: string[]): Resolved {
    const link = {
      kind,
      relative: /^[/#]/.test(typed) ? undefined : typed,
      url: urlInField(typed, entry),
    };
    return resolve(link, placeOfField(entry, ...keys), entry);
  }

  function thumbnailOf(entry: Entry): Resolved | undefined {
    const { thumbnail } = entry;
    if (!thumbnail || hasScheme.test(thumbnail)) return undefined;
    const path = decodePath(thumbnail);
    const isInAssets =
      !references.byPath(path, entry) && references.byPath(`assets/${path}`, entry);
    return fromField(entry, isInAssets ? `assets/${thumbnail}` : thumbnail, 'image', 'thumbnail');
  }

  function link(owner: Entry | StoredBody): Linked {
    const [entry, body] = 'html' in owner ? [undefined, owner] : [owner, bodies.get(owner)];
    const file = entry?.file ?? glossaryFile;
    const links = (body?.links ?? []).map((one) =>
      resolve(one, { file, line: one.line, column: one.column }, entry),
    );
    if (entry) {
      for (const url of urlsIn(entry.title)) links.push(fromField(entry, url, 'link', 'title'));
      for (const url of urlsIn(entry.summary)) {
        links.push(fromField(entry, url, 'link', 'summary', 'description'));
      }
    }
    const changed = links.filter(({ link, url }) => url !== link.url);
    const changes =
      changed.length > 0 ? new Map(changed.map(({ link, url }) => [link.url, url])) : undefined;
    return { links, changes, thumbnail: entry && thumbnailOf(entry) };
  }

  function linksOf(owner: Entry | StoredBody): Linked {
    const linked = known.get(owner) ?? link(owner);
    known.set(owner, linked);
    return linked;
  }

  function entryAt(url: string): Entry | undefined {
    const route = isRootPath(url) ? plan.find(splitUrl(url)[0]) : undefined;
    return route?.type === 'alias' ? route.entry : route && entryOf(route);
  }

  function invert(): Map<Entry, Set<Entry>> {
    const sources = new Map<Entry, Set<Entry>>();
    for (const from of bodies.keys()) {
      for (const { url = '' } of linksOf(from).links) {
        const to = entryAt(url);
        if (to?.language !== from.language || to === from) continue;
        sources.set(to, (sources.get(to) ?? new Set<Entry>()).add(from));
      }
    }
    return sources;
  }

  return {
    linksOf,
    entryAt,
    linksTo(entry) {
      backlinks ??= invert();
      return [...(backlinks.get(entry) ?? [])];
    },
  };
}

/** A URL in frontmatter, from the site's root. */
export function urlInField(typed: string, { url, folderUrl }: Entry): string {
  return resolveAgainst(typed, typed.startsWith('#') ? url : folderUrl);
}

function leavesSite({ relative }: Link, from: Entry | undefined): boolean {
  return (
    !!relative && !!from && posix.join(folderOf(from.file), decodePath(relative)).startsWith('../')
  );
}

function urlsIn(phrase: Phrase | undefined): string[] {
  function collect(node: PhrasingContent): string[] {
    if (node.type === 'link') return [node.url];
    return 'children' in node ? node.children.flatMap(collect) : [];
  }
  return phrase?.nodes?.flatMap(collect).filter((url) => !hasScheme.test(url)) ?? [];
}
