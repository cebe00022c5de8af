import type { Code } from 'mdast';
import type { VFile } from 'vfile';
import { sourceOf } from '../lines.js';
import { inform, quote, warn } from '../report.js';

/** Reports code on the line of an opening fence, and a fence that is never closed. */
export function checkFence(code: Code, source: string, file: VFile): void {
  const typed = sourceOf(code, source);
  const fence = /^(?:`{3,}|~{3,})/.exec(typed)?.[0];
  if (!fence) return;
  checkFirstLine(code, file);
  if (!typed.trimEnd().endsWith(fence)) checkUnclosed(code, fence, file);
}

// A call, a tag, a prompt, a path or JSON, where the language belongs.
const startOfCode = /^(?:[<$#/]|[{[]+"|[\w.]+\(["')]|\w+\.\w+\()/;

function checkFirstLine({ lang, meta, value, position }: Code, file: VFile): void {
  if (!lang) return;
  const info = meta ? `${lang} ${meta}` : lang;
  const isCode = (meta && !value) || startOfCode.test(lang);
  if (!isCode && !isWords(info)) return;
  const reason = `${quote(info)} is on the fence's own line, which no reader sees. Move code to the next line, or write a caption as \`title="…"\`.`;
  (isCode ? warn : inform)(file, 'lost-text', reason, position);
}

/** Whether a fence's first line is more than a language and its options. */
function isWords(info: string): boolean {
  // The mark of a list, a quotation or emphasis.
  if (/^(?:[-*>=|]|\d+\.).*\w/.test(info)) return true;
  return !/[={[,:]/.test(info) && /\S \S+ \S|\S [A-Z-]|\S \S+\.\w|\P{ASCII}/u.test(info);
}

/** The end of the file may close a last block, so only signs of prose make this a warning. */
function checkUnclosed({ lang, value, position }: Code, fence: string, file: VFile): void {
  const hasStrayFence = value.includes(fence) || lang?.includes(fence);
  const holdsProse = hasStrayFence || /\n\n#{2,6} /.test(value);
  if (!holdsProse && !value.trimEnd().includes('\n\n')) return;
  const reason =
    'This code block is never closed, so the text after it shows as code. Put the closing fence on a line of its own, indented as the opening one.';
  (holdsProse ? warn : inform)(file, 'unclosed-fence', reason, position);
}
