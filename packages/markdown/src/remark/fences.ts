import type { Code, Root } from 'mdast';
import type { VFile } from 'vfile';
import { eachNode, holdsPhrasing } from '../mdast.js';

/**
 * Parts a fence's language from the options that other tools write against it, as in `rust,ignore`,
 * `js:app.js`, `js{2}`, `{r setup}` and `{.python}`. The options go to `meta`, where any highlighter
 * looks for them.
 */
export function remarkFenceOptions(): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const source = String(file);
    if (!source.includes('```') && !source.includes('~~~')) return;
    eachNode(tree, (node) => {
      if (node.type === 'code' && node.lang && /[{,:=]/.test(node.lang)) split(node);
      return !holdsPhrasing(node) && node.type !== 'table';
    });
  };
}

function split(code: Code): void {
  const info = [code.lang, code.meta].filter(Boolean).join(' ');
  const braced = /^\{\s*(?:#\S+\s+)?\.?([a-z][\w+#-]*)(?=[\s,}])(.*)\}$/i.exec(info);
  const [, language, rest = ''] = braced ?? /^([^\s{,:=]+(?=[{,:]))?(.*)$/s.exec(info) ?? [];
  code.lang = language ?? null;
  code.meta =
    rest
      .replace(/^:(?!(?:no-)?line-numbers)([^\s{"]+)/, 'title="$1" ')
      .replace(/^[\s,:]+/, '')
      .trim() || null;
}

/** What a fence asks for after its language. */
export interface FenceOptions {
  title: string | undefined;
  /** The lines to mark, as in `2-3,7`. */
  marks: string | undefined;
  /** The number of the first line. */
  start: string | undefined;
}

const title =
  /(?:^|[\s,{])(?:title|filename|file|name|caption)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|^(?:\{[\d\s,-]+\}\s*)?\[([^\]]*[a-z][^\]]*)\]/i;
const marks = /\{([\d\s,-]+)\}|\b(?:hl_lines|highlight|mark)\s*=\s*([\d\s,"'[\]-]+)/;
const start =
  /\b(?:start|startFrom|linenostart|linenums|line-numbers|showLineNumbers)\s*=\s*["']?(\d{1,9})\b/;

/** Reads the forms of Docusaurus, MkDocs, VitePress, Hugo and Zola. */
export function readFenceOptions(meta: string): FenceOptions {
  return {
    title: title.exec(meta)?.slice(1).join('') || undefined,
    marks: marks.exec(meta)?.slice(1).join('') || undefined,
    start: start.exec(meta.replace(title, ''))?.[1],
  };
}
