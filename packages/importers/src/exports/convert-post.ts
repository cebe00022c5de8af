import type { Problem } from '@stampwork/problems';
import type { Root } from 'hast';
import { printFrontmatter } from '../frontmatter.js';
import { embedSnippets } from '../html/embeds.js';
import { htmlToMarkdown } from '../html/to-markdown.js';
import { parseHtml } from '../html/tree.js';
import { htmlAsMarkdown } from '../markdown/html-content.js';
import type { Claims, PlannedFile } from '../plan.js';

export interface Post extends Claims {
  path: string;
  fields: Record<string, unknown>;
  html: string;
  /** Makes the tree to convert, with the service's own markup turned into plain HTML. */
  prepare?(html: string): Root;
  /** Markdown to follow the body. */
  appendix?: () => string;
}

/** Gives a function that makes the file of each post, and of each snippet that it is first to call. */
export function createConverter(notes: Problem[]): (post: Post) => PlannedFile[] {
  const unused = new Map(Object.entries(embedSnippets));

  function bodyOf({ path, html, prepare = parseHtml, appendix }: Post): string {
    try {
      return [htmlToMarkdown(prepare(html)), appendix?.()].filter(Boolean).join('\n');
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const message = 'This nests too deeply to be made Markdown, and stays HTML. Flatten it.';
      notes.push({ severity: 'warning', rule: 'import-limit', file: path, message });
      return `${htmlAsMarkdown(html)}\n`;
    }
  }

  return (post) => {
    const body = bodyOf(post);
    const text = printFrontmatter(post.fields, body && `\n${body}`);
    const called = [...unused].filter(([name]) => body.includes(`{{${name}|`));
    for (const [name] of called) unused.delete(name);
    return [
      { kind: 'text', path: post.path, text, withheld: post.withheld, kept: post.kept },
      ...called.map(([name, html]) => ({
        kind: 'text' as const,
        path: `site/snippets/${name}.html`,
        text: html,
      })),
    ];
  };
}
