import { byFrequency } from '../group-by.js';
import type { Table } from '../markdown/site/values.js';
import type { Page } from './describe.js';

export interface Languages {
  settings: Table;
  /** The URLs of the home pages. */
  homes: Set<string>;
  homeOf(url: string): string;
  /** Nothing for the default language. */
  languageOf(url: string): string | undefined;
}

/** A language has a folder at the top, whose page is in that language. */
export function findLanguages(pages: readonly Page[]): Languages {
  const root = pages.find(({ url }) => url === '/');
  const codes = pages.flatMap(({ url, language = '' }) => {
    const code = /^\/([a-z]{2}(?:-[a-z]{2,4})?)\/$/.exec(url)?.[1];
    const isOwn = code && language.toLowerCase().startsWith(code.slice(0, 2));
    return isOwn && language !== root?.language ? code : [];
  });
  const [usual] = byFrequency(
    pages.flatMap(({ url, language }) =>
      codes.includes(url.split('/')[1] ?? '') ? [] : (language ?? []),
    ),
  );
  const isInSubdir = !root && codes.length > 0;
  const main = isInSubdir ? codes[0] : [root?.language, usual].find(isLanguageTag);
  const codeOf = (url: string): string | undefined =>
    codes.find((code) => url.startsWith(`/${code}/`));
  const names = [...new Set([main ?? 'en', ...codes])];
  return {
    settings: {
      language: main,
      languages: codes.length > 0 ? Object.fromEntries(names.map((name) => [name, {}])) : undefined,
      languageInSubdir: isInSubdir || undefined,
    },
    homes: new Set([...(isInSubdir ? [] : ['/']), ...codes.map((code) => `/${code}/`)]),
    homeOf: (url) => (codeOf(url) ? `/${codeOf(url)}/` : '/'),
    languageOf: (url) => (codeOf(url) === main ? undefined : codeOf(url)),
  };
}

export function isLanguageTag(text: string | undefined): boolean {
  return /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(text ?? '');
}
