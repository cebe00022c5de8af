/** What an entry puts into a URL pattern. */

import { asList, asText, type Description, readValue, splitDatedName } from '@stampwork/content';
import type { Value } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { casedSlug, invalidUrl, type PatternValues, slugify, toSegment } from '@stampwork/urls';

/** An entry's `slug` key as it stands in a URL. */
export function slugOf({ fields }: Description, problems: Problem[]): string | undefined {
  function convert(value: Value, key: string): string {
    const typed = asText(value, key);
    const segments = typed.split(/[/\\]/).filter(Boolean);
    if (segments.includes('..')) {
      throw invalidUrl(`The slug \`${typed}\` leads outside its folder. Remove the \`..\`.`);
    }
    const slugs = segments.map(slugify);
    if (slugs.length > 0 && !slugs.includes('')) return slugs.join('/');
    throw invalidUrl(`The slug \`${typed}\` has no letter or digit to make a URL from. Add one.`);
  }
  return readValue(fields, ['slug'], convert, problems);
}

export function patternValuesOf(
  page: Description,
  above: readonly Description[],
  problems: Problem[],
): PatternValues {
  const sections = page.form === 'section' ? [...above, page] : above;
  const slug = slugOf(page, problems);
  const name = page.dated?.slug ?? (splitDatedName(page.name)?.rest || page.name);
  return {
    date: page.date,
    ordinal: page.dated?.ordinal,
    title: slugify(page.urlTitle),
    name: casedSlug(slug ? String(page.fields.get('slug')?.value) : name),
    categories: categoriesOf(page),
    slug: slug ?? (page.dated && toSegment(page.dated.slug)),
    basename: toSegment(page.name),
    sections: sections.at(-1)?.logicalPath.split('/') ?? [],
    sectionSlugs: sections.map((section) => slugOf(section, []) ?? slugify(section.urlTitle)),
  };
}

function categoriesOf({ fields }: Description): string[] {
  const names = ['categories', 'category'].flatMap(
    (key) => readValue(fields, [key], asList, []) ?? [],
  );
  return [...new Set(names.map((name) => name.toLowerCase()))];
}
