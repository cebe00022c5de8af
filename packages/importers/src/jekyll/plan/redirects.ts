import { decodePath, encodePath, outputPathOf, splitUrl } from '@stampwork/urls';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { keyOf } from '../../markdown/site/pages.js';
import type { PlanPart } from '../../markdown/site/plan-parts.js';
import { textsOf } from '../../markdown/site/values.js';
import type { PlannedFile } from '../../plan.js';
import type { JekyllDocument } from '../site/documents.js';
import type { JekyllSite } from '../site/site.js';
import { pageUrl, writtenUrl } from '../site/urls.js';
import { type Role, withRole } from './roles.js';

export interface Redirects extends PlanPart {
  aliases: Map<JekyllDocument, string[]>;
}

/** `redirect_from`, and `redirect_to` within the site, become aliases. Other redirects become files. */
export function planRedirects(roles: readonly Role[], site: JekyllSite): Redirects {
  const { config, notes } = site;
  const published = roles.filter(({ document }) => document.state === 'published');
  const entries = new Map(
    withRole(published, 'entry').map(({ document }) => [document.writtenUrl, document]),
  );
  const used = [
    ...published.map(({ document }) => document.writtenUrl),
    ...site.staticFiles.map(({ url }) => url.replace(/\/index\.html$/, '/')),
  ];
  const taken = new Map(used.map((url) => [keyOf(url), url]));
  const lost: string[] = [];
  const redirects = withRole(published, 'redirect').map(({ document, target }) => ({
    from: document.writtenUrl,
    target,
  }));

  // Of two pages that name one old URL, Jekyll writes the redirect to the later one last.
  for (const role of published.toReversed()) {
    const { data, path, writtenUrl: own } = role.document;
    for (const typed of textsOf(data.redirect_from)) {
      const from = writtenUrl(pageUrl('redirect.html', '.html', typed, config));
      const other = taken.get(keyOf(from));
      if (!other) {
        redirects.push({ from, target: role.kind === 'redirect' ? role.target : own });
        taken.set(keyOf(from), from);
      } else if (other !== from) {
        lost.push(from);
        const message = `\`${typed}\` in \`redirect_from\` differs from \`${other}\` only in capitals, so the two would be one file on macOS and Windows. Redirect it at your host.`;
        notes.push({ severity: 'warning', rule: 'import-url', file: path, message });
      } else if (from !== own) {
        const message = `\`${typed}\` in \`redirect_from\` is the URL of something else, and was left out.`;
        notes.push({ severity: 'info', rule: 'import-url', file: path, message });
      }
    }
  }

  const aliases: Redirects['aliases'] = new Map();
  const files: PlannedFile[] = [];
  for (const { from, target } of redirects) {
    const [path, rest] = splitUrl(target);
    const isOwn = !/^(?:https?:)?\/\//.test(target);
    const url = encodePath(decodePath(path.replace(/^\/?/, '/')));
    const entry = isOwn && !rest && (entries.get(writtenUrl(url)) ?? entries.get(`${url}/`));
    if (entry) {
      const alias = decodePath(from).replace(/[#?]/g, encodeURIComponent);
      aliases.set(entry, [...(aliases.get(entry) ?? []), alias]);
    } else {
      const text = redirectPage(isOwn ? config.basePath + url + rest : target);
      files.push({ kind: 'text', path: `site/static/${outputPathOf(from)}`, text });
    }
  }
  const urls = [...redirects.map(({ from }) => from), ...lost];
  return { aliases, files, urls: urls.map((url) => ({ url, kind: 'alias' })) };
}

function redirectPage(href: string): string {
  const nodes = [
    h('meta', { charSet: 'utf-8' }),
    h('title', 'Redirecting…'),
    h('link', { rel: 'canonical', href }),
    h('meta', { httpEquiv: 'refresh', content: `0; url=${href}` }),
    h('meta', { name: 'robots', content: 'noindex' }),
    h('a', { href }, href),
  ];
  return `${[{ type: 'doctype' } as const, ...nodes].map((node) => toHtml(node)).join('\n')}\n`;
}
