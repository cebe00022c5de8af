import { memoize } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import { attempt, type SiteFile } from '@stampwork/files';
import { nearest, type Place, type Problem } from '@stampwork/problems';
import {
  allLinksOf,
  createSuggester,
  entryOf,
  hasScheme,
  isRootPath,
  isWithdrawn,
  type Plan,
  type Resolved,
  type Route,
} from '@stampwork/routes';
import { decodePath, splitUrl } from '@stampwork/urls';
import type { PageRenderer } from './page-renderer.js';
import { type Picture, parseVariantUrl } from './pictures.js';
import type { PageLink } from './placement.js';
import type { PageFacts, StampedRoutes } from './stamp-routes.js';

export interface CheckOptions {
  /** The whole plan, with the files that pages name. It is asked for only if a link needs it. */
  plan(): Plan;
  /** The ids and links that a page got from its template. */
  factsOf(route: Route): Pick<PageFacts, 'ids' | 'links'> | undefined;
}

interface Fault {
  rule: string;
  message: string;
}

/** Checks the links, anchors and images of the whole site. Nothing goes to the network. */
export function checkSite(
  plan: Plan,
  { pages }: StampedRoutes,
  renderer: PageRenderer,
  problems: Problem[],
): void {
  const options: CheckOptions = { plan: () => plan, factsOf: ({ url }) => pages.get(url) };
  const { context, templateLinks } = renderer;
  const { bodies, glossary, links } = context;
  const checker = createChecker(renderer, options, problems);
  for (const entry of bodies.keys()) checker.checkEntry(entry);
  for (const name of glossary.keys()) {
    for (const link of links.linksInTerm(name)) checker.checkResolved(link);
  }
  for (const { url, isImage, place } of templateLinks) {
    if (!isRootPath(url)) continue;
    checker.checkLink({ url: links.withoutBase(url), typed: url, place });
    if (isImage) checker.checkImage(links.withoutBase(url), place);
  }
  for (const route of plan.routes) checker.checkTemplateOf(route);
}

/** Checks one page, for the preview. */
export function checkPage(
  route: Route,
  renderer: PageRenderer,
  options: CheckOptions,
  problems: Problem[],
): void {
  const checker = createChecker(renderer, options, problems);
  const entry = entryOf(route);
  if (entry) checker.checkEntry(entry);
  checker.checkTemplateOf(route);
}

interface Checker {
  checkEntry(entry: Entry): void;
  checkResolved(link: Resolved, from?: Entry): void;
  checkLink(link: PageLink, from?: Entry): void;
  checkImage(url: string, place: Place): void;
  checkTemplateOf(route: Route): void;
}

function createChecker(
  { context, pictures, copy }: PageRenderer,
  { plan, factsOf }: CheckOptions,
  problems: Problem[],
): Checker {
  const { archive, bodies, links } = context;
  const suggest = createSuggester(archive, plan);
  const seenImages = new Set<Picture>();
  const reported = new Set<string>();
  /** What an entry's own links were found to miss. A template that shows one is not at fault. */
  const missedByEntries = new Set<string>();
  const find = (url: string): Route | undefined => archive.plan.find(url) ?? plan().find(url);
  const idsOf = memoize((route: Route) => {
    const entry = entryOf(route);
    return new Set([...((entry && bodies.get(entry)?.ids) ?? []), ...(factsOf(route)?.ids ?? [])]);
  });

  function anchorFault(fragment: string, route: Route): Fault | undefined {
    const id = decodePath(fragment);
    const target = route.type === 'alias' ? find(route.to) : route;
    // A browser knows these two on any page.
    if (/^(?:top)?$/i.test(id)) return undefined;
    if (target?.type !== 'page' && target?.type !== 'template') return undefined;
    if (factsOf(target)?.ids.includes(id)) return undefined;
    const ids = idsOf(target);
    if (ids.has(id) || ids.has(fragment)) return undefined;
    const match = nearest(id, ids);
    const cure = match ? `Did you mean \`#${match}\`?` : 'Link to one of its headings.';
    return { rule: 'broken-anchor', message: `\`${target.url}\` has no \`#${id}\`. ${cure}` };
  }

  function withheldFault(source: SiteFile): Fault | undefined {
    // A file that cannot be read is reported where it is copied.
    if (attempt(() => copy({ source }).content === undefined) !== true) return undefined;
    const message = `\`${source.file}\` is withheld, as it may hold a GPS position, so this leads nowhere. Remove the position from the file, or set \`keepLocation: true\` on this page.`;
    return { rule: 'unpublished-link', message };
  }

  function faultOf({ url, typed }: PageLink, from: Entry | undefined): Fault | undefined {
    const [path, rest] = splitUrl(url);
    const route = find(path);
    if (!route) {
      const isRelative = !isRootPath(typed) && !hasScheme.test(typed);
      const match = suggest(path, isRelative ? typed : undefined, from);
      const cure = match ? `Did you mean \`${match}\`?` : 'Correct it, or add the page or file.';
      return { rule: 'broken-link', message: `\`${typed}\` leads nowhere. ${cure}` };
    }
    if (route.type === 'copy') return withheldFault(route.source);
    if (isWithdrawn(route) && !typed.startsWith('#')) {
      return {
        rule: 'withdrawn-link',
        message: `\`${typed}\` has been withdrawn. Remove the link.`,
      };
    }
    // What follows `:~:` is text for the browser to find.
    const fragment = /#(.*?)(?::~:|$)/s.exec(rest)?.[1];
    return fragment === undefined ? undefined : anchorFault(fragment, route);
  }

  function checkLink(link: PageLink, from?: Entry): void {
    const fault = faultOf(link, from);
    if (!fault) return;
    if (from) missedByEntries.add(link.url);
    problems.push({ severity: 'warning', ...fault, ...link.place });
  }

  /** The same host may serve more than this site, so such a link may well be sound. */
  function checkFullUrl(typed: string, place: Place): void {
    const url =
      typed
        .replace(/^https?:/i, '')
        .slice(archive.settings.ownUrl.replace(/^https?:/, '').length) || '/';
    const fault =
      !parseVariantUrl(url) &&
      faultOf({ url: url.replace(/^(?!\/)/, '/'), typed, place }, undefined);
    if (fault) problems.push({ severity: 'info', ...fault, rule: 'broken-full-link', ...place });
  }

  function checkImage(url: string, place: Place): void {
    const picture = pictures.find(url);
    if (!picture || seenImages.has(picture)) return;
    seenImages.add(picture);
    const fault = imageFault(picture);
    const message = `\`${picture.source.file}\` is copied as it is. ${fault}`;
    if (fault) problems.push({ severity: 'warning', rule: 'unusable-image', ...place, message });
  }

  function checkResolved({ link, place, url, source, problem }: Resolved, from?: Entry): void {
    if (problem) problems.push(problem);
    if (url === undefined) return;
    const withheld = source && withheldFault(source);
    if (withheld) problems.push({ severity: 'warning', ...withheld, ...place });
    else if (link.kind === 'image') checkImage(url, place);
    if (source) return;
    if (hasScheme.test(url)) checkFullUrl(url, place);
    else if (isRootPath(url)) checkLink({ url, typed: link.relative ?? url, place }, from);
    else if (from) checkLink({ url: from.url + url, typed: url, place });
  }

  return {
    checkLink,
    checkImage,
    checkResolved,
    checkEntry(entry) {
      for (const link of allLinksOf(entry, links)) checkResolved(link, entry);
    },
    checkTemplateOf(route) {
      for (const link of factsOf(route)?.links ?? []) {
        // A template's fault would otherwise be told once for each of its pages.
        const key = JSON.stringify([link.place, link.typed]);
        const fault =
          !reported.has(key) && !missedByEntries.has(link.url) && faultOf(link, undefined);
        if (!fault) continue;
        reported.add(key);
        problems.push({ severity: 'warning', ...fault, ...link.place });
      }
    },
  };
}

function imageFault({ measured, variants }: Picture): string | undefined {
  if ('problem' in measured) return measured.problem;
  const hasFailed = variants !== undefined && 'problem' in variants;
  if (measured.needsConversion && (hasFailed || !measured.resizable)) {
    return 'Most browsers cannot show its format, and `sharp` cannot convert it. Save it as JPEG.';
  }
  return hasFailed ? variants.problem : undefined;
}
