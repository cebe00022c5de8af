import { type Entry, isEntry, type List } from '../entries/types.js';
import type { Edition } from '../routes/edition.js';
import { listsBelow } from '../routes/lists.js';

function keyOf(subject: Entry | List): string {
  if (isEntry(subject)) {
    const key = subject.fields.get('translationkey')?.value;
    return `/${key && typeof key === 'string' ? key : subject.logicalPath}`;
  }
  const { kind, taxonomy, id, year, month } = subject;
  return [kind, taxonomy, id, year, month].join();
}

/** Finds the same entry or list in the other languages. */
export function createTranslations(
  editions: readonly Edition[],
): (subject: Entry | List) => (Entry | List)[] {
  if (editions.length < 2) return () => [];
  const indexes = editions.map(({ language, live, home, archive, tags, series }) => {
    const lists = [home, archive, tags, series].flatMap(listsBelow).filter(({ url }) => url);
    const subjects = [...live.filter(({ listed }) => listed), ...lists];
    return { language, byKey: new Map(subjects.map((subject) => [keyOf(subject), subject])) };
  });
  return (subject) =>
    indexes.flatMap(({ language, byKey }) =>
      language === subject.language ? [] : (byKey.get(keyOf(subject)) ?? []),
    );
}
