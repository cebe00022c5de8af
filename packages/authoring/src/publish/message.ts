import type { Entry } from '@stampwork/content';
import { count } from '@stampwork/problems';

/** A commit message from titles. It names only listed pages, so no draft's title is in the log. */
export function commitMessage(changed: readonly Entry[], recorded: readonly string[]): string {
  const listed = changed.filter((entry) => entry.listed);
  const urls = new Set(recorded);
  const fresh = listed.filter(({ url, aliases }) =>
    [url, ...aliases].every((one) => urls.has(one)),
  );
  const verb = fresh.length > 0 ? 'Publish' : 'Update';
  const titles = (fresh.length > 0 ? fresh : listed).map(({ title, url }) =>
    (title.text || url).replace(/\p{Cc}/gu, ' ').slice(0, 200),
  );
  if (titles.length === 0) return 'Update the site';
  if (titles.length === 1) return `${verb} "${titles[0]}"`;
  return [
    `${verb} ${count(titles.length, 'page')}\n`,
    ...titles.slice(0, 50).map((title) => `- ${title}`),
  ].join('\n');
}
