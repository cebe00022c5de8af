import { didYouMean } from '@stampwork/problems';
import type { MarkdownSettings } from '@stampwork/settings';
import type { VFile } from 'vfile';
import { indexLines } from './lines.js';
import { warn } from './report.js';

export type { MarkdownSettings };

declare module 'vfile' {
  interface DataMap {
    markdown: MarkdownSettings;
  }
}

const defaults: MarkdownSettings = {
  math: true,
  wikiLinks: true,
  comments: true,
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

/** Warns of what `markdownSettingsOf` passes over. A `markdown` that is no map is a plain field. */
export function checkMarkdownSettings(file: VFile): void {
  const own = file.data.matter?.markdown;
  if (typeof own !== 'object' || own === null || Array.isArray(own)) return;
  for (const [key, value] of Object.entries(own)) {
    const isKnown = Object.hasOwn(defaults, key);
    if (isKnown && typeof value === 'boolean') continue;
    const reason = isKnown
      ? `\`markdown.${key}\` is ${JSON.stringify(value)}. Write \`true\` or \`false\`.`
      : `Unknown key \`markdown.${key}\`. ${didYouMean(key, Object.keys(defaults))}`;
    const source = String(file);
    const start = Math.max(0, source.indexOf(key, source.indexOf('markdown')));
    warn(
      file,
      isKnown ? 'invalid-value' : 'unknown-key',
      reason,
      indexLines(source).positionOf(start, start + key.length),
    );
  }
}
