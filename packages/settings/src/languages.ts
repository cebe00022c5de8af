import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isInside, type JsonFile, nameFrom } from '@stampwork/files';
import { didYouMean, ProblemError } from '@stampwork/problems';
import type { Permalinks, SiteJson } from './site-schema.js';

export interface Language {
  code: string;
  name?: string;
  direction: 'ltr' | 'rtl';
  /** `/de`, or empty. */
  prefix: string;
  /** A folder whose files are all in this language, from the site's root. */
  contentDir?: string;
  permalinks: Permalinks;
  siteName: string;
  siteDescription?: string;
  words: Record<string, string>;
}

const rightToLeft = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

/** The direction of the script that a language is written in. Throws if `code` is no language tag. */
export function directionOf(code: string): Language['direction'] {
  return rightToLeft.includes(new Intl.Locale(code).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/** The site's languages, the default one first. */
export function languagesOf(root: string, json: JsonFile<SiteJson>): [Language, ...Language[]] {
  const site = json.value;
  const main = defaultCode(json);

  function language(code: string): Language {
    const own = site.languages[code] ?? {};

    return {
      code,
      name: own.name,
      direction: own.direction ?? directionOf(code),
      prefix: code === main && !site.languageInSubdir ? '' : `/${code.toLowerCase()}`,
      contentDir: own.contentDir && contentDir(code, own.contentDir),
      permalinks: {
        page: { ...site.permalinks.page, ...own.permalinks?.page },
        section: { ...site.permalinks.section, ...own.permalinks?.section },
        taxonomy: { ...site.permalinks.taxonomy, ...own.permalinks?.taxonomy },
        term: { ...site.permalinks.term, ...own.permalinks?.term },
      },
      siteName: own.siteName ?? site.siteName,
      siteDescription: own.siteDescription ?? site.siteDescription,
      words: { ...(code === main && site.words), ...own.words },
    };
  }

  function contentDir(code: string, folder: string): string {
    const path = [resolve(root, folder), join(root, 'content', folder)].find(existsSync);
    if (path && isInside(root, path) && path !== root) return nameFrom(root, path);
    throw new ProblemError(
      `\`${folder}\` is not a folder inside the site. Give one such as \`content/${code}\`.`,
      { rule: 'invalid-setting', ...json.placeOf('languages', code, 'contentDir') },
    );
  }

  const others = Object.keys(site.languages).filter((code) => code !== main);
  return [language(main), ...others.map(language)];
}

function defaultCode({ value: { language, languages }, placeOf }: JsonFile<SiteJson>): string {
  const codes = Object.keys(languages);
  if (!language || codes.length === 0) return language ?? codes[0] ?? 'en';
  const code = [language, language.split('-')[0]].find((one) => one && codes.includes(one));
  if (code) return code;
  throw new ProblemError(
    `The default language \`${language}\` is not in \`languages\`. ${didYouMean(language, codes)}`,
    { rule: 'invalid-setting', ...placeOf('language') },
  );
}
