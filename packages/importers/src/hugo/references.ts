import { posix } from 'node:path';
import { linkBetween } from '../markdown/site/other-files.js';
import type { HugoPage } from './pages.js';

/** Finds pages as `ref` and `GetPage` do. A reference that finds none is given back as it is. */
export interface References {
  /** Also finds a file that has no page of its own, but is there for others to include. */
  find(reference: string, from: HugoPage, language?: string): HugoPage | undefined;
  urlOf(reference: string, from: HugoPage, language?: string): string;
  /** A link to the page's file, which holds when its URL changes. */
  linkTo(reference: string, from: HugoPage, language?: string): string;
}

export function createReferences(pages: readonly HugoPage[]): References {
  const byPath = new Map<string, HugoPage>();
  const headless = pages.filter(({ withheld }) => withheld === 'no page');
  for (const page of [...headless, ...pages.filter(({ withheld }) => !withheld)]) {
    byPath.set(keyOf(page.language, `/${page.segments.join('/')}`), page);
    byPath.set(keyOf(page.language, page.segments.at(-1) ?? '/'), page);
  }

  function find(reference: string, from: HugoPage, language = from.language): HugoPage | undefined {
    const [typed = ''] = reference.split('#');
    const [, suffix] = /\.([a-z]{2,3}(?:-\w+)?)\.md$/i.exec(typed) ?? [];
    const code = suffix && byPath.has(keyOf(suffix, bare(typed, suffix))) ? suffix : language;
    const path = bare(typed, code);
    if (typed === '') return from;
    const folder = posix.dirname(`/${from.path}`);
    const tries = [
      posix.resolve(folder, path),
      posix.resolve(folder, '..', path),
      posix.resolve('/', path),
      posix.basename(path),
    ];
    return tries.map((one) => byPath.get(keyOf(code, one))).find(Boolean);
  }

  function target(
    reference: string,
    page: HugoPage | undefined,
    to: (page: HugoPage) => string,
  ): string {
    if (!page || page.withheld || reference.startsWith('#')) return reference;
    return to(page) + reference.slice(reference.search(/#|$/));
  }

  return {
    find,
    urlOf: (reference, from, language) =>
      target(reference, find(reference, from, language), ({ url }) => encodeURI(url)),
    linkTo: (reference, from, language) =>
      target(reference, find(reference, from, language), (page) =>
        page.language === from.language ? linkBetween(from.file, page.file) : encodeURI(page.url),
      ),
  };
}

/** A reference without its extension, language and `index`. */
function bare(reference: string, language: string): string {
  const stem = reference.replace(/\.(?:md|markdown|html)$/i, '');
  const unsuffixed = stem.toLowerCase().endsWith(`.${language}`)
    ? stem.slice(0, -language.length - 1)
    : stem;
  return unsuffixed.replace(/(^|\/)_?index$/, '$1.');
}

function keyOf(language: string, path: string): string {
  return `${language} ${path}`.toLowerCase().replace(/(?<= .*) /g, '-');
}
