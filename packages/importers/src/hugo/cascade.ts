import type { Value } from '@stampwork/files';
import type { FieldChanges, Fields } from '../markdown/document.js';
import { type Table, tableOf, textOf } from '../markdown/site/values.js';
import { lowerKeys } from './config.js';
import { covers } from './dimensions.js';
import { matchesGlob } from './globs.js';
import type { Language } from './site.js';

/** What a rule's target is matched against. */
export interface Target {
  kind: 'home' | 'section' | 'page' | 'taxonomy' | 'term';
  language: Language;
  /** The folders above it, and then its own name. */
  segments: string[];
  /** Its file below the content's folder, if it has one. */
  path?: string;
}

/** The keys that bear on whether a page is published or listed, and that Stampwork reads too. */
export const publicationKeys =
  /^(?:draft|published|headless|_?build|publishdate|pubdate|expirydate|unpublishdate)$/i;

/** The fields that these `cascade` values, nearest first, hand to a page. */
export function cascadedFields(cascades: readonly unknown[], page: Target): Fields {
  const handed = cascades
    .flatMap(rulesOf)
    .filter(({ target }) => isTargeted(target, page))
    .flatMap(({ values: { params, ...rest } }) => Object.entries({ ...tableOf(params), ...rest }));
  return Object.fromEntries(
    handed.reverse().map(([key, value]) => [key.toLowerCase(), value]),
  ) as Fields;
}

/** The rules of a section's `cascade` that name their sites, and so may reach its other languages. */
export function sharedRules(cascade: unknown): Table[] {
  return rulesOf(cascade)
    .filter(({ target }) => target.sites ?? target.lang)
    .map(({ target, values }) => ({ ...values, target }));
}

export function isTargeted(target: Table, { kind, language, segments, path }: Target): boolean {
  // Before 0.123, a glob was matched against the file's name.
  const own = /\.md\}?$/.test(String(target.path)) && path ? path : segments.join('/');
  return (
    matches(kind, target.kind) &&
    [own, own.replaceAll(' ', '-')].some((one) => matches(`/${one}`, target.path)) &&
    isForSite(target, language)
  );
}

/**
 * Rewrites a section's `cascade` where Stampwork would read it otherwise. It has no targets such as
 * `environment`, and it lets a cascade reach the languages that lack the section's file.
 */
export function cascadeChanges(
  { cascade }: Fields,
  language: Language,
  isMultilingual: boolean,
): FieldChanges {
  const rules = rulesOf(cascade);
  const isReadAlike = rules.every(
    ({ target, values }) =>
      Object.keys(target).every((key) => /^(?:path|kind|lang)$/.test(key)) &&
      !(isMultilingual && Object.keys(values).some((key) => publicationKeys.test(key))),
  );
  if (isReadAlike) return {};
  const lang = isMultilingual ? language.code : undefined;
  const rewritten = rules
    .filter(({ target }) => isForSite(target, language))
    .map(({ target: { path, kind }, values }) => ({ ...values, target: { path, kind, lang } }));
  return { cascade: rewritten[0] ? (JSON.parse(JSON.stringify(rewritten)) as Value) : null };
}

function rulesOf(cascade: unknown): { target: Table; values: Table }[] {
  return [cascade ?? []].flat().map((rule) => {
    const entries = Object.entries(tableOf(rule));
    const target = entries.find(([key]) => /^_?target$/i.test(key));
    return {
      target: tableOf(lowerKeys(target?.[1])),
      values: Object.fromEntries(entries.filter((entry) => entry !== target)),
    };
  });
}

function isForSite({ lang, environment, sites }: Table, { code, values }: Language): boolean {
  return (
    matches(code, lang) &&
    matches(String(values.environment), environment) &&
    covers(sites, code, values, true)
  );
}

function matches(text: string, typed: unknown): boolean {
  const glob = textOf(typed);
  return !glob || matchesGlob(text, glob);
}
