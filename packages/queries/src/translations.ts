import type { Entry } from '@stampwork/content';
import { idOfList, isList, type LanguageSite, type List } from '@stampwork/routes';

/** What an entry or a list shares with its translations. */
function keyOf(subject: Entry | List): string {
  if (isList(subject)) return idOfList(subject);
  const key = subject.fields.get('translationkey')?.value;
  return `/${key && typeof key === 'string' ? key : subject.logicalPath}`;
}

/** Finds the same entry or list in the other languages. */
export function createTranslations(
  languageSites: readonly LanguageSite[],
): (subject: Entry | List) => (Entry | List)[] {
  if (languageSites.length < 2) return () => [];
  const indexes = languageSites.map(({ language, live, lists }) => {
    const subjects = [...live.filter(({ listed }) => listed), ...lists.filter(({ url }) => url)];
    return { language, byKey: new Map(subjects.map((subject) => [keyOf(subject), subject])) };
  });
  return (subject) =>
    indexes.flatMap(({ language, byKey }) =>
      language === subject.language ? [] : (byKey.get(keyOf(subject)) ?? []),
    );
}
