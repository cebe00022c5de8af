import { existsSync } from 'node:fs';
import { type JsonFile, readJson } from '@stampwork/files';
import { type Place, type Problem, ProblemError, toProblem } from '@stampwork/problems';
import { checkCopies } from './copies.js';
import { crossCheck } from './cross-checks.js';
import { type Language, languagesOf } from './languages.js';
import {
  findQueryFiles,
  findTheme,
  type Layer,
  locate,
  mergeLayers,
  readLayers,
} from './layers.js';
import { checkPatterns } from './patterns.js';
import { readQueries } from './queries.js';
import type { Query } from './query-schema.js';
import { type SiteJson, siteSchema, siteUrlSchema } from './site-schema.js';
import { type Taxonomy, taxonomiesOf } from './taxonomies.js';

/** All that a site says about itself, apart from its articles. */
export interface Settings
  extends Omit<
    SiteJson,
    'language' | 'languages' | 'permalinks' | 'words' | 'taxonomies' | 'tags'
  > {
  root: string;
  /** `https://example.org` */
  origin: string;
  /** The `siteUrl` of `site.json`, even where a build is given another. */
  ownUrl: string;
  /** `/blog`, or empty. */
  basePath: string;
  languages: [Language, ...Language[]];
  /** By name, the built-in ones too. */
  queries: ReadonlyMap<string, Query>;
  taxonomies: readonly Taxonomy[];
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

/** Reads the settings, or nothing when `site.json` cannot be used. Faults elsewhere are reported and passed over. */
export function readSettings(options: SettingsOptions, problems: Problem[]): Settings | undefined {
  const { root, baseUrl, defaultTheme } = options;

  try {
    const json = readSiteJson(root, problems);
    if (!json) {
      // Read only so that one run reports the faults of both files.
      readQueries(findQueryFiles(root, [], problems), undefined, problems);
      return undefined;
    }
    const { theme, siteUrl } = json.value;
    const themes = theme
      ? [findTheme(theme, options, json.placeOf('theme')), defaultTheme]
      : [defaultTheme];
    const layers = readLayers(root, themes, problems);
    const taxonomies = taxonomiesOf(json.value);
    const names = {
      taxonomies: taxonomies.map(({ name }) => name),
      data: [...mergeLayers(layers, 'data').keys()].map((name) => name.replace(/\.\w+$/, '')),
    };
    const queryFiles = findQueryFiles(root, themes, problems);
    const queries = readQueries(queryFiles, names, problems);
    if (theme) problems.push(...checkCopies(layers, queryFiles, names.taxonomies));
    const faults = [...checkPatterns(json), ...crossCheck(json, queries)];
    problems.push(...faults);
    if (faults.length > 0) return undefined;
    return {
      ...json.value,
      ...splitSiteUrl(baseUrl ?? siteUrl),
      ownUrl: splitSiteUrl(siteUrl).siteUrl,
      root,
      queries,
      taxonomies,
      languages: languagesOf(root, json),
      themes,
      layers,
      placeOf: json.placeOf,
    };
  } catch (error) {
    problems.push(toProblem(error));
    return undefined;
  }
}

function readSiteJson(root: string, problems: Problem[]): JsonFile<SiteJson> | undefined {
  const source = locate(root, 'site.json', problems);
  if (existsSync(source.path)) return readJson(source, siteSchema, problems);
  throw new ProblemError(
    `There is no \`site/site.json\` in ${root}. Run \`stampwork init\`, or name the site with \`--root\`.`,
    { rule: 'no-site' },
  );
}

function splitSiteUrl(siteUrl: string): Pick<Settings, 'siteUrl' | 'origin' | 'basePath'> {
  const [issue] = siteUrlSchema.safeParse(siteUrl).error?.issues ?? [];
  if (issue) {
    throw new ProblemError(`\`${siteUrl}\` cannot be the base URL. ${issue.message}`, {
      rule: 'invalid-setting',
    });
  }
  const { origin, pathname } = new URL(siteUrl);
  const basePath = pathname.replace(/\/+/g, '/').replace(/\/$/, '');
  return { siteUrl: origin + basePath, origin, basePath };
}
