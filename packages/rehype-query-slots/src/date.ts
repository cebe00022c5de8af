/** Formats the day that `text` starts with (`2024-11-04`), or gives nothing if it is no day. */
export function formatDate(text: string, format: string, language: string): string | undefined {
  const [day, yyyy = '', MM = '', dd = ''] = /^(\d{4})-(\d\d)-(\d\d)(?!\d)/.exec(text) ?? [];
  const date = new Date(`${day}T00:00:00Z`);
  if (date.getUTCDate() !== Number(dd)) return undefined;

  const monthName = (month: 'long' | 'short'): string =>
    date.toLocaleString([language, 'en'], { month, timeZone: 'UTC', calendar: 'gregory' });
  const tokens: Record<string, () => string | number> = {
    yyyy: () => yyyy,
    yy: () => yyyy.slice(2),
    MMMM: () => monthName('long'),
    MMM: () => monthName('short'),
    MM: () => MM,
    M: () => Number(MM),
    dd: () => dd,
    d: () => Number(dd),
  };
  return format.replace(/yyyy|yy|M{1,4}|dd?/g, (token) => String(tokens[token]?.()));
}
