import type { Item } from './item.js';

/** A blog's languages, if it has several. */
export interface Languages {
  /** The default language first. */
  codes: string[];
  /** Whether the default language has a prefix in its URLs too. */
  inSubdir: boolean;
  /** Whether qTranslate keeps all the languages of a text in one field. */
  isInline: boolean;
}

/** qTranslate's three forms of a language's start. One with no code ends that language. */
const marker = /<!--:([a-z]{2})?-->|\[:([a-z]{2})?\]|\{:([a-z]{2})?\}/gi;

function codeOf([, ...codes]: readonly (string | undefined)[]): string | undefined {
  return codes.slice(0, 3).find(Boolean)?.toLowerCase();
}

/**
 * The languages that qTranslate's markers name in a post. Code has their like, as in `params[:id]`,
 * so they only count if the title or body starts with one, and then not in code or shortcodes.
 */
export function inlineLanguagesOf(title: string, body: string): string[] {
  if (![title, body].some((one) => /^\s*(?:<p>)?(?:<!--|[[{]):[a-z]{2}(?:-->|[\]}])/i.test(one)))
    return [];
  const prose = title + body.replace(/<(pre|code)\b.*?<\/\1>|\[(\w+)[^[\]]*\].*?\[\/\2\]/gis, '');
  return [...new Set([...prose.matchAll(marker)].flatMap((match) => codeOf(match) ?? []))];
}

/** A text's words in each language that it has. What stands outside the markers belongs to all. */
function splitByLanguage(text: string, codes: readonly string[]): Map<string, string> {
  const parts: [code: string | undefined, text: string][] = [];
  let [current, copied]: [string | undefined, number] = [undefined, 0];
  for (const match of text.matchAll(marker)) {
    const code = codeOf(match);
    if (code ? !codes.includes(code) : !current) continue;
    parts.push([current, text.slice(copied, match.index)]);
    [current, copied] = [code, match.index + match[0].length];
  }
  parts.push([current, text.slice(copied)]);
  const found = codes.filter((code) => parts.some(([one, words]) => one === code && words.trim()));
  const join = (code?: string): string =>
    parts.flatMap(([one, words]) => (!one || one === code ? words : [])).join('');
  return new Map(found.length > 0 ? found.map((code) => [code, join(code)]) : [['', join()]]);
}

/** A text in one language, or else in the first that it has. */
export function textIn(text: string, code: string | undefined, languages?: Languages): string {
  if (!languages?.isInline) return text;
  const texts = splitByLanguage(text, languages.codes);
  return texts.get(code ?? '') ?? [...texts.values()][0] ?? '';
}

/** Polylang gives each post a term for its language, and qTranslate marks its text. */
export function findLanguages(items: readonly Item[], siteLanguage: string): Languages | undefined {
  const inline = items.flatMap(({ inlineLanguages }) => inlineLanguages);
  const codes = [
    ...new Set(inline.length > 0 ? inline : items.flatMap((one) => one.language ?? [])),
  ];
  if (inline.length === 0 && codes.length < 2) return undefined;
  const posts = items.filter(
    ({ type, status }) => /^(?:post|page)$/.test(type) && status === 'publish',
  );
  const hasPrefix = (code: string): boolean =>
    posts.some(({ language, link }) => language === code && `${link}/`.includes(`/${code}/`));
  // A blog may have a taxonomy `language` of its own, as for programming languages.
  const isPolylang = items.some(({ translationKey }) => translationKey) || codes.some(hasPrefix);
  if (inline.length === 0 && !isPolylang) return undefined;
  const bare = codes.filter((code) => !hasPrefix(code));
  const candidates = bare.length > 0 ? bare : codes;
  const own = siteLanguage.toLowerCase().replace('_', '-');
  const main = candidates.find((code) => `${own}-`.startsWith(`${code}-`)) ?? candidates[0] ?? '';
  return {
    codes: [...new Set([main, ...codes])],
    inSubdir: bare.length === 0,
    isInline: inline.length > 0,
  };
}

/** What the URLs of a language start with. */
export function prefixOf(code: string | undefined, languages: Languages | undefined): string {
  const [main] = languages?.codes ?? [];
  return main && (languages?.inSubdir || (code ?? main) !== main) ? `/${code ?? main}` : '';
}

/**
 * A post of qTranslate as one item for each of its languages, at the URL that the plugin gives by
 * default. There is always one for the default language, since that has the post's own URL.
 */
export function translationsOf(item: Item, languages: Languages | undefined, home: string): Item[] {
  if (!languages?.isInline) return [item];
  const [main] = languages.codes;
  const base = home.replace(/\/$/, '');
  return languages.codes
    .filter((code) => code === main || item.inlineLanguages.includes(code))
    .map((language) => ({
      ...item,
      language,
      title: textIn(item.title, language, languages),
      excerpt: textIn(item.excerpt, language, languages),
      ...(language !== main && {
        link: item.link.startsWith(base)
          ? `${base}/${language}${item.link.slice(base.length)}`
          : '',
        guid: '',
        meta: { ...item.meta, _wp_old_slug: [], _wp_old_date: [] },
        pages: 1,
      }),
    }));
}
