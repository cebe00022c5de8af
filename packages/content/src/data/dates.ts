import { createDateReader } from '@stampwork/files';

export function isDateKey(key: string): boolean {
  return /^(?:date|updated|lastmod|publishAt|expiryDate)$/i.test(key);
}

/** A day such as `25 Mar 2024` in ISO form. One with a time is left for the site's zone to place. */
export function toIsoDate(cell: string): string {
  try {
    return cell.includes(':') ? cell : createDateReader('UTC')(cell).iso;
  } catch {
    return cell;
  }
}
