/** Finds the links, anchors and images that lead nowhere. Nothing goes to the network. */

import { memoize, once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import type { StoredBody } from '@stampwork/markdown';
import { nearest, type Place, type Problem } from '@stampwork/problems';
import {
  entryOf,
  isWithdrawn,
  type Route,
  type RouteTable,
  type SiteIndex,
} from '@stampwork/routes';
import { decodePath, hasScheme, isRootPath, splitUrl, withoutScheme } from '@stampwork/urls';
import { allLinksOf, isFound, type Linker, type ResolvedLink } from './linker.js';
import { createSuggester } from './suggest.js';

/** A URL that a template puts on a page. */
export interface TemplateLink {
  /** From the site's root. */
  url: string;
  typed: string;
  place: Place;
  isImage?: boolean;
}

/** What the check needs to know of a route that has been produced. */
export interface PageFacts {
  /** The ids on the page, apart from those of its own body. */
  ids?: readonly string[];
  links?: readonly TemplateLink[];
  problems?: readonly Problem[];
}

/** The site that links are held against. */
export interface CheckedSite {
  index: SiteIndex;
  bodies: ReadonlyMap<Entry, StoredBody>;
  links: Linker;
  find(url: string): Route | undefined;
  /** Every route. It is asked for only to suggest a cure. */
  allRoutes(): RouteTable;
  factsOf(route: Route): PageFacts | undefined | Promise<PageFacts | undefined>;
  /** What is wrong with the image at a URL, if anything. */
  imageFault(url: string): string | undefined;
}

/** The links to check: those of some entries and glossary terms, and those of templates. */
export interface CheckedLinks {
  entries: Iterable<Entry>;
  terms: Iterable<string>;
  ofTemplates: Iterable<TemplateLink>;
}

type Fault = Pick<Problem, 'rule' | 'message'>;

export async function checkLinks(
  site: CheckedSite,
  { entries, terms, ofTemplates }: CheckedLinks,
  problems: Problem[],
): Promise<void> {
  const { index, bodies, links, find, factsOf } = site;
  const suggest = createSuggester(index, site.allRoutes);
  const ownAddress = withoutScheme(index.settings.ownUrl);
  const imageFaults = new Set<string>();
  /** The URLs that entries miss. A template that shows such a link is not at fault. */
  const missed = new Set<string>();
  const bodyIdsOf = memoize((entry: Entry | undefined) => new Set(entry && bodies.get(entry)?.ids));

  /** The paths in frontmatter that lead nowhere from their entries, by their text. */
  const unfoundPaths = once(() => {
    const byText = new Map<string, (ResolvedLink & { entry: Entry })[]>();
    for (const entry of bodies.keys()) {
      for (const [typed, path] of links.linksOf(entry).paths) {
        if (isFound(path) || find(splitUrl(path.link.url)[0])) continue;
        byText.set(typed, [...(byText.get(typed) ?? []), { ...path, entry }]);
      }
    }
    return byText;
  });

  async function faultOf({ url, typed }: TemplateLink, from?: Entry): Promise<Fault | undefined> {
    const [path, rest] = splitUrl(url);
    const route = find(path);
    if (!route) return brokenLink(path, typed, from);
    if (route.type === 'copy') return withheldFile(route);
    if (isWithdrawn(route) && !typed.startsWith('#')) {
      const message = `\`${typed}\` has been withdrawn. Remove the link.`;
      return { rule: 'withdrawn-link', message };
    }
    // What follows `:~:` is text for the browser to find.
    const fragment = /#(.*?)(?::~:|$)/s.exec(rest)?.[1];
    const target = route.type === 'alias' ? find(route.to) : route;
    return fragment && target ? brokenAnchor(fragment, target) : undefined;
  }

  function brokenLink(path: string, typed: string, from: Entry | undefined): Fault {
    const isRelative = !isRootPath(typed) && !hasScheme.test(typed);
    const match = suggest(path, isRelative ? typed : undefined, from);
    const cure = match ? `Did you mean \`${match}\`?` : 'Correct it, or add the page or file.';
    return { rule: 'broken-link', message: `\`${typed}\` leads nowhere. ${cure}` };
  }

  async function withheldFile(route: Route & { type: 'copy' }): Promise<Fault | undefined> {
    const facts = await factsOf(route);
    if (!facts?.problems?.some(({ rule }) => rule === 'withheld-file')) return undefined;
    const message = `\`${route.source.file}\` is withheld, as it may hold a GPS position, so this leads nowhere. Remove the position from the file, or set \`keepLocation: true\` on this page.`;
    return { rule: 'unpublished-link', message };
  }

  async function brokenAnchor(fragment: string, target: Route): Promise<Fault | undefined> {
    const id = decodePath(fragment);
    // A browser knows `#top` on any page.
    if (/^top$/i.test(id)) return undefined;
    if (target.type !== 'page' && target.type !== 'template') return undefined;
    const inBody = bodyIdsOf(entryOf(target));
    if (inBody.has(id) || inBody.has(fragment)) return undefined;
    const around = (await factsOf(target))?.ids ?? [];
    if (around.includes(id) || around.includes(fragment)) return undefined;
    const match = nearest(id, [...inBody, ...around]);
    const cure = match ? `Did you mean \`#${match}\`?` : 'Link to one of its headings.';
    return { rule: 'broken-anchor', message: `\`${target.url}\` has no \`#${id}\`. ${cure}` };
  }

  function checkImage(url: string, place: Place): void {
    const message = site.imageFault(url);
    if (!message || imageFaults.has(message)) return;
    imageFaults.add(message);
    problems.push({ severity: 'warning', rule: 'unusable-image', ...place, message });
  }

  /** The URL from the site's root that a link of a body stands for, if it stays within the site. */
  function pathOf(url: string, from: Entry | undefined): string | undefined {
    if (isRootPath(url)) return url;
    if (!hasScheme.test(url)) return from && from.url + url;
    const address = withoutScheme(url);
    const rest = address.slice(ownAddress.length);
    if (!address.startsWith(ownAddress) || /^[^/?#]/.test(rest)) return undefined;
    return rest.replace(/^(?!\/)/, '/');
  }

  async function checkBodyLinks(found: readonly ResolvedLink[], from?: Entry): Promise<void> {
    for (const { link, place, url: given, problem } of found) {
      if (problem) problems.push(problem);
      const url = given && pathOf(given, from);
      if (!url) continue;
      const isFull = hasScheme.test(given);
      const typed = (isRootPath(given) && link.relative) || given;
      const fault = await faultOf({ url, typed, place }, isRootPath(given) ? from : undefined);
      if (!fault) {
        if (link.kind === 'image' && !isFull) checkImage(url, place);
      } else if (isFull) {
        // The same host may serve more than this site, so such a link may well be sound.
        problems.push({ severity: 'info', ...fault, rule: 'broken-full-link', ...place });
      } else {
        if (from) missed.add(url);
        problems.push({ severity: 'warning', ...fault, ...place });
      }
    }
  }

  for (const entry of entries) await checkBodyLinks(allLinksOf(entry, links), entry);
  for (const name of terms) await checkBodyLinks(links.linksInTerm(name));

  // The fault of a template is told once, and not for each of its pages.
  const reported = new Set<string>();
  for (const link of ofTemplates) {
    if (link.isImage) checkImage(link.url, link.place);
    const key = JSON.stringify([link.place, link.typed]);
    const fault = !reported.has(key) && !missed.has(link.url) && (await faultOf(link));
    if (!fault) continue;
    reported.add(key);
    // A path from frontmatter is reported where it was written.
    const authors = unfoundPaths().get(link.typed) ?? [];
    for (const {
      entry,
      place,
      link: { url },
    } of authors) {
      problems.push({
        severity: 'warning',
        ...brokenLink(splitUrl(url)[0], link.typed, entry),
        ...place,
      });
    }
    if (authors.length === 0) problems.push({ severity: 'warning', ...fault, ...link.place });
  }
}
