/** The files that another tool would make pages of. Here they are attachments. */

import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { DescribeContext } from './describe.js';
import { toFields } from './fields.js';
import { readPublication } from './publication.js';
import type { MatterSource } from './read-pages.js';
import type { Attachment, Content } from './types.js';
import { createFieldReader } from './values.js';

const otherMarkup = /\.(?:mdx|mdoc|mdown|mkdn?|[rq]md|rmarkdown|adoc|asciidoc|rst|org|textile)$/i;
const html = /\.html?$/i;
/** A copy of a Markdown file, such as `index.md.save` or `index.md_old`. */
const markdownCopy = /\.(?:md|markdown)[._-][^/]*$/i;

/**
 * Marks the files of a bundle that may hold private text, so that they are published only if a page
 * names them: a copy of a Markdown file, and a page in another format whose frontmatter withholds it.
 */
export function withholdForeignDrafts(
  attachments: readonly Attachment[],
  matterOf: MatterSource,
  context: DescribeContext,
): Attachment[] {
  function isDraft(file: string): boolean {
    const matter = attempt(() => matterOf(file).matter);
    // A file that is only too large to read is more likely a generated one than a draft.
    if (!matter?.fields) return !!matter?.problems.some(({ rule }) => rule !== 'limit');
    const fields = toFields(matter.fields, file);
    const reader = createFieldReader(fields, context, []);
    return !readPublication({ file }, fields, reader, context, []).live;
  }

  return attachments.map((attachment) => {
    const { file, bundle } = attachment;
    const isForeign = html.test(file) || otherMarkup.test(file);
    const isPrivate = bundle && (markdownCopy.test(file) || (isForeign && isDraft(file)));
    return isPrivate ? { ...attachment, isDoubtful: true } : attachment;
  });
}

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
