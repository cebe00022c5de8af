/** A stretch of a text, by its offsets. */
export interface Span {
  start: number;
  end: number;
}

/** The text that replaces a span. */
export interface Edit extends Span {
  text: string;
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Makes edits in any order. One that overlaps an earlier one is left out. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) continue;
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** What keeps a new line within the quotes and list items that the line at `offset` is in. */
export function containerPrefix(text: string, offset: number): string {
  const before = text.slice(lineStart(text, offset), offset);
  const [markers = ''] = /^(?:[ \t]*(?:>|(?:[-*+]|\d+[.)])(?=[ \t])))*[ \t]*/.exec(before) ?? [];
  return markers.replace(/[^>\t]/g, ' ');
}
