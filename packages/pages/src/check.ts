import { decodePath, type Entry, entryOf, type Route, splitUrl } from '@stampwork/archive';
import { nearest, type Place } from '@stampwork/problems';
import { type Linker, type Resolved, resolveAgainst } from './linker.js';
import type { TemplateLink } from './prepare.js';
import { isRootPath, withoutBase } from './relocate.js';
import { mapUrls, retouch } from './retouch.js';
import type { HtmlRoute, Materials, StoredBody } from './types.js';

export interface Checker {
  /** The links of an entry or of a glossary definition. */
  checkBody(owner: Entry | StoredBody): void;
  /** What is relative in a template is tried on `samples`, one page of each template. */
  checkTemplates(links: readonly TemplateLink[], samples: Iterable<HtmlRoute>): void;
}

/** Comparing a broken URL with every other is slow, so only this many get that help. */
const maxGuesses = 200;

const lastSegment = (url: string): string =>
  url.toLowerCase().replace(/\/$/, '').replace(/.*\//, '');

/** Checks links against the plan. Nothing goes to the disk or the network. */
export function createChecker(
  { archive, bodies, problems }: Materials,
  linker: Linker,
  stamp: (route: HtmlRoute) => string,
): Checker {
  const { plan, references } = archive;
  const scanned = new Map<Route, { ids: Set<string>; urls: Set<string> }>();
  const guesses = new Map<string, string | undefined>();
  let byName: Map<string, string[]> | undefined;

  /** Needed only for an id that no body has, since a template may supply it. */
  function scan(route: HtmlRoute): { ids: Set<string>; urls: Set<string> } {
    const found = scanned.get(route) ?? { ids: new Set<string>(), urls: new Set<string>() };
    if (scanned.has(route)) return found;
    scanned.set(route, found);
    retouch(stamp(route), (tag) => {
      const { id, name } = tag.attributes;
      for (const one of [id, tag.name === 'a' && name]) if (one) found.ids.add(one);
      mapUrls(tag, (url) => found.urls.add(url) && url);
    });
    return found;
  }

  function guess(path: string): string | undefined {
    if (!byName) {
      byName = new Map();
      for (const { url, type } of plan.routes) {
        if (type !== 'alias')
          byName.get(lastSegment(url))?.push(url) ?? byName.set(lastSegment(url), [url]);
      }
    }
    const namesakes = byName.get(lastSegment(path)) ?? [];
    if (namesakes.length === 1) return namesakes[0];
    if (!guesses.has(path) && guesses.size < maxGuesses)
      guesses.set(path, nearest(path, [...byName.values()].flat()));
    return guesses.get(path);
  }

  function anchorFault(fragment: string, route: Route): string | undefined {
    const id = decodePath(fragment);
    const target = route.type === 'alias' ? plan.find(route.to) : route;
    if (id === '' || id === 'top' || (target?.type !== 'page' && target?.type !== 'template'))
      return undefined;
    const entry = target.type === 'page' ? entryOf(target) : undefined;
    const own = (entry && bodies.get(entry)?.ids) ?? [];
    if (own.includes(id) || own.includes(fragment) || scan(target).ids.has(id)) return undefined;
    const match = nearest(id, scan(target).ids);
    return `\`${target.url}\` has no \`#${id}\`. ${match ? `Did you mean \`#${match}\`?` : 'Link to one of its headings.'}`;
  }

  function check(url: string, place: Place, typed = url, suggest?: () => string | undefined): void {
    const [path, rest] = splitUrl(url);
    const route = plan.find(path);
    let message: string | undefined;
    if (!route) {
      const match = suggest?.() ?? plan.findInAnyCase(path)?.url ?? guess(path);
      message = `\`${typed}\` leads nowhere. ${match ? `Did you mean \`${match}\`?` : 'Correct it, or add the page or file.'}`;
    } else if (route.type === 'template' && route.template === 'withdrawn') {
      message = `\`${typed}\` has been withdrawn. Remove the link.`;
    } else if (rest.includes('#')) {
      // What follows `:~:` is text for the browser to find.
      message = anchorFault(rest.slice(rest.indexOf('#') + 1).split(':~:', 1)[0] ?? '', route);
    }
    if (message) problems.push({ severity: 'warning', ...place, message });
  }

  function checkResolved({ link, place, url }: Resolved, entry: Entry | undefined): void {
    if (url === undefined || (!entry && !isRootPath(url))) return;
    const { relative } = link;
    const suggest = (): string | undefined =>
      relative && entry && references.nearPath(decodePath(splitUrl(relative)[0]), entry);
    check(isRootPath(url) ? url : entry?.url + url, place, relative ?? url, suggest);
  }

  return {
    checkBody(owner) {
      const { links, thumbnail } = linker.linksOf(owner);
      const entry = 'html' in owner ? undefined : owner;
      for (const link of thumbnail ? [...links, thumbnail] : links) checkResolved(link, entry);
    },
    checkTemplates(links, samples) {
      for (const { url, place } of links)
        if (isRootPath(url)) check(withoutBase(url, archive), place, url);
      const relative = links.filter(({ url }) => !isRootPath(url));
      for (const route of relative.length > 0 ? samples : []) {
        for (const { url, place } of relative) {
          if (scan(route).urls.has(url)) check(resolveAgainst(url, route.url), place, url);
        }
      }
    },
  };
}
