import { posix } from 'node:path';
import { decodePath, splitUrl } from '@stampwork/urls';
import { withoutHidden } from '../../markdown/hidden-text.js';
import { textsOf } from '../../markdown/site/values.js';
import type { NewFile, OldFile, OldRedirect, OldSite } from '../../model.js';
import { keyOf, staticPathOf } from '../../planner/paths.js';
import { dataExtension } from '../site/data.js';
import type { JekyllSite } from '../site/site.js';
import { pageUrl, writtenUrl } from '../site/urls.js';
import { type Role, withRole } from './roles.js';
import { linkedPosts } from './selection.js';

/** The files that are published as they are: static ones, rendered ones and compiled Sass. */
export function readFiles(roles: readonly Role[], site: JekyllSite): Partial<OldSite> {
  const { source, config, problems } = site;
  const files: OldFile[] = [];

  for (const { document, text } of withRole(roles, 'file')) {
    const url = decodePath(document.writtenUrl);
    files.push({ kind: 'text', url, text: withoutHidden(text) });
    if (linkedPosts(text, site).size < 2) continue;
    const message = `This was written once, as \`${staticPathOf(url)}\`, so new posts will not appear in it.`;
    problems.push({ severity: 'info', rule: 'import-template', file: document.path, message });
  }

  for (const { document } of withRole(roles, 'stylesheet')) {
    const url = decodePath(document.writtenUrl);
    const from = posix.join(config.folders.output, url);
    if (source.isFile(from)) {
      files.push({ kind: 'copy', url, from });
    } else {
      const message = `Sass is not compiled, and the new theme does not need \`${url}\`. To keep it, copy the published file to \`${staticPathOf(url)}\`, or run \`jekyll build\` before importing.`;
      problems.push({ severity: 'info', rule: 'import-skipped', file: document.path, message });
    }
  }

  const copied = site.staticFiles
    .filter(({ path }) => path !== 'CNAME')
    .map(({ path, url }): OldFile => ({ kind: 'copy', url: decodePath(url), from: path }));
  return { files: [...files, ...copied] };
}

/** The redirects of `redirect_to`, of layouts that redirect, and of `redirect_from`. */
export function readRedirects(roles: readonly Role[], site: JekyllSite): OldRedirect[] {
  const published = roles.filter(({ document }) => document.state === 'published');
  const files = [
    ...site.staticFiles.map(({ url }) => url),
    ...withRole(roles, 'file').map(({ document }) => document.writtenUrl),
  ];
  const taken = new Set(files.map(keyOf));

  function targetOf(role: Role): string {
    if (role.kind !== 'redirect') return decodePath(role.document.writtenUrl);
    if (/^(?:https?:)?\/\//.test(role.target)) return role.target;
    const [path, rest] = splitUrl(role.target.replace(/^\/?/, '/'));
    const written = writtenUrl(path);
    const isWritten = published.some(({ document }) => document.writtenUrl === written);
    return decodePath(isWritten ? written : path) + rest;
  }

  const own = withRole(published, 'redirect').map((role) => ({
    role,
    from: role.document.writtenUrl,
  }));
  // Of two pages that name one old URL, Jekyll writes the redirect to the later one last.
  const named = published.toReversed().flatMap((role) =>
    textsOf(role.document.data.redirect_from)
      .map((typed) => writtenUrl(pageUrl('redirect.html', '.html', typed, site.config)))
      .flatMap((from) => (taken.has(keyOf(from)) ? [] : { role, from })),
  );
  return [...own, ...named].map(({ role, from }) => ({
    from: decodePath(from),
    to: targetOf(role),
  }));
}

/** The data files, but for readers' comments, which hold addresses. `menu` is renamed, as the theme reads it. */
export function dataFiles({ source, config, problems }: JekyllSite): NewFile[] {
  const folder = config.folders.data;
  return source.files(folder).flatMap((from): NewFile[] => {
    const name = posix.relative(folder, from);
    if (!dataExtension.test(name)) return [];
    if (/^comments?[/.]/.test(name) || isComment(source.text(from))) {
      const message = 'Comments are not imported, since they may hold addresses.';
      problems.push({
        severity: 'info',
        rule: 'import-skipped',
        file: posix.join(folder, name.replace(/\/.*/, '')),
        message,
      });
      return [];
    }
    return [{ kind: 'copy', path: `site/data/${name.replace(/^menu(?=[./])/, 'old_menu')}`, from }];
  });
}

/** Staticman and its like write a file for each comment, in a folder of the author's choice. */
function isComment(text: string): boolean {
  return ['e-?mail', 'message|comment'].every((key) =>
    new RegExp(`^ {0,4}"?(?:${key})"?:`, 'm').test(text),
  );
}
