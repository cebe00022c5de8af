import { type Entry, isEntry, type List } from '@stampwork/content';
import { type LanguageSite, listsBelow } from '@stampwork/routes';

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
  languageSites: readonly LanguageSite[],
): (subject: Entry | List) => (Entry | List)[] {
  if (languageSites.length < 2) return () => [];
  const indexes = languageSites.map(({ language, live, home, archive, tags, series }) => {
    const lists = [home, archive, tags, series].flatMap(listsBelow).filter(({ url }) => url);
    const subjects = [...live.filter(({ listed }) => listed), ...lists];
    return { language, byKey: new Map(subjects.map((subject) => [keyOf(subject), subject])) };
  });
  return (subject) =>
    indexes.flatMap(({ language, byKey }) =>
      language === subject.language ? [] : (byKey.get(keyOf(subject)) ?? []),
    );
}
