import { posix } from 'node:path';
import { memoize, once } from '@stampwork/cache';
import { type Entry, folderOf, type Phrase, placeOfField } from '@stampwork/content';
import type { SiteFile } from '@stampwork/files';
import { glossaryFile, type Link, type StoredBody } from '@stampwork/markdown';
import type { Place, Problem } from '@stampwork/problems';
import {
  type CopyRoute,
  entryOf,
  type SiteIndex,
  type Target,
  withoutBase,
} from '@stampwork/routes';
import {
  decodePath,
  encodePath,
  hasScheme,
  isRootPath,
  resolveAgainst,
  splitUrl,
} from '@stampwork/urls';
import { slug } from 'github-slugger';
import type { PhrasingContent } from 'mdast';

/** A link, and where it leads now that the index is known. */
export interface ResolvedLink {
  link: Link;
  place: Place;
  /** Missing when it must not lead anywhere; `problem` then says why. */
  url: string | undefined;
  /** The file that it names, if it names one. */
  source?: SiteFile;
  problem?: Problem;
}

/** The links in an entry's frontmatter. */
export interface FieldLinks {
  /** Those in its title and summary. */
  links: ResolvedLink[];
  thumbnail: ResolvedLink | undefined;
  enclosure: ResolvedLink | undefined;
  /** Each text in any key that reads like a file's path, by that text. It may be no link at all. */
  paths: ReadonlyMap<string, ResolvedLink>;
}

/** Resolves links when they are first asked for. A body knows no other file, so it can be cached. */
export interface Linker {
  linksOf(entry: Entry): FieldLinks;
  linksInBody(entry: Entry): readonly ResolvedLink[];
  /** The links in the definition of a glossary term. */
  linksInTerm(name: string): readonly ResolvedLink[];
  /** The entries in its own language that link to one. */
  linksTo(entry: Entry): readonly Entry[];
  /** The entry whose page, or alias, a URL is. */
  entryAt(url: string): Entry | undefined;
  /** The routes of the files that are published only because a page names them. */
  namedFiles(): CopyRoute[];
  /** The routes of the other files that frontmatter names. Each is `onDemand`. */
  filesOnDemand(): CopyRoute[];
}

interface LinkedBodies {
  bodies: ReadonlyMap<Entry, Pick<StoredBody, 'links' | 'headings'>>;
  glossary: ReadonlyMap<string, { links: readonly Link[] }>;
}

/** Matches one line that ends in an extension, and perhaps a query or fragment. */
const likeFilePath = /^[^\n?#]+\.\d?[a-z][a-z\d]{0,9}(?:[?#].*)?$/i;
const noPaths: FieldLinks['paths'] = new Map();

export function createLinker(index: SiteIndex, { bodies, glossary }: LinkedBodies): Linker {
  const { routes, references } = index;

  /** A link's target, and the query and fragment to add to its URL. */
  function targetOf({ wiki, relative, url }: Link, from: Entry | undefined): [Target, string] {
    if (wiki === undefined) {
      const [value] = splitUrl(relative ?? url);
      return [references.resolve({ type: 'path', value }, from), splitUrl(url)[1]];
    }
    const [name = '', ...headings] = wiki.split('#');
    const heading = headings.at(-1)?.trim();
    const target = references.resolve({ type: 'name', value: name.trim() }, from);
    if (!heading) return [target, ''];
    const entry = target.type === 'entry' ? target.entry : undefined;
    const id = heading.startsWith('^') ? heading : idOfHeading(slug(heading), entry);
    return [target, `#${encodePath(id ?? slug(heading))}`];
  }

  /** The id of the first heading whose text has this slug. It differs if the author gave one. */
  function idOfHeading(wanted: string, entry: Entry | undefined): string | undefined {
    return entry && bodies.get(entry)?.headings.find(({ text }) => slug(text) === wanted)?.id;
  }

  function resolve(link: Link, place: Place, from: Entry | undefined): ResolvedLink {
    if (hasScheme.test(link.url)) return { link, place, url: link.url };
    if (link.url.startsWith('#')) {
      // A body lists no link to an id that it has, so this may be `[[#Tea time]]`.
      const id = idOfHeading(decodePath(link.url.slice(1)), from);
      return { link, place, url: id ? `#${encodePath(id)}` : link.url };
    }
    const [target, rest] = targetOf(link, from);
    if (target.type === 'entry') return { link, place, url: target.url + rest };
    if (target.type === 'file')
      return { link, place, url: target.url + rest, source: target.source };
    // Double brackets that look like code, and find nothing, stay as they were typed.
    if (target.type === 'fault' && link.fallback !== undefined)
      return { link, place, url: undefined };
    if (target.type === 'fault') {
      return { link, place, url: undefined, problem: { ...place, ...target.problem } };
    }
    if (link.kind !== 'link' && leavesSite(link, from) && !routes.find(splitUrl(link.url)[0])) {
      const message = `\`${link.relative}\` is outside the site's folder. Move the file beside its article.`;
      const problem: Problem = { severity: 'error', rule: 'outside-site', ...place, message };
      return { link, place, url: undefined, problem };
    }
    return { link, place, url: withoutBase(link.url, index) };
  }

  function resolveAll(links: readonly Link[] = [], file: string, from?: Entry): ResolvedLink[] {
    return links.map((link) => resolve(link, { file, line: link.line, column: link.column }, from));
  }

  function fromField(
    entry: Entry,
    typed: string,
    kind: Link['kind'],
    ...keys: string[]
  ): ResolvedLink {
    const relative = /^[/#]/.test(typed) ? undefined : typed;
    const link = { kind, relative, url: urlInField(typed, entry) };
    return resolve(link, placeOfField(entry, ...keys), entry);
  }

  /** A local file that a key names. One in the bundle's `assets/` may go by its name alone. */
  function fileInField(
    entry: Entry,
    typed: unknown,
    kind: Link['kind'],
    key: string,
  ): ResolvedLink | undefined {
    if (!typed || typeof typed !== 'string' || hasScheme.test(typed)) return undefined;
    const path = decodePath(typed);
    const isInAssets =
      !references.byPath(path, entry) && references.byPath(`assets/${path}`, entry);
    return fromField(entry, isInAssets ? `assets/${typed}` : typed, kind, key);
  }

  function pathsIn(entry: Entry): FieldLinks['paths'] {
    let paths: Map<string, ResolvedLink> | undefined;
    function add(value: unknown, key: string): void {
      if (typeof value === 'object' && value !== null) {
        for (const inner of Object.values(value)) add(inner, key);
      } else if (typeof value === 'string' && likeFilePath.test(value)) {
        const link = fileInField(entry, value, 'link', key);
        if (link) paths = (paths ?? new Map()).set(value, link);
      }
    }
    for (const [key, { value }] of entry.fields) add(value, key);
    return paths ?? noPaths;
  }

  const linksOf = memoize((entry: Entry): FieldLinks => {
    const enclosure = entry.fields.get('enclosure')?.value;
    return {
      links: [
        ...urlsIn(entry.title).map((url) => fromField(entry, url, 'link', 'title')),
        ...urlsIn(entry.summary).map((url) =>
          fromField(entry, url, 'link', 'summary', 'description'),
        ),
      ],
      thumbnail: fileInField(entry, entry.thumbnail, 'image', 'thumbnail'),
      enclosure: fileInField(entry, Object(enclosure).url ?? enclosure, 'file', 'enclosure'),
      paths: pathsIn(entry),
    };
  });
  const linksInBody = memoize((entry: Entry) =>
    resolveAll(bodies.get(entry)?.links, entry.file, entry),
  );

  function entryAt(url: string): Entry | undefined {
    const route = isRootPath(url) ? routes.find(splitUrl(url)[0]) : undefined;
    return route?.type === 'alias' ? route.entry : route && entryOf(route);
  }

  const backlinks = once(() => {
    const sources = new Map<Entry, Set<Entry>>();
    for (const from of bodies.keys()) {
      for (const { url = '' } of [...linksInBody(from), ...linksOf(from).links]) {
        const to = entryAt(url);
        if (to?.language !== from.language || to === from) continue;
        sources.set(to, (sources.get(to) ?? new Set<Entry>()).add(from));
      }
    }
    return sources;
  });

  /** The routes of the files that these links name and the index has not planned, each once. */
  function routesFor(links: Iterable<ResolvedLink>): Map<string, CopyRoute> {
    const found = new Map<string, CopyRoute>();
    for (const { url: full = '', source } of links) {
      if (!source) continue;
      const [url] = splitUrl(full);
      const planned = routes.find(url);
      if (planned?.type === 'copy' && planned.source.file === source.file) continue;
      found.set(`${url} ${source.file}`, { type: 'copy', url, source });
    }
    return found;
  }

  const named = once(() =>
    routesFor([
      ...[...bodies.keys()].flatMap((entry) => allLinksOf(entry, linker)),
      ...[...glossary.keys()].flatMap((term) => linker.linksInTerm(term)),
    ]),
  );

  function filesOnDemand(): CopyRoute[] {
    const all = routesFor([...bodies.keys()].flatMap((one) => [...linksOf(one).paths.values()]));
    return [...all].flatMap(([key, route]) =>
      named().has(key) ? [] : { ...route, onDemand: true },
    );
  }

  const linker: Linker = {
    linksOf,
    linksInBody,
    linksInTerm: memoize((name: string) => resolveAll(glossary.get(name)?.links, glossaryFile)),
    entryAt,
    linksTo: (entry) => [...(backlinks().get(entry) ?? [])],
    namedFiles: () => [...named().values()],
    filesOnDemand: once(filesOnDemand),
  };
  return linker;
}

/** All the links of an entry: in its body, and in its frontmatter. */
export function allLinksOf(entry: Entry, linker: Linker): ResolvedLink[] {
  const { links, thumbnail, enclosure } = linker.linksOf(entry);
  return linker.linksInBody(entry).concat(links, thumbnail ?? [], enclosure ?? []);
}

/** Whether one of `FieldLinks.paths` is the path of a page or file, published or not. */
export function isFound({ link, url, source }: ResolvedLink): boolean {
  return source !== undefined || url !== link.url;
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
