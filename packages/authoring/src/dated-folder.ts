import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { SiteIndex } from '@stampwork/routes';

/** The calendar day in a zone, as `YYYY-MM-DD`. */
export function today(timeZone: string): string {
  const parts = new Intl.DateTimeFormat('en', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  }).formatToParts(new Date());
  return ['year', 'month', 'day']
    .map((name) => parts.find(({ type }) => type === name)?.value)
    .join('-');
}

/** The folder for a further article on a day, below `home`. */
export function datedFolder(home: string, day: string, slug: string, index: SiteIndex): string {
  const folder = `${home}/${day.replaceAll('-', '/')}`;
  const path = join(index.settings.root, folder);
  // The index has articles under other spellings of the day, and the disk has unreadable ones.
  const taken = [
    ...index.entries.map(({ dated }) => (dated?.day === day ? dated.ordinal : 0)),
    ...(existsSync(path) ? readdirSync(path) : []).map((name) =>
      Number(/^\d+(?=-)/.exec(name) ?? 0),
    ),
  ];
  const ordinal = taken.reduce((a, b) => Math.max(a, b), 0) + 1;
  return `${folder}/${String(ordinal).padStart(2, '0')}-${slug}`;
}
