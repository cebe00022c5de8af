import type { Entry } from '@stampwork/content';
import type { StoredBody } from '@stampwork/markdown';
import { nearest, type Place } from '@stampwork/problems';
import {
  createSuggester,
  entryOf,
  isRootPath,
  isWithdrawn,
  type Linker,
  type Resolved,
  type Route,
  resolveAgainst,
  withoutBase,
} from '@stampwork/routes';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { TemplateLink } from './prepare.js';
import { mapUrls, retouch } from './retouch.js';
import type { HtmlRoute, Materials } from './types.js';

export interface Checker {
  /** The links of an entry or of a glossary definition. */
  checkBody(owner: Entry | StoredBody): void;
  /** What is relative in a template is tried on `samples`, one page of each template. */
  checkTemplates(links: readonly TemplateLink[], samples: Iterable<HtmlRoute>): void;
}

/** Checks links against the plan. Nothing goes to the disk or the network. */
export function createChecker(
  { archive, bodies, problems }: Materials,
  linker: Linker,
  stamp: (route: HtmlRoute) => string,
): Checker {
  const { plan } = archive;
  const suggest = createSuggester(archive);
  const bodyIds = new Map<Route, Set<string>>();
  const pageIds = new Map<Route, Set<string>>();

  function idsInBody(route: HtmlRoute): Set<string> {
    const entry = entryOf(route);
    const ids = bodyIds.get(route) ?? new Set(entry && bodies.get(entry)?.ids);
    bodyIds.set(route, ids);
    return ids;
  }

  /** Needed only for an id that the body lacks, since a template may supply it. */
  function idsOnPage(route: HtmlRoute): Set<string> {
    const ids = pageIds.get(route) ?? idsIn(stamp(route));
    pageIds.set(route, ids);
    return ids;
  }

  function anchorFault(fragment: string, route: Route): string | undefined {
    const id = decodePath(fragment);
    const target = route.type === 'alias' ? plan.find(route.to) : route;
    // A browser knows these two on any page.
    if (/^(?:top)?$/i.test(id)) return undefined;
    if (target?.type !== 'page' && target?.type !== 'template') return undefined;
    // It stands in for a file whose error has been reported.
    if (target.type === 'template' && target.template === '404') return undefined;
    const isIn = (ids: Set<string>): boolean => ids.has(id) || ids.has(fragment);
    if (isIn(idsInBody(target)) || isIn(idsOnPage(target))) return undefined;
    const match = nearest(id, idsOnPage(target));
    const cure = match ? `Did you mean \`#${match}\`?` : 'Link to one of its headings.';
    return `\`${target.url}\` has no \`#${id}\`. ${cure}`;
  }

  function check(url: string, place: Place, typed: string, from?: Entry): void {
    const [path, rest] = splitUrl(url);
    const route = plan.find(path);
    let message: string | undefined;
    if (!route) {
      const match = suggest(path, isRootPath(typed) ? undefined : typed, from);
      const cure = match ? `Did you mean \`${match}\`?` : 'Correct it, or add the page or file.';
      message = `\`${typed}\` leads nowhere. ${cure}`;
    } else if (isWithdrawn(route) && !typed.startsWith('#')) {
      message = `\`${typed}\` has been withdrawn. Remove the link.`;
    } else if (rest.includes('#')) {
      // What follows `:~:` is text for the browser to find.
      message = anchorFault(rest.slice(rest.indexOf('#') + 1).split(':~:', 1)[0] ?? '', route);
    }
    if (message) problems.push({ severity: 'warning', ...place, message });
  }

  function checkResolved({ link, place, url }: Resolved, entry: Entry | undefined): void {
    if (url === undefined) return;
    if (isRootPath(url)) check(url, place, link.relative ?? url, entry);
    else if (entry) check(entry.url + url, place, url);
  }

  return {
    checkBody(owner) {
      const { links, thumbnail } = linker.linksOf(owner);
      const entry = 'html' in owner ? undefined : owner;
      for (const link of thumbnail ? [...links, thumbnail] : links) checkResolved(link, entry);
    },
    checkTemplates(links, samples) {
      for (const { url, place } of links) {
        if (isRootPath(url)) check(withoutBase(url, archive), place, url);
      }
      const relative = links.filter(({ url }) => !isRootPath(url));
      if (relative.length === 0) return;
      for (const route of samples) {
        const shown = urlsIn(stamp(route));
        for (const { url, place } of relative) {
          if (shown.has(url)) check(resolveAgainst(url, route.url), place, url);
        }
      }
    },
  };
}

function idsIn(html: string): Set<string> {
  const ids = new Set<string>();
  retouch(html, ({ name, attributes }) => {
    if (attributes.id) ids.add(attributes.id);
    if (name === 'a' && attributes.name) ids.add(attributes.name);
  });
  return ids;
}

function urlsIn(html: string): Set<string> {
  const urls = new Set<string>();
  retouch(html, (tag) =>
    mapUrls(tag, (url) => {
      urls.add(url);
      return url;
    }),
  );
  return urls;
}
