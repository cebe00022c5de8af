import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Content } from './types.js';

const otherMarkup = /\.(?:mdx|mdoc|mdown|mkdn?|[rq]md|rmarkdown|adoc|asciidoc|rst|org|textile)$/i;
const html = /\.html?$/i;

/** Reports the files that another tool would have made pages of, and that get none here. */
export function reportForeignPages(root: string, content: Content, problems: Problem[]): void {
  let stems: Set<string> | undefined;
  const stemOf = (file: string): string => file.replace(/\.\w+$/, '');
  for (const { file } of content.attachments) {
    const isHtml = html.test(file);
    if (isHtml ? !hasFrontmatter(join(root, file)) : !otherMarkup.test(file)) continue;
    // Such as `post.Rmd`, from which the `post.md` beside it was made.
    stems ??= new Set(content.locations.map((location) => stemOf(location.file)));
    if (stems.has(stemOf(file))) continue;
    const cure = isHtml
      ? 'Rename it to `.md`, which may hold HTML, or run `stampwork import`.'
      : 'Convert it to Markdown, and name it `.md`.';
    const message = `This is not made into a page, since only Markdown is. ${cure}`;
    problems.push({ severity: 'info', rule: 'unpublished-file', file, message });
  }
}

function hasFrontmatter(path: string): boolean {
  const start = Buffer.alloc(16);
  attempt(() => {
    const descriptor = openSync(path, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
  });
  return /^\s*(?:---|\+\+\+)\s/.test(start.toString());
}
