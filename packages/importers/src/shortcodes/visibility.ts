/** Whether the readers of the old site saw the text of a shortcode or tag that an import cannot run. */

import { alwaysPrintsInner } from '../templates/always-prints.js';
import type { Statement } from '../templates/tree.js';
import { Unsupported } from '../templates/values.js';

/** A template that can be read, if not run. */
export interface Template {
  text: string;
  parse(text: string): Statement[];
  partialNamed?(name: string): Statement[] | undefined;
}

/** Names that say that the text is kept from the reader. */
const concealing =
  /comment$|crypt|hidden|^hide|password|private|protect|secret|^todo|(?:^|[^a-z])(?:drafts?|dev|internal|members?|only|paid|premium|speaker)(?:$|[^a-z]|note|only)/i;

/** The last words in the names that themes and plugins give to boxes, figures and other ways to show a text. */
const showing = new Set(
  `abbr accordion container wrapper admonition alert align aside attention badge block blockquote box button callout
  caption card carousel caution center chart cite code codeblock col collapse collapsible color column
  danger detail diagram echart equation error example expand figure fold gallery graphviz grid
  highlight hint html image img important info item katex kbd latex lead link marginnote mark math
  mermaid message note notice panel plantuml pullquote question quote raw rawhtml row sidenote small
  spoiler step style success tab table tabpane tex timeline tip toggle typeit video warn warning`.split(
    /\s+/,
  ),
);

/** The names of shortcodes that store their text, for a parent or a layout to show. */
const handingOn =
  /(?:^|[^a-z])tab|accordion|carousel|gallery|timeline|step|column|(?:foot|side|margin)note/i;

/** What a template asks in order to tell a preview from the published site. */
const buildTest =
  /\bBuild(?:Drafts|Future|Expired)|\bIs(?:Server|Production|Development)|\.Environment|\.Draft\b|\bget_?env|config\.mode/i;

/**
 * Whether the text between two tags is sure to have been shown. Its template must print it on every
 * path. Where there is no template, or one that hands the text on as tabs do, the name decides.
 */
export function showsInner(name: string, template?: Template): boolean {
  if (concealing.test(name)) return false;
  if (!template) return isNamedForShowing(name);
  const { text, parse, partialNamed } = template;
  try {
    if (alwaysPrintsInner(parse(text), partialNamed)) return true;
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return isNamedForShowing(name) && !buildTest.test(text);
  }
  return handingOn.test(name) && /\.(?:Scratch|Store)\b/.test(text) && !buildTest.test(text);
}

/** Whether the arguments of a lone tag were shown, as they are unless its name or template raises a doubt. */
export function showsArguments(name: string, template?: Template): boolean {
  return !concealing.test(name) && !buildTest.test(template?.text ?? '');
}

function isNamedForShowing(name: string): boolean {
  const last = name.toLowerCase().match(/[a-z]+(?=[^a-z]*$)/)?.[0] ?? '';
  return showing.has(last) || showing.has(last.replace(/s$/, ''));
}
