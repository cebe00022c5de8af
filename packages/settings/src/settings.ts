import { existsSync } from 'node:fs';
import { readJson, readText } from '@stampwork/files';
import { type Place, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { type Language, languagesOf } from './languages.js';
import { findTheme, type Layer, locate, readLayers } from './layers.js';
import { checkPatterns } from './patterns.js';
import { type Query, queriesSchema } from './query-schema.js';
import { type SiteJson, siteSchema, siteUrlSchema } from './site-schema.js';

/** All that a site says about itself, apart from its articles. */
export interface Settings
  extends Omit<SiteJson, 'language' | 'languages' | 'permalinks' | 'words'> {
  root: string;
  /** `https://example.org` */
  origin: string;
  /** The `siteUrl` of `site.json`, even where a build is given another. */
  ownUrl: string;
  /** `/blog`, or empty. */
  basePath: string;
  languages: [Language, ...Language[]];
  queries: Map<string, Query>;
  /** The folder of the site's theme, if it has one, and of the default theme. */
  themes: string[];
  layers: Layer[];
  /** Where a key stands in `site.json`. */
  placeOf(...path: PropertyKey[]): Place;
}

interface SettingsOptions {
  root: string;
  /** The folder of the default theme. */
  defaultTheme: string;
  /** Replaces `siteUrl`. */
  baseUrl?: string;
}

/** Gives nothing when `site.json` cannot be used. Faults elsewhere are reported and passed over. */
export function readSettings(options: SettingsOptions, problems: Problem[]): Settings | undefined {
  const { root, baseUrl, defaultTheme } = options;

  function attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      problems.push(toProblem(error));
      return undefined;
    }
  }

  const queries = attempt(() => readQueries(root, problems)) ?? new Map();
  return attempt(() => {
    const source = locate(root, 'site.json', problems);
    if (!existsSync(source.path)) {
      throw new ProblemError(
        `There is no \`site/site.json\` in ${root}. Run \`stampwork init\`, or name the site with \`--root\`.`,
      );
    }
    const json = readJson(source, siteSchema, problems);
    if (!json || !checkPatterns(json, problems)) return undefined;
    const { theme, siteUrl } = json.value;
    const themes = theme
      ? [findTheme(root, theme, json.placeOf('theme')), defaultTheme]
      : [defaultTheme];
    return {
      ...json.value,
      ...splitSiteUrl(baseUrl ?? siteUrl),
      ownUrl: splitSiteUrl(siteUrl).siteUrl,
      root,
      queries,
      languages: languagesOf(root, json),
      themes,
      layers: readLayers(root, themes, problems),
      placeOf: json.placeOf,
    };
  });
}

function splitSiteUrl(siteUrl: string): Pick<Settings, 'siteUrl' | 'origin' | 'basePath'> {
  const [issue] = siteUrlSchema.safeParse(siteUrl).error?.issues ?? [];
  if (issue) throw new ProblemError(`\`${siteUrl}\` cannot be the base URL. ${issue.message}`);
  const { origin, pathname } = new URL(siteUrl);
  const basePath = pathname.replace(/\/+/g, '/').replace(/\/$/, '');
  return { siteUrl: origin + basePath, origin, basePath };
}

function readQueries(root: string, problems: Problem[]): Map<string, Query> {
  const source = locate(root, 'queries.json', problems);
  if (!existsSync(source.path)) return new Map();
  try {
    const json = readJson(source, queriesSchema, problems);
    const { $schema: _, ...queries } = json?.value ?? {};
    if (json) return new Map(Object.entries(queries as Record<string, Query>));
  } catch (error) {
    problems.push(toProblem(error, source.file));
  }
  // Whatever looks like a name gets an empty query, lest every template that uses it fail too.
  const names = readText(source, []).matchAll(/([^\s"'“”{},:][^\n"'“”{},:]{0,99})["'”]?\s?:\s*\{/g);
  return new Map([...names].map(([, name = '']) => [name, { source: 'blog', limit: 0 }]));
}
