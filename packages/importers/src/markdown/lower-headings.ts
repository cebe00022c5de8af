import { toString as toText } from 'mdast-util-to-string';
import { applyEdits, type Edit, insertion } from './edits.js';
import { blankFormulas } from './formulas.js';
import { nodesOf, parseBody, spanOf } from './parse.js';

/**
 * Makes room for a title. A page with a first-level heading shows that in place of its title, so
 * unless the first of them says the title, every heading goes one level down.
 */
export function lowerHeadings(body: string, title: string): string {
  if (!/^[ \t>*+-]*(?:#\s|=+\s*$)|<h1\b/im.test(body)) return body;
  const tree = parseBody(blankFormulas(body));
  const [headings, html] = [nodesOf(tree, 'heading'), nodesOf(tree, 'html')];
  const topTexts = [
    ...headings.filter(({ depth }) => depth === 1).map((heading) => toText(heading)),
    ...html.flatMap(({ value }) => value.match(/<h1\b[\s\S]*?(?:<\/h1>|$)/gi) ?? []),
  ];
  const isTitle = (text: string): boolean => wordsOf(text).includes(wordsOf(title));
  if (topTexts.length === 0 || isTitle(topTexts[0] ?? '')) return body;

  const ofMarkdown = headings.flatMap((heading): Edit[] => {
    const { start, end } = spanOf(heading);
    const typed = body.slice(start, end);
    if (!typed.includes('\n')) return heading.depth < 6 ? [insertion(start, '#')] : [];
    const lines = typed.split('\n').slice(0, -1);
    const text = lines.map((line) => line.replace(/^[\s>]+/, '').trimEnd()).join(' ');
    return [{ start, end, text: `${'#'.repeat(heading.depth + 1)} ${text}` }];
  });
  const ofHtml = html.flatMap((node) => {
    const { start, end } = spanOf(node);
    return [...body.slice(start, end).matchAll(/(?<=<\/?h)[1-5]\b/gi)].map(
      ({ 0: level, index }): Edit => ({
        start: start + index,
        end: start + index + 1,
        text: String(Number(level) + 1),
      }),
    );
  });
  return applyEdits(body, [...ofMarkdown, ...ofHtml]);
}

function wordsOf(text: string): string {
  return text.replace(/<[^<>]*>|[^\p{L}\p{N}]/gu, '').toLowerCase();
}
