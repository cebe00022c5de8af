import { posix } from 'node:path';
import { outputPathOf } from '@stampwork/urls';
import { withoutHidden } from '../../markdown/hidden-text.js';
import { staticPathOf } from '../../markdown/site/other-files.js';
import { keyOf } from '../../markdown/site/pages.js';
import type { PlanPart } from '../../markdown/site/plan-parts.js';
import type { PlannedFile } from '../../plan.js';
import { dataExtension } from '../site/data.js';
import type { JekyllSite } from '../site/site.js';
import { type Role, withRole } from './roles.js';
import { linkedPosts } from './selection.js';

/** The files that are published as they are: static ones, rendered ones and compiled Sass. */
export function planFiles(roles: readonly Role[], site: JekyllSite): PlanPart {
  const { source, config, notes } = site;
  const rendered = new Set(
    roles.flatMap(({ document }) =>
      document.state === 'published' ? keyOf(document.writtenUrl) : [],
    ),
  );
  const copied = site.staticFiles.filter(
    ({ url, path }) => !rendered.has(keyOf(url)) && path !== 'CNAME',
  );
  const files = copied.map(
    ({ path, url }): PlannedFile => ({ kind: 'copy', path: staticPath(url), from: path }),
  );

  for (const { document, text } of withRole(roles, 'file')) {
    files.push({ kind: 'text', path: staticPath(document.writtenUrl), text: withoutHidden(text) });
    if (linkedPosts(text, site).size < 2) continue;
    const message = `This was written once, as \`${staticPath(document.writtenUrl)}\`, so new posts will not appear in it.`;
    notes.push({ severity: 'info', rule: 'import-template', file: document.path, message });
  }

  for (const { document } of withRole(roles, 'stylesheet')) {
    const path = staticPath(document.writtenUrl);
    const from = posix.join(config.folders.output, outputPathOf(document.writtenUrl));
    if (source.isFile(from)) {
      files.push({ kind: 'copy', path, from });
    } else {
      const message = `Sass is not compiled, and the new theme does not need \`${document.writtenUrl}\`. To keep it, copy the published file to \`${path}\`, or run \`jekyll build\` before importing.`;
      notes.push({ severity: 'info', rule: 'import-skipped', file: document.path, message });
    }
  }

  const urls = [
    ...copied.map(({ url }) => url),
    ...withRole(roles, 'file').map(({ document }) => document.writtenUrl),
  ];
  const pages = urls.filter((url) => /(?:\/|\.html?)$/.test(url));
  return { files, urls: pages.map((url) => ({ url, kind: 'page' })) };
}

function staticPath(url: string): string {
  return staticPathOf(outputPathOf(url));
}

/** The data files. Those of comments hold their writers' addresses, and a menu is written anew. */
export function planData({ source, config, notes }: JekyllSite): PlanPart {
  const folder = config.folders.data;
  const files = source.files(folder).flatMap((from): PlannedFile[] => {
    const name = posix.relative(folder, from);
    if (!dataExtension.test(name)) return [];
    if (/^comments?[/.]/.test(name) || isComment(source.text(from))) {
      const message = 'Comments are not imported, since they may hold addresses.';
      notes.push({
        severity: 'info',
        rule: 'import-skipped',
        file: posix.join(folder, name.replace(/\/.*/, '')),
        message,
      });
      return [];
    }
    return [{ kind: 'copy', path: `site/data/${name.replace(/^menu(?=[./])/, 'old_menu')}`, from }];
  });
  return { files };
}

/** Staticman and its like write a file for each comment, in a folder of the author's choice. */
function isComment(text: string): boolean {
  return ['e-?mail', 'message|comment'].every((key) =>
    new RegExp(`^ {0,4}"?(?:${key})"?:`, 'm').test(text),
  );
}
