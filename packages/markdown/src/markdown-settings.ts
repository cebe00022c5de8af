import type { MarkdownSettings } from '@stampwork/settings';

export type { MarkdownSettings };

declare module 'vfile' {
  interface DataMap {
    markdown: MarkdownSettings;
  }
}

const defaults: MarkdownSettings = {
  math: true,
  wikiLinks: true,
  mathBrackets: false,
  smartQuotes: false,
  emoji: false,
  breaks: false,
};

/** The settings of one file: its frontmatter's, else the site's, else the defaults. */
export function markdownSettingsOf(
  site: Partial<MarkdownSettings> | undefined,
  matter: Readonly<Record<string, unknown>>,
): MarkdownSettings {
  const own = Object(matter.markdown);
  const settings = { ...defaults };
  for (const key of Object.keys(defaults) as (keyof MarkdownSettings)[]) {
    settings[key] = typeof own[key] === 'boolean' ? own[key] : (site?.[key] ?? defaults[key]);
  }
  return settings;
}
