import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defaultTheme } from '@stampwork/files';
import type { PlannedFile } from '../../plan.js';
import { isPost, type JekyllDocument } from '../site/documents.js';
import { toText } from '../site/values.js';

/** A template that looks like any other article until its author changes it. */
const articleTemplate = '<template data-partial="article"></template>\n';

/**
 * Decides which documents keep their `layout`. A post's gets a template of that name, so that the
 * post need not change. One that means something else in the default theme has to go.
 */
export function planLayouts(documents: readonly JekyllDocument[]): {
  keepsLayout: (document: JekyllDocument) => boolean;
  files: PlannedFile[];
} {
  const ours = readdirSync(join(defaultTheme(), 'templates')).map((name) =>
    name.replace('.html', ''),
  );
  const reserved = new Set([
    ...ours,
    'none',
    'null',
    'archive',
    'tag',
    'tags',
    'series',
    'categories',
  ]);
  const layoutOf = ({ own }: JekyllDocument): string => toText(own?.layout) ?? '';
  const needsTemplate = (document: JekyllDocument): boolean =>
    isPost(document) &&
    /^[a-z\d][a-z\d_-]*$/.test(layoutOf(document)) &&
    !reserved.has(layoutOf(document));

  const names = new Set(documents.filter(needsTemplate).map(layoutOf));
  return {
    keepsLayout: (document) =>
      needsTemplate(document) || /^(?:page|article)$/.test(layoutOf(document)),
    files: [...names].map((name) => ({
      kind: 'text',
      path: `site/templates/${name}.html`,
      text: articleTemplate,
    })),
  };
}
