/** Derives from old bodies the views and the stylesheet that make Markdown look as they did. */

import { count, type Problem } from '@stampwork/problems';
import type { Element, ElementContent, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import { guessLanguages } from '../../html/appearance.js';
import { classesOf, elementsIn } from '../../html/tree.js';
import { codeViews, findListings, type Listing } from './code.js';
import { colourRules } from './colours.js';
import { type Found, printView } from './markup.js';
import { type Path, printRules, readStyles } from './old-styles.js';
import { footnotesView, headingView, imageView, tableView } from './parts.js';
import { baseStyles, elementRules } from './stylesheet.js';

export interface OldBodies {
  /** Posts and plain pages as they were built. Code in them that names no language is given one. */
  pages: Iterable<{ tree: Root; body: Element; margins?: ReadonlySet<ElementContent> }>;
  /** The text of the stylesheets that they link, in order. */
  stylesheets: readonly string[];
}

export interface BodyLook {
  /** By their paths in the theme. */
  files: Record<string, string>;
  /** The URL of the stylesheet, which a page has to link after the old ones. */
  stylesheet: string;
  /** The class that each element around a body needs. */
  className: string;
  problems: Problem[];
}

const className = 'stampwork-body';
const scope = `.${className}`;
const stylesheetFile = 'assets/stampwork-body.css';
/** No more pages than this are read, which bounds time and memory. */
const mostPages = 200;

export async function deriveBodyLook({ pages, stylesheets }: OldBodies): Promise<BodyLook> {
  const { found, body, embedded } = await readBodies(pages);
  const styles = readStyles([...stylesheets, ...embedded]);
  const listings = findListings(found);
  const code = codeViews(listings);
  const views = new Map(code.views);
  const finders = {
    heading: headingView,
    image: imageView,
    table: tableView,
    footnotes: footnotesView,
  };
  for (const [name, find] of Object.entries(finders)) {
    const view = find(found);
    if (view) views.set(name, [view]);
  }

  const inViews = [...views.values()].flat().flatMap((view) => [view, ...elementsIn(view)]);
  const classes = new Set(inViews.flatMap((one) => classesOf(one).split(' ')));
  const sections = {
    'Markdown in the old design': baseStyles(found, body, styles, scope),
    'The old rules for classes that Markdown does not write': printRules(
      elementRules(found, styles, scope, classes),
    ),
    'The old colours of code': printRules(await colourRules(code.listings, styles, scope)),
  };
  const css = Object.entries(sections).flatMap(([title, text]) =>
    text ? `/* ${title} */\n\n${text}` : [],
  );
  const files = Object.fromEntries(
    Array.from(views, ([name, markup]) => [
      `views/body/${name}.html`,
      `${markup.map(printView).join('')}\n`,
    ]),
  );
  return {
    files: { ...files, [stylesheetFile]: css.join('\n') },
    stylesheet: `/${stylesheetFile}`,
    className,
    problems: describeCode(listings, code.listings),
  };
}

/** The elements in the bodies, the path of a body, and the CSS that several pages have in `<style>`. */
async function readBodies(
  pages: OldBodies['pages'],
): Promise<{ found: Found[]; body: Path; embedded: string[] }> {
  const found: Found[] = [];
  const sheets = new Map<string, number>();
  let bodyPath: Path = [];
  let page = 0;
  for (const { tree, body, margins } of pages) {
    const visit = (parent: Root | Element, above: Path, bodyDepth: number): void => {
      for (const element of parent.children) {
        if (element.type !== 'element' || margins?.has(element)) continue;
        const path = [...above, element];
        if (
          element.tagName === 'style' &&
          parent.type === 'element' &&
          parent.tagName !== 'noscript'
        ) {
          sheets.set(toText(element), (sheets.get(toText(element)) ?? 0) + 1);
        }
        if (element === body) bodyPath = path;
        if (bodyDepth >= 0) found.push({ element, path, bodyDepth, page });
        visit(element, path, element === body ? above.length : bodyDepth);
      }
    };
    await guessLanguages(body);
    visit(tree, [], -1);
    if (++page === mostPages) break;
  }
  const embedded = [...sheets].flatMap(([css, uses]) => (uses > page / 2 ? css : []));
  return { found, body: bodyPath, embedded };
}

function describeCode(all: readonly Listing[], followed: readonly Listing[]): Problem[] {
  const file = 'theme/views/body/code.html';
  const others = all.filter((one) => one.language && !followed.includes(one)).length;
  if (others === 0) return [];
  const message = `The old code had more than one kind of markup, and this view takes after the commonest. So ${count(others, 'block')} of ${all.length} may gain or lose line numbers or a frame. A view such as \`code.sh.html\` gives one language its own.`;
  return [{ severity: 'info', rule: 'import-template', file, message }];
}
