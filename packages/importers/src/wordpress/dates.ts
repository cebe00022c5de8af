import type { Item } from './blog.js';

function timeOf(text: string): number {
  return text.startsWith('0000') ? Number.NaN : Date.parse(`${text.replace(' ', 'T')}Z`);
}

/** A date in the site's own time, with its offset from UTC. A draft may have no date at all. */
export function isoDate([local, utc]: Item['date']): string | undefined {
  const time = timeOf(local) || timeOf(utc);
  if (Number.isNaN(time)) return undefined;
  const typed = new Date(time).toISOString().slice(0, 19);
  const minutes = Math.round((time - timeOf(utc)) / 60_000);
  // No zone is further than 14 hours from UTC. A greater gap means that one date was edited.
  if (!minutes || Math.abs(minutes) > 14 * 60) return `${typed}Z`;
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${typed}${minutes < 0 ? '-' : '+'}${offset}`;
}
