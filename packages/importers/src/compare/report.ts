import { count } from '@stampwork/problems';
import { ledgerFile } from '@stampwork/routes';
import { describeProblem, firstFew, section } from '../report.js';
import type { LossRule } from './compare-page.js';
import type { Comparison } from './compare-site.js';

const titles: Record<LossRule, string> = {
  'newly-public': 'Newly public',
  'lost-url': 'Lost URLs',
  'lost-text': 'Lost text',
  'lost-image': 'Lost images',
  'lost-anchor': 'Lost anchors',
  'template-syntax': 'Template syntax',
};

/** A comparison for the terminal: a summary, then the losses of each kind. */
export function describeComparison(comparison: Comparison): string {
  const { ok, urls, pages, articles, recorded, losses, problems } = comparison;
  const groups = Object.entries(titles).map(([rule, title]) => ({
    title,
    found: losses.filter((loss) => loss.rule === rule),
  }));
  const share = (part: number, whole: number, noun: string): string =>
    `${part.toLocaleString('en')} of ${count(whole, noun)}`;
  const totals = groups.flatMap(({ title, found }) =>
    found.length > 0 ? `${title}: ${found.length.toLocaleString('en')}.` : [],
  );

  const summary = [
    `Still answering: ${share(urls.kept, urls.old, 'old URL')}.`,
    pages.compared > 0 &&
      `With all their text: ${share(pages.whole, pages.compared, 'page')}, ${share(articles.whole, articles.compared, 'article')}.`,
    ...problems.map(describeProblem),
    ok ? 'Nothing was lost.' : totals.join(' '),
  ];
  const ending =
    urls.kept < urls.old ? ' A build fails until each lost one is an alias, or retired.' : '';
  return [
    summary.filter(Boolean).join('\n'),
    ...groups.map(({ title, found }) =>
      section(`${title}:`, firstFew(found.map(describeProblem), 50)),
    ),
    recorded !== undefined && `Recorded ${count(recorded, 'new URL')} in ${ledgerFile}.${ending}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
