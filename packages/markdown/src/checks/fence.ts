import type { Code } from 'mdast';
import type { VFile } from 'vfile';
import { sourceOf } from '../lines.js';
import { inform, quote, warn } from '../report.js';

/** Reports code on the line of an opening fence, and a closing fence that closes nothing. */
export function checkFence(code: Code, source: string, file: VFile): void {
  const { lang, meta, value, position } = code;
  const info = [lang, meta].filter(Boolean).join(' ');
  const reason = (): string =>
    `${quote(info)} is on the fence's own line, which no reader sees. Move code to the next line, or write a caption as \`title="…"\`.`;

  if (meta && !value) warn(file, 'lost-text', reason(), position);
  else if (isWords(info)) inform(file, 'lost-text', reason(), position);

  if (!/(?:```|~~~)[ \t]*\n\s*\S/.test(value)) return;
  const typed = sourceOf(code, source);
  const fence = /^(?:`{3,}|~{3,})/.exec(typed)?.[0];
  if (!fence || typed.trimEnd().endsWith(fence) || !value.includes(fence)) return;
  const unclosed =
    'This code block is never closed, so the text after it shows as code. Put the closing fence on a line of its own, indented as the opening one.';
  warn(file, 'unclosed-fence', unclosed, position);
}

/** Whether a fence's first line is more than a language and its options. */
function isWords(info: string): boolean {
  return !/[={[,:]/.test(info) && /\S+ \S+ \S|\P{ASCII}/u.test(info);
}
