import type { Entry } from '@stampwork/content';

/** An entry as the commands show it. */
export interface Described {
  title: string;
  url?: string;
  file?: string;
  status?: string;
  date?: string;
}

export function describeEntry({ title, url, file, status, date }: Entry): Described {
  return { title: title.text, url, file, status, date: date?.iso };
}
