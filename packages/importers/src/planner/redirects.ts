/** Old redirects become the aliases of pages or, where no page is their target, files. */

import { count, type Problem } from '@stampwork/problems';
import { encodePath, hasScheme, splitUrl } from '@stampwork/urls';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { printFrontmatter } from '../frontmatter.js';
import { groupBy } from '../group-by.js';
import type { NewFile, OldPage, OldRedirect, OldSite, OldUrl } from '../model.js';
import { isFirstPage } from './lists.js';
import type { Additions } from './new-site.js';
import { basePathOf, indexFile, keyOf, languagePaths, staticPathOf } from './paths.js';

/** `generated` has the URLs of pages, lists and feeds, which no redirect may take. */
export function planRedirects(
  site: OldSite,
  generated: readonly OldUrl[],
): Additions & { aliases: Map<OldPage, string[]>; urls: OldUrl[] } {
  const { settings, pages, lists, terms } = site;
  const published = new Map(pages.flatMap((page) => (page.withheld ? [] : [[page.url, page]])));
  const pageAt = (url: string): OldPage | undefined =>
    published.get(url) ?? published.get(`${url}/`);
  const { usable, lost, problems } = sortOut(site.redirects, generated, pageAt);
  const listUrls = new Set([...lists, ...terms].map(({ url }) => url));
  const home = `${languagePaths(settings).prefix}/`;

  /** Whether a build answers this URL by itself: it is the root, or a numbered page of a list. */
  function isBuiltIn({ from, to }: OldRedirect): boolean {
    const list = /^(.*\/)page\/\d+\/$/.exec(from)?.[1];
    // A later page that leads to its own list was given up on purpose.
    if (list && listUrls.has(list)) return list !== to || isFirstPage({ from, to });
    return from === '/' && to === home;
  }

  const aliases = new Map<OldPage, string[]>();
  const files: NewFile[] = [];
  const own = usable.filter((redirect) => !isBuiltIn(redirect));
  for (const [to, redirects] of groupBy(own, (redirect) => redirect.to)) {
    const page = pageAt(to);
    const urls = redirects.map(({ from }) => from);
    if (!page && to === home) {
      const text = printFrontmatter({ title: settings.siteName, aliases: urls }, '');
      files.push({ kind: 'text', path: indexFile(settings, ''), text });
      continue;
    }
    if (page) aliases.set(page, [...(aliases.get(page) ?? []), ...urls]);
    // A build puts the aliases of a translation below its language's prefix.
    const { prefix, isDefault } = languagePaths(settings, page?.language);
    const unserved = page
      ? urls.filter((url) => !isDefault && !url.startsWith(`${prefix}/`))
      : urls;
    const text = redirectPage(hrefOf(to, basePathOf(settings)));
    for (const url of unserved) files.push({ kind: 'text', path: staticPathOf(url), text });
  }
  const urls = [...usable, ...lost].map(({ from }): OldUrl => ({ url: from, kind: 'alias' }));
  return { aliases, files, urls, problems };
}

/** Tells the redirects that a file can answer from those that only a host can. Of two from one URL, the first wins. */
function sortOut(
  redirects: readonly OldRedirect[],
  generated: readonly OldUrl[],
  pageAt: (url: string) => OldPage | undefined,
): { usable: OldRedirect[]; lost: OldRedirect[]; problems: Problem[] } {
  const taken = new Map(generated.map(({ url }) => [keyOf(url), url]));
  const usable: OldRedirect[] = [];
  const inOtherCase: OldRedirect[] = [];
  const belowFile: OldRedirect[] = [];
  const problems: Problem[] = [];

  for (const redirect of redirects) {
    const { from, to } = redirect;
    const other = taken.get(keyOf(from));
    const place = { rule: 'import-url', file: pageAt(to)?.file };
    // No host can have both the file `tea.html` and a folder of that name, as in `/tea.html/2/`.
    const above = /^.*?\.\w+(?=\/)/.exec(from)?.[0];
    if (above && taken.has(keyOf(above))) {
      belowFile.push(redirect);
    } else if (!other) {
      usable.push(redirect);
      taken.set(keyOf(from), from);
    } else if (other !== from && other.toLowerCase() === from.toLowerCase()) {
      inOtherCase.push(redirect);
      const message = `The old URL \`${from}\` differs from \`${other}\` only in capitals, so the two would be one file on macOS and Windows. Redirect it at your host.`;
      problems.push({ severity: 'warning', ...place, message });
    } else if (
      keyOf(from) !== keyOf(to) &&
      !usable.some((one) => one.from === from && one.to === to)
    ) {
      const message = `The redirect from \`${from}\` was left out, since that is the URL of something else.`;
      problems.push({ severity: 'info', ...place, message });
    }
  }
  if (belowFile[0]) {
    const message = `No file or alias can answer ${count(belowFile.length, 'old URL')} below a page's file, such as \`${belowFile[0].from}\`. Only your host can redirect them.`;
    problems.push({ severity: 'warning', rule: 'import-url', message });
  }
  return { usable, lost: [...inOtherCase, ...belowFile], problems };
}

/** A static file is published as it is, so a link in it needs the base path. */
function hrefOf(to: string, base: string): string {
  if (hasScheme.test(to)) return to;
  const [path, rest] = splitUrl(to);
  return base + encodePath(path) + rest;
}

export function redirectPage(href: string): string {
  const nodes = [
    h('meta', { charSet: 'utf-8' }),
    h('title', 'Redirecting…'),
    h('link', { rel: 'canonical', href }),
    h('meta', { httpEquiv: 'refresh', content: `0; url=${href}` }),
    h('meta', { name: 'robots', content: 'noindex' }),
    h('a', { href }, href),
  ];
  return `${[{ type: 'doctype' } as const, ...nodes].map((node) => toHtml(node)).join('\n')}\n`;
}
