/** Shows the parts of a body, such as its headings and images, through the views in `views/body/`. */

import {
  linesIn,
  type Outline,
  printTag,
  readOutline,
  type Tag,
  textIn,
} from '@stampwork/markdown';
import { nearest, type Problem } from '@stampwork/problems';
import type { ElementContent, Root } from 'hast';
import { fitToPart, placeholder } from './body-fit.js';
import { type Part, partNames, partOf } from './body-parts.js';
import type { Html } from './template-files.js';
import type { BodyView, BodyViews } from './template-printer.js';

/** The page on which a body is shown. */
export interface ViewHost {
  stamp(view: BodyView, fields: Record<string, unknown>): string;
  /** A URL in the body, as it is written from the site's root. */
  rootUrlOf(url: string): string;
  report(problem: Problem): void;
}

/** The fields that only parts and their lines have. */
export const partFieldNames = ['content', 'id', 'alt', 'caption', 'lines', 'number', 'marked'];

/** Compiles those views that are for parts, and points out a name that is nearly one of theirs. */
export function compileBodyViews(
  views: Record<string, Html>,
  compile: (view: Html) => BodyView['stamp'],
  problems: Problem[],
): BodyViews {
  const found = new Map<string, BodyView>();
  for (const [path, view] of Object.entries(views)) {
    if (!path.startsWith('body/')) continue;
    const name = path.slice('body/'.length);
    const match = nearest(name, partNames);
    if (match === name || name.startsWith('code.')) {
      found.set(name.toLowerCase(), { path: view.path, stamp: compile(view) });
    } else if (match && !Object.hasOwn(views, `body/${match}`)) {
      const message = `A body has no part \`${name}\`. Did you mean \`${match}.html\`?`;
      problems.push({ severity: 'info', rule: 'body-view', file: view.path, message });
    }
  }
  return found;
}

/** A body's HTML with each part that has a view replaced by what that view gives. */
export function applyBodyViews(html: string, views: BodyViews, host: ViewHost): string {
  const faulty = new Map<BodyView, Part>();

  /** `around` holds the elements that an outline is in, innermost first. */
  function print(outline: Outline, around: readonly Tag[]): string {
    let text = '';
    for (const node of outline) {
      text +=
        typeof node === 'string'
          ? node
          : (printPart(node, around) ?? printTag(node, print(node.children, [node, ...around])));
    }
    return text;
  }

  /** Gives nothing if the element is to keep its standard markup. */
  function printPart(tag: Tag, around: readonly Tag[]): string | undefined {
    const part = partOf(tag);
    const view = part && viewFor(part, views);
    if (!part || !view) return undefined;

    const content = print(part.content, [part.element, ...around]);
    const caption = part.caption && print(part.caption, [tag, ...around]);
    const { url } = part.fields;
    let lines: Line[] | undefined;
    let isCaptionRead = false;
    const pieces = [content, caption ?? ''];
    const stamped = host.stamp(view, {
      ...part.fields,
      url: url && host.rootUrlOf(String(url)),
      content: markupOf(pieces, 0),
      caption: caption && markupOf(pieces, 1, () => (isCaptionRead = true)),
      get lines() {
        lines ??= part.code && linesOf(content, pieces, part.start);
        return lines;
      },
    });

    // The view is then given only what is inside the figure.
    if (caption && !isCaptionRead && !stamped.includes(placeholder(1))) return undefined;
    const shown = fitToPart(stamped, { part, tag, around, pieces });
    if (shown === undefined) faulty.set(view, part);
    return shown;
  }

  const body: Tag = { name: 'body', attributes: '', children: readOutline(html), end: '' };
  const shown = print(body.children, [body]);
  for (const [view, part] of faulty) host.report(lostPart(part, view));
  return shown;
}

function viewFor({ name, fields }: Part, views: BodyViews): BodyView | undefined {
  if (name !== 'code') return views.get(name);
  const language = String(fields.language ?? 'none').toLowerCase();
  // Mermaid's script reads the standard markup.
  return views.get(`code.${language}`) ?? (language === 'mermaid' ? undefined : views.get(name));
}

/**
 * A piece of the body as a field. A view prints only its placeholder, so that the view's own
 * elements can be told from the body's. Where it needs text, as in an attribute, it reads `children`.
 */
function markupOf(pieces: readonly string[], index: number, onRead?: () => void): Root {
  const node = {
    type: 'raw',
    value: placeholder(index),
    get children() {
      onRead?.();
      return [{ type: 'text', value: textIn(pieces[index] as string) }];
    },
  };
  return { type: 'root', children: [node as ElementContent] };
}

interface Line {
  number: number;
  content: Root;
  marked: 'marked' | undefined;
}

/** The lines of code, each of which is added to `pieces`. */
function linesOf(code: string, pieces: string[], start = 1): Line[] {
  const lines = linesIn(readOutline(code));
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines.map((line, index) => {
    // That class is for a mark which holds its line end.
    const html = line.replace('<mark class="marked-line">', '<mark>');
    const content = markupOf(pieces, pieces.push(html) - 1);
    return { number: start + index, content, marked: html === line ? undefined : 'marked' };
  });
}

function lostPart({ name }: Part, { path }: BodyView): Problem {
  const needed = name === 'image' ? 'an `<img>`' : '`data-field="content"`';
  const message = `This view would lose the body's ${name}, so the standard markup is shown. It needs ${needed}, in elements that no empty field drops. Write \`{NAME?}\` for a field that may be empty.`;
  return { severity: 'warning', rule: 'body-view', file: path, message };
}
