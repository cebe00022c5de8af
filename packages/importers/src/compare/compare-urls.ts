import { nearest } from '@stampwork/problems';
import { entryOf, type Route } from '@stampwork/routes';
import { findRoute } from '../old-urls.js';
import type { Loss } from './compare-page.js';
import { fileOf, isList, type NewSite } from './new-site.js';
import { localPath, type OldFile } from './old-site.js';

/** Looking for a similar URL takes a pass over all the new ones, so it is done for so many. */
const maxGuesses = 200;

/** A loss for each old URL that does not answer, with the page that it probably became. */
export function describeLostUrls(
  lost: readonly OldFile[],
  unknown: readonly Route[],
  site: NewSite,
): Loss[] {
  const nameOf = (url: string): string => url.replace(/\/$|\.html?$/, '').replace(/.*\//, '');
  const byName = new Map(unknown.map((route) => [nameOf(route.url).toLowerCase(), route]));
  const withheld = new Map(site.index.entries.map((entry) => [entry.url, entry.file]));

  function successorOf(old: OldFile, index: number): Route | undefined {
    const target = redirectOf(old, site);
    if (target) return site.follow(target);
    const name = nameOf(old.url).toLowerCase();
    const near = index < maxGuesses && name.length > 5 ? nearest(name, byName.keys()) : undefined;
    return byName.get(name) ?? byName.get(near ?? '/');
  }

  function cureFor(old: OldFile, index: number): { cure: string; file?: string } {
    if (old.url.includes('?')) {
      return {
        cure: 'A static site cannot tell URLs apart by their query: redirect it at your host.',
      };
    }
    if (old.kind === 'feed') return { cure: 'Give a feed this path, in `routes` or `feeds`.' };
    if (old.kind === 'file') return { cure: 'Copy the file to this path in `site/static/`.' };
    const draft = withheld.get(old.url);
    if (draft) return { file: draft, cure: 'This file has that URL: publish it.' };
    const route = successorOf(old, index);
    const file = route && fileOf(route);
    if (!file) return { cure: 'Add it to the `aliases` of the page that replaces it.' };
    return {
      file,
      cure: `It probably became \`${route.url}\`: add it to this file's \`aliases\`.`,
    };
  }

  return lost.map((old, index) => {
    const { cure, file } = cureFor(old, index);
    const message = `\`${old.url}\` no longer answers. ${cure}`;
    return { severity: 'warning', rule: 'lost-url', url: old.url, file, message };
  });
}

/** An old redirect that answers, but with another page than the one that it led to. */
export function findMisdirected(old: OldFile, site: NewSite): Loss[] {
  const target = redirectOf(old, site);
  const wanted = target === undefined ? undefined : site.follow(target);
  const route = site.follow(old.url);
  if (!wanted || route?.type !== 'page' || route === wanted || isList(route)) return [];
  const message = `\`${old.url}\` led to \`${wanted.url}\`, and now shows \`${route.url}\`. Move the alias.`;
  return [{ severity: 'warning', rule: 'lost-url', url: old.url, file: fileOf(route), message }];
}

/** The pages with a file of their own that no old URL leads to. */
export function findUnknownPages(old: readonly OldFile[], site: NewSite): Route[] {
  const known = new Set(
    old.flatMap(({ url }) => [site.follow(url), findRoute(url, site.index.routes)]),
  );
  return site.index.routes.all.filter((route) => {
    if (known.has(route) || !fileOf(route) || route.url.endsWith('/404.html')) return false;
    return route.type !== 'copy' || /\.x?html?$/i.test(route.source.file);
  });
}

/** A loss for each unknown page, but for lists that say nothing of their own. */
export function describeNewlyPublic(unknown: readonly Route[], isSitemap: boolean): Loss[] {
  return unknown.flatMap((route) => {
    const entry = entryOf(route);
    // A sitemap leaves out what is not meant for search engines.
    if (isList(route) || (isSitemap && !entry?.listed)) return [];
    const fault = isSitemap ? 'is not in the old sitemap' : 'was not public before';
    const cure = entry ? 'set `status: draft`' : 'remove this file';
    const message = `\`${route.url}\` ${fault}. If it is not meant to be public, ${cure}.`;
    return {
      severity: 'warning',
      rule: 'newly-public',
      url: route.url,
      file: fileOf(route),
      message,
    };
  });
}

function redirectOf(old: OldFile, { index }: NewSite): string | undefined {
  return old.kind === 'redirect' ? localPath(old.to, old.url, index.settings) : undefined;
}
