/** Whether Hugo published a page, and what its frontmatter needs for Stampwork to do the same. */

import { toFlag } from '@stampwork/content';
import type { ParsedDate } from '@stampwork/files';
import type { FieldChanges, Fields } from '../markdown/document.js';
import { dateOf, hasPassword } from '../markdown/site/foreign-fields.js';
import type { SourcePage } from '../markdown/site/pages.js';
import { type Table, tableOf, textOf, textsOf } from '../markdown/site/values.js';
import { isTargeted, type Target } from './cascade.js';
import { isOn, lowerKeys, valueAt } from './config.js';
import { covers } from './dimensions.js';
import { matchesGlob } from './globs.js';
import { hasKind } from './outputs.js';
import type { HugoSite } from './site.js';

type Publication = Pick<SourcePage, 'withheld' | 'changes'>;

export function isDraft(
  { draft = false, published = true }: Fields,
  { values }: HugoSite,
): boolean {
  // Go reads `t`, and any number but 0, as true.
  const isSet = toFlag(draft) ?? (/^t$/i.test(String(draft)) || Boolean(Number(draft)));
  return (isSet || toFlag(published) === false) && !isOn(values.builddrafts);
}

/** `fields` has the inherited values too. Stampwork reads most of Hugo's keys, so few need a change. */
export function publicationOf(
  page: Target,
  fields: Fields,
  isBelowDraft: boolean,
  site: HugoSite,
): Publication {
  const { code, values } = page.language;
  if (!covers(lowerKeys(fields.sites), code, values)) {
    return { withheld: 'other site', changes: { draft: true } };
  }
  if (isBelowDraft || isDraft(fields, site)) {
    const isSaid = toFlag(fields.draft ?? false) || toFlag(fields.published ?? true) === false;
    return { withheld: 'draft', changes: isSaid ? {} : { draft: true } };
  }
  if (hasPassword(fields, fields.params)) return { withheld: 'password', changes: { draft: true } };
  const changes: FieldChanges = toFlag(fields.draft ?? false) ? { draft: false } : {};
  const dated = byDates(fields, page.segments.at(-1) ?? '', site);
  Object.assign(changes, dated.changes);

  const { render = true } = tableOf(lowerKeys(fields.build ?? fields._build));
  const isHeadless =
    toFlag(fields.headless ?? false) || /^(?:false|never|link)$/i.test(String(render));
  if (!isHeadless && hasHtml(page, fields)) return { withheld: dated.withheld, changes };
  // Other pages may show one that has no page, so its dates count first.
  return {
    withheld: dated.withheld ?? 'no page',
    changes: isHeadless ? changes : { ...changes, headless: true },
  };
}

/** Whether `disableKinds`, `outputs` and `renderSegments` leave a page its HTML. */
function hasHtml(page: Target, fields: Fields): boolean {
  const { values } = page.language;
  const outputs = textsOf(fields.outputs ?? valueAt(values, `outputs.${page.kind}`));
  const isHtml = (name: string): boolean => {
    const { mediatype, ishtml } = tableOf(tableOf(values.outputformats)[name.toLowerCase()]);
    return /html|^amp$/i.test(textOf(mediatype) ?? name) || isOn(ishtml);
  };
  const segments = textsOf(values.rendersegments).map((name) =>
    tableOf(tableOf(values.segments)[name.toLowerCase()]),
  );
  return (
    hasKind(values, page.kind) &&
    (outputs.length === 0 || outputs.some(isHtml)) &&
    (segments.length === 0 || segments.some((segment) => isInSegment(page, segment)))
  );
}

function isInSegment(page: Target, { includes, excludes }: Table): boolean {
  const isNamedIn = (filters: unknown): boolean =>
    [filters ?? []]
      .flat()
      .map(tableOf)
      .some((one) => isTargeted(one, page) && matchesGlob('html', textOf(one.output) ?? '*'));
  return !isNamedIn(excludes) && (!includes || isNamedIn(includes));
}

function byDates(fields: Fields, name: string, site: HugoSite): Publication {
  const changes: FieldChanges = {};
  const renamed = (key: string): FieldChanges => ({ [key]: null, [`old_${key}`]: fields[key] });
  const end = findDate('expirydate', fields, name, site);
  const hasExpired = end !== undefined && end.date.time <= site.now;
  if (end && hasExpired && isOn(site.values.buildexpired)) {
    Object.assign(changes, renamed(end.key));
  } else if (end) {
    if (end.key !== 'expirydate' && end.key !== 'unpublishdate') changes.expirydate = end.date.iso;
    if (hasExpired) return { withheld: 'expired', changes };
  }

  const start = findDate('publishdate', fields, name, site);
  if (!start || start.date.time <= site.now) return { withheld: undefined, changes };
  const isKnownKey = /^pub(?:lishdate|date|lished)$/.test(start.key);
  if (site.buildsFuture) {
    return { withheld: undefined, changes: { ...changes, ...(isKnownKey && renamed(start.key)) } };
  }
  return {
    withheld: 'future',
    changes: isKnownKey ? changes : { ...changes, publishAt: start.date.iso },
  };
}

type Role = 'date' | 'publishdate' | 'expirydate';

const synonyms: Record<string, string[]> = {
  publishdate: ['publishdate', 'pubdate', 'published'],
  lastmod: ['lastmod', 'modified'],
  expirydate: ['expirydate', 'unpublishdate'],
};
const defaults: Record<Role, string[]> = {
  date: ['date', 'publishdate', 'lastmod'],
  publishdate: ['publishdate', 'date'],
  expirydate: ['expirydate'],
};

/** The date, with or without a time, that a file's name starts with, and the rest of that name. */
export function splitDatedName(name: string): { date: string; rest: string } {
  const [whole = '', time] =
    /^.{10}(?:[-_T ]((?:[01]\d|2[0-3])-[0-5]\d-[0-5]\d))?/.exec(name) ?? [];
  return {
    date: name.slice(0, 10) + (time ? `T${time.replaceAll('-', ':')}` : ''),
    rest: name.slice(whole.length).replace(/^[ _-]+/, ''),
  };
}

/** One of a page's dates and the key that gave it, by the site's `frontmatter` setting. */
export function findDate(
  role: Role,
  fields: Fields,
  name: string,
  { values, readDate }: HugoSite,
): { date: ParsedDate; key: string } | undefined {
  const keys = textsOf(valueAt(values, `frontmatter.${role}`) ?? ':default')
    .map((key) => key.toLowerCase())
    .flatMap((key) => (key === ':default' ? defaults[role] : key))
    .flatMap((key) => synonyms[key] ?? key);
  for (const key of keys) {
    const date = dateOf(key === ':filename' ? splitDatedName(name).date : fields[key], readDate);
    if (date) return { date, key };
  }
  return undefined;
}
