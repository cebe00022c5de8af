import { withoutBlankLines } from '../markdown/html-content.js';
import { nodesOf, parseBody } from '../markdown/parse.js';
import { block, type Call, type Input, inline, type Replacement } from './call.js';
import { calloutOf, calloutTypeOf } from './fallback.js';
import { generalize, innerKey, placeholder, placeholders } from './placeholders.js';
import { hasSlots } from './slots.js';
import { toSnippetHtml } from './snippet-html.js';
import type { SnippetCandidate } from './snippet-names.js';

/** A call whose template could be run. */
export interface RenderedCall {
  call: Call;
  input: Input;
  output: string;
  /** Whether the output was read as Markdown. */
  isMarkdown: boolean;
  /** Runs it again with other values, to no effect on the page. */
  render(input: Input): string;
}

const blockTag =
  /<\/?(?:aside|blockquote|center|details|div|dl|figure|form|h[1-6]|hr|iframe|ol|p|pre|script|section|style|table|ul|video)\b/i;
const calloutClasses: Record<string, string> = {
  tip: 'tip',
  success: 'tip',
  important: 'important',
  warning: 'warning',
  caution: 'caution',
  danger: 'caution',
  error: 'caution',
};

/** The snippet that would give a call's output, and the call's arguments as they are to be typed. */
export function snippetFor(rendered: RenderedCall): [SnippetCandidate, args: string] | undefined {
  const { call, input, output, isMarkdown } = rendered;
  if (isMarkdownText(rendered)) return undefined;
  const inner = input.inner?.trim();
  if (inner && !isPhrase(inner)) return undefined;

  const values = Object.fromEntries(
    Object.entries({ ...input.args, [innerKey]: inner })
      .filter(([key, value]) => /^[\w-]+$/.test(key) && /^(?:string|number)$/.test(typeof value))
      .map(([key, value]) => [key, String(value)] as const)
      .filter(([, value]) => value.trim() !== ''),
  );
  const general = generalize(output, values, ({ [innerKey]: text = input.inner, ...args }) =>
    rendered.render({ args: { ...input.args, ...args }, inner: text }),
  );

  const used = new Set([...general.matchAll(placeholders)].map(([, , key]) => key));
  if (inner && !used.has(innerKey)) return undefined;
  const keys = Object.keys(values).filter((key) => used.has(key));
  const positional = keys.filter((key) => /^\d+$/.test(key) || key === innerKey);
  const fieldOf = (key: string): string => String(positional.indexOf(key) + 1 || key);
  const numbered = general.replace(placeholders, (_, mark: string, key: string) =>
    placeholder(fieldOf(key), mark !== '' || (key === innerKey && isMarkdown)),
  );

  const type = inner && calloutTypeOf(call.name, input.args);
  // Markdown has a form of its own for a notice that holds Markdown.
  if (type && (isMarkdown || general.includes(placeholder(innerKey, true)))) return undefined;
  const classes = type ? ['callout', `callout-${calloutClasses[type] ?? 'note'}`] : [];
  const html = toSnippetHtml(numbered, classes);
  if (!html) return undefined;
  const fixed = Object.entries(input.args)
    .filter(([key]) => !used.has(key))
    .map(([key, value]) => (String(value) === 'true' ? key : String(value)));
  const args = keys.map((key) => printArgument(positional.includes(key) ? '' : key, values[key]));
  return [
    { shortcode: call.name, html, fields: keys.map(fieldOf), fixed: [...fixed, type || []].flat() },
    args.join(''),
  ];
}

/** A call's output as it can stand in Markdown. Inner text that was Markdown stays Markdown. */
export function writeOut(rendered: RenderedCall): Replacement {
  const { call, input, output, isMarkdown, render } = rendered;
  if (isMarkdownText(rendered)) {
    return { text: output.trim(), isBlock: output.trim().includes('\n') };
  }
  const { inner = '', args } = input;
  const around = inner.trim() ? render({ args, inner: placeholder(innerKey) }) : '';
  const [before = '', mark, , after, ...more] = around.split(placeholders);
  const isCode = /<(?:pre|code|script|style|textarea)\b[^<]*$|<[^>]*$/i.test(before);
  const holdsMarkdown = Boolean(mark) || isMarkdown || hasSlots(inner);
  if (after === undefined || more.length > 0 || isCode || !holdsMarkdown) return asHtml(output);

  if (!blockTag.test(around) && !inner.trim().includes('\n\n')) {
    return inline(oneLine(before).trimStart() + inner.trim() + oneLine(after).trimEnd());
  }
  const label = `${before}${after}`.replace(/<(style|script|svg)\b.*?<\/\1>|<[^<>]*>/gs, ' ');
  const callout = calloutOf(call.name, { ...args, title: oneLine(label).trim() }, inner);
  const [open, close] =
    /<p>\s*$/.test(before) && /^\s*<\/p>/.test(after)
      ? [before.replace(/<p>\s*$/, ''), after.replace('</p>', '')]
      : [before, after];
  const parts = [unindented(open), inner.replace(/^\s*\n/, '').trimEnd(), unindented(close)];
  return callout ?? block(parts.filter(Boolean).join('\n\n'));
}

function asHtml(html: string): Replacement {
  if (!blockTag.test(html)) return inline(oneLine(html).trim());
  const text = unindented(html);
  const isLeftAlone = parseBody(text).children.every(({ type }) => type === 'html');
  return block(isLeftAlone || !text.includes('\n') ? text : `<div>\n${text}\n</div>`);
}

/** HTML without the blank lines and indents of the template that made it. */
function unindented(html: string): string {
  return withoutBlankLines(html.trim()).replace(
    /<(pre|script|style|textarea)\b.*?<\/\1>|[ \t]*\n[ \t]*/gis,
    (typed, kept?: string) => (kept ? typed : '\n'),
  );
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** Whether a template's output is Markdown, as opposed to HTML or a few plain words. */
function isMarkdownText({ isMarkdown, input, output }: RenderedCall): boolean {
  if (!isMarkdown) return false;
  if (!/^\s*</.test(output)) return /[*_`[#>|\n]/.test(output.trim());
  // An include may start with a tag, and go on as Markdown.
  return input.inner === undefined && /\n\s*\n[^\s<]/.test(output);
}

/** Whether a text can be a snippet's argument, which is parsed alone and holds no HTML. */
function isPhrase(markdown: string): boolean {
  const tree = parseBody(markdown);
  const [first, second] = tree.children;
  const standsAlone = !hasSlots(markdown) && !/\[\^|\]\[/.test(markdown);
  return first?.type === 'paragraph' && !second && standsAlone && !nodesOf(tree, 'html')[0];
}

function printArgument(key: string, value = ''): string {
  const escaped = value
    .trim()
    .replace(/(`+).*?\1|\\.|[|{}]/gs, (typed) => (typed.length === 1 ? `\\${typed}` : typed))
    .replace(/\s*\n\s*/g, key ? ' ' : '\n');
  return key ? `|${key}=${escaped}` : `|${escaped.replace(/^([\p{L}\p{N}_-]+)=/u, '$1\\=')}`;
}
