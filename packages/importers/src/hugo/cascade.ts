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

export function isTargeted(target: Table, { kind, language, segments, path }: Target): boolean {
  // Before 0.123, a glob was matched against the file's name.
  const own = /\.md\}?$/.test(String(target.path)) && path ? path : segments.join('/');
  return (
    matches(kind, target.kind) &&
    [own, own.replaceAll(' ', '-')].some((one) => matches(`/${one}`, target.path)) &&
    isForSite(target, language)
  );
}

/** Rewrites a section's `cascade` whose targets have keys that Stampwork lacks, such as `environment`. */
export function cascadeChanges({ cascade }: Fields, languages: readonly Language[]): FieldChanges {
  const rules = rulesOf(cascade);
  const keys = rules.flatMap(({ target }) => Object.keys(target));
  if (keys.every((key) => /^(?:path|kind|lang)$/.test(key))) return {};
  const rewritten = rules.flatMap(({ target, values }) => {
    const codes = languages.filter((one) => isForSite(target, one)).map(({ code }) => code);
    const lang = codes.length < languages.length ? `{${codes.join(',')}}` : undefined;
    return codes[0] ? { ...values, target: { path: target.path, kind: target.kind, lang } } : [];
  });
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
    covers(sites, code, values)
  );
}

function matches(text: string, typed: unknown): boolean {
  const glob = textOf(typed);
  return !glob || matchesGlob(text, glob);
}
