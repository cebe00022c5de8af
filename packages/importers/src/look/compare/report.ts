/** What `compare --look` found, as text and as a page of pictures. */

import { count, formatProblem, type Problem } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { Screen } from './measure.js';

/** From 0 to 100, at each width. */
export type Scores = Record<Screen, number>;

export interface ScoredPage extends Scores {
  url: string;
  kind: string;
}

export interface LookComparison {
  /** The mean scores of each kind. `pages` of its `total` were opened. */
  kinds: (Scores & { kind: string; pages: number; total: number })[];
  /** The worst first. */
  pages: ScoredPage[];
  /** The path of the page that shows the worst pairs. */
  file: string;
  problems: Problem[];
}

export interface Pair extends ScoredPage {
  /** The old picture and the new, as URLs. */
  pictures: Record<Screen, string[]>;
}

/** Rounded down, so that only pages with no difference get 100. */
const printScore = (score: number): string => String(Math.floor(score + 1e-9));

function rowsOf(kinds: LookComparison['kinds']): string[][] {
  return [
    ['Kind', 'Pages', 'Desktop', 'Phone'],
    ...kinds.map(({ kind, pages, total, desktop, phone }) => [
      kind,
      `${pages} of ${total}`,
      printScore(desktop),
      printScore(phone),
    ]),
  ];
}

export function describeLook({ kinds, pages, file, problems }: LookComparison): string {
  const table = rowsOf(kinds).map(
    ([kind = '', ...cells]) => kind.padEnd(12) + cells.map((cell) => cell.padStart(12)).join(''),
  );
  const end = `Scored ${count(pages.length, 'page')}; 100 means alike in every word. A score can hide a wrong page, so look at the worst, side by side:\n  ${file}`;
  return [problems.map(formatProblem).join('\n'), table.join('\n'), end]
    .filter(Boolean)
    .join('\n\n');
}

const styles = `
body { margin: 2rem; font: 1rem / 1.5 system-ui, sans-serif; }
th, td { padding: 0.2em 1.5em 0.2em 0; text-align: start; }
h2 { margin-top: 3rem; overflow-wrap: anywhere; }
.screens { display: grid; grid-template-columns: 2.4fr 1fr; gap: 1.5rem; }
figure { margin: 0; }
.pair { display: grid; grid-template-columns: 1fr 1fr; align-items: start; gap: 0.5rem;
  max-height: 85vh; padding: 0.5rem; overflow-y: auto; background: #888; }
img { width: 100%; }
@media (width < 50rem) { .screens { grid-template-columns: 1fr; } }
`;

export function printPairs(kinds: LookComparison['kinds'], pairs: readonly Pair[]): string {
  const figure = (pair: Pair, screen: Screen): Element =>
    h('figure', [
      h('figcaption', `On a ${screen}: ${printScore(pair[screen])}`),
      h(
        '.pair',
        { tabIndex: 0 },
        pair.pictures[screen].map((src, index) => h('img', { src, alt: index ? 'New' : 'Old' })),
      ),
    ]);
  const rows = rowsOf(kinds).map((cells, index) =>
    h(
      'tr',
      cells.map((cell) => h(index ? 'td' : 'th', cell)),
    ),
  );
  const page = h('html', { lang: 'en' }, [
    h('head', [
      h('meta', { charSet: 'utf-8' }),
      h('meta', { name: 'viewport', content: 'width=device-width' }),
      h('title', 'Old and new'),
      h('style', styles),
    ]),
    h('body', [
      h('h1', 'Old and new'),
      h('table', rows),
      h(
        'p',
        'These are the pages that differ most, with at least one of each kind. The old page is on the left. Each pair scrolls.',
      ),
      ...pairs.flatMap((pair) => [
        h('h2', `${decodePath(pair.url)} (${pair.kind})`),
        h('.screens', [figure(pair, 'desktop'), figure(pair, 'phone')]),
      ]),
    ]),
  ]);
  return `<!doctype html>\n${toHtml(page)}\n`;
}
