/** A piece of raw HTML, with its offset in that HTML. */
export type HtmlToken = { index: number; typed: string } & (
  | { kind: 'text' }
  | { kind: 'comment' }
  | { kind: 'close'; name: string }
  | { kind: 'open'; name: string; attributes: string; selfClosing: boolean }
);

const markup =
  /<!--(?:-?>|[\s\S]*?(?:--!?>|$))|<[!?][^>]*>?|<(\/?)([a-z][^\s/>]*)((?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>/gi;

/** The elements whose content is text to a browser, whatever it looks like. */
const rawText = new Set(['script', 'style', 'textarea']);

/** Cuts HTML into tags and text as written. A parser would mend the faults that are looked for. */
export function* tokenizeHtml(html: string): Generator<HtmlToken> {
  const scanner = new RegExp(markup);
  let taken = 0;
  for (let match = scanner.exec(html); match; match = scanner.exec(html)) {
    const { 0: typed, 1: slash, 2: typedName, 3: rest = '', index } = match;
    if (index > taken) yield { kind: 'text', index: taken, typed: html.slice(taken, index) };
    const name = typedName?.toLowerCase();
    if (!name) {
      yield { kind: 'comment', index, typed };
    } else if (slash) {
      yield { kind: 'close', index, typed, name };
    } else {
      const attributes = rest.replace(/\/$/, '').trim();
      yield { kind: 'open', index, typed, name, attributes, selfClosing: rest.endsWith('/') };
      if (rawText.has(name)) scanner.lastIndex = endOfRawText(html, name, scanner.lastIndex);
    }
    taken = scanner.lastIndex;
  }
  if (taken < html.length) yield { kind: 'text', index: taken, typed: html.slice(taken) };
}

function endOfRawText(html: string, name: string, from: number): number {
  const closer = new RegExp(`</${name}`, 'gi');
  closer.lastIndex = from;
  return closer.exec(html)?.index ?? html.length;
}
