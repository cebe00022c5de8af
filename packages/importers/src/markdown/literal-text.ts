import { readFile } from 'node:fs/promises';
import { cutValue } from '@stampwork/content';
import { parse as parseToml, stringify as printToml } from 'smol-toml';
import { parseDocument, visit } from 'yaml';
import type { NewFile } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { type FieldChanges, readDocument, rewriteDocument } from './document.js';
import { applyEdits, type Edit, insertion, type Span } from './edits.js';
import { isWithin, nodesOf, parseBody, spanOf } from './parse.js';

/** The start of a snippet call or a `==mark==`, or the `^id` of a block. */
const opening =
  /(?<![\\{])\{\{(?=\p{L}[\p{L}\p{N}_:-]*\s*(?:\||\}\}))|(?<![\\=\w])==(?=[^\s=](?:.*?[^\s=])?==)|(?<=^|\s)\^(?=[a-zA-Z\d][a-zA-Z\d-]+[ \t]*$)/gmu;

/** Escapes what other tools show as text, and Stampwork would take for its own syntax. */
export function escapeNewSyntax(body: string): string {
  const matches = [...body.matchAll(opening)];
  if (matches.length === 0) return body;
  const texts = nodesOf(parseBody(body), 'text');
  const edits = matches.filter(({ index }) => isWithin(texts, index));
  return applyEdits(
    body,
    edits.map(({ index }) => insertion(index, '\\')),
  );
}

/** Until a file is written, two private-use characters tell our comments from the source's `%%`. */
const ownComment = /%%\uE004([^\uE005]*)(?:\uE005%%|$)/g;

/** Text that stays in its file and out of the page. Any other `%%` in a planned file is text. */
export function asComment(text: string): string {
  // Nothing within it may end it early, or escape its end.
  const inner = text.replace(/[\uE004\uE005]/g, '').replace(/%(?=%)|[%\\]$/g, '$& ');
  return `%%\uE004${inner.replace(/^%/, ' %')}\uE005%%`;
}

export function hasComment(body: string): boolean {
  return body.search(ownComment) !== -1;
}

/**
 * Escapes each `%%` of the source in a page or a data file, since Stampwork would cut what stands
 * between two. Every file passes through here last, when it is known which parts are code.
 */
export async function escapeCommentSigns(file: NewFile, source: SourceFolder): Promise<NewFile> {
  const { path } = file;
  const isPage = file.kind !== 'copy' && /^content\/.*\.md$/.test(path);
  const format = /^site\/data\/.*\.(json|ya?ml|toml|[ct]sv)$/i.exec(path)?.[1]?.toLowerCase();
  if (!isPage && !format) return file;
  const bytes =
    file.kind === 'copy'
      ? await readFile(source.locate(file.from))
      : Buffer.from(file.kind === 'text' ? file.text : (file.bytes as Buffer));
  if (!bytes.includes('%%')) return file;
  if (format) {
    const text = file.kind === 'copy' ? source.text(file.from) : bytes.toString();
    return { ...file, kind: 'text', text: escapeData(text, format) };
  }
  const document = readDocument(path, bytes);
  const fields = escapeValues(document.fields) as FieldChanges;
  const body = escapeBody(document.body);
  return { ...file, kind: 'bytes', bytes: rewriteDocument(document, { fields, body }) };
}

function escapeBody(body: string): string {
  const comments = [...body.matchAll(ownComment)];
  // What a comment holds must not pass for the start of code.
  const masked = body.replace(ownComment, ({ length }) => 'x'.repeat(length));
  const tree = parseBody(masked);
  const spansOf = (pattern: RegExp): Span[] =>
    Array.from(masked.matchAll(pattern), ({ 0: typed, index }) => ({
      start: index,
      end: index + typed.length,
    }));

  const html = nodesOf(tree, 'html').map(spanOf);
  const code = [
    ...nodesOf(tree, 'code', 'inlineCode').map(spanOf),
    ...spansOf(/^ *<(script|style)\b.*?<\/\1>/gims),
  ];
  const formulas = spansOf(/^\$\$\n(?:.+\n)+?\$\$$/gm);
  // A backslash would be a part of an address that stands by itself.
  const addresses = nodesOf(tree, 'link').flatMap((link): Edit[] => {
    const { start, end } = spanOf(link);
    if (!link.position || masked[start] === '[' || !link.url.includes('%%')) return [];
    const escaped = (text: string): string => text.replace(/[\\`*_[\]<>~$&|]|%(?=%)/g, '\\$&');
    const label = escaped(masked.slice(start, end).replace(/^<|>$/g, ''));
    return [{ start, end, text: `[${label}](<${escaped(link.url)}>)` }];
  });
  const signs = spansOf(/%(?=%)/g).flatMap((sign): Edit[] => {
    const isIn = (spans: Span[]): boolean =>
      spans.some(({ start, end }) => start <= sign.start && sign.start < end);
    if (isIn(code)) return [];
    if (isIn(html)) return [{ ...sign, text: '&#37;' }];
    if (isIn(formulas)) return [{ ...sign, text: '% ' }];
    const isEscaped = /(?<!\\)(?:\\\\)*\\$/.test(
      masked.slice(Math.max(0, sign.start - 99), sign.start),
    );
    return isEscaped ? [] : [{ ...sign, text: '\\%' }];
  });
  const unmarked = comments.map(({ 0: typed, 1: text, index: start }) => ({
    start,
    end: start + typed.length,
    // A backslash before it would escape it.
    text: `${body[start - 1] === '\\' ? ' ' : ''}%%${text}%%`,
  }));
  return applyEdits(body, [...unmarked, ...addresses, ...signs]);
}

/** A field's text. Where no backslash gives it back, as in `%%%`, a word joiner parts the signs. */
function escapeField(text: string): string {
  if (!text.includes('%%')) return text;
  const forms = [text, text.replaceAll('%%', '\\%%')];
  return forms.find((form) => cutValue(form).value === text) ?? text.replace(/%(?=%)/g, '%\u2060');
}

/** The text that a build reads from a field to which an import gave this one. */
export function asFieldText(text: string): string {
  return cutValue(escapeField(text)).value;
}

function escapeValues(value: unknown): unknown {
  if (typeof value === 'string') return escapeField(value);
  if (Array.isArray(value)) return value.map(escapeValues);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [escapeField(key), escapeValues(inner)]),
  );
}

/** A file that cannot be parsed stays as it is, and the build says what is wrong with it. */
function escapeData(text: string, format: string): string {
  try {
    if (format.endsWith('sv')) return text.replace(/[^,;\t"\n]+/g, escapeField);
    if (format === 'toml') return printToml(escapeValues(parseToml(text)));
    if (format === 'json') {
      return text.replace(/"(?:[^"\\]|\\.)*"/g, (typed) =>
        typed.includes('%%') ? JSON.stringify(escapeField(JSON.parse(typed))) : typed,
      );
    }
    const document = parseDocument(text);
    visit(document, {
      Scalar(_, node) {
        node.value = escapeValues(node.value);
      },
    });
    return document.toString({ lineWidth: 0 });
  } catch {
    return text;
  }
}
