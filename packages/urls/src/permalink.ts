import { formatLayout, isLayout, type ParsedDate } from '@stampwork/files';
import { didYouMean } from '@stampwork/problems';
import { decodePath, invalidUrl } from './url.js';

/** What a pattern's tokens are filled from. All text is ready to stand in a URL. */
export interface PatternValues {
  date?: ParsedDate;
  ordinal?: number;
  title: string;
  /** From `slug`, or from an `article.md`'s folder. */
  slug?: string;
  basename: string;
  /** The slug, or else the file's name without its date and with its capitals, as in Jekyll. */
  name?: string;
  categories?: string[];
  sections: string[];
  sectionSlugs: string[];
}

type Token = (values: PatternValues) => string | string[];

const weekdays = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const midnight = ({ year, month, day }: ParsedDate): Date =>
  new Date(Date.UTC(year, month - 1, day));

function ofDate(format: (date: ParsedDate) => string | number | undefined): Token {
  return ({ date }) => {
    if (date) return String(format(date)).toLowerCase();
    throw invalidUrl('The URL pattern for this page needs a date. Add `date`, or give it a `url`.');
  };
}

const ofLayout = (layout: string): Token => ofDate((date) => formatLayout(date, layout));

const tokens: Record<string, Token> = {
  year: ofLayout('2006'),
  month: ofLayout('01'),
  day: ofLayout('02'),
  monthname: ofLayout('January'),
  weekday: ofDate((date) => midnight(date).getUTCDay()),
  weekdayname: ofDate((date) => weekdays[midnight(date).getUTCDay()]),
  yearday: ofDate((date) => (Number(midnight(date)) - Date.UTC(date.year, 0, 0)) / 86_400_000),
  ordinal: ({ ordinal }) => (ordinal === undefined ? '' : String(ordinal).padStart(2, '0')),
  title: ({ title, basename }) => title || basename,
  slug: ({ slug, title, basename }) => slug ?? (title || basename),
  contentbasename: ({ basename }) => basename,
  filename: ({ basename }) => basename,
  slugorcontentbasename: ({ slug, basename }) => slug ?? basename,
  slugorfilename: ({ slug, basename }) => slug ?? basename,
  name: ({ name, basename }) => name ?? basename,
  categories: ({ categories = [] }) => categories,
  section: ({ sections }) => sections[0] ?? '',
  sections: ({ sections }) => sections,
  sectionslug: ({ sectionSlugs }) => sectionSlugs[0] ?? '',
  sectionslugs: ({ sectionSlugs }) => sectionSlugs,
};

/** Compiles a pattern such as `/:year/:slug/`. The result is a path of literal names. */
export function parsePattern(pattern: string): (values: PatternValues) => string {
  const parts = pattern.split(/(\\:|:[A-Za-z\d]+(?:\[[^[\]]*\])?)/).map((part, index) => {
    if (index % 2 === 0) return decodePath(part);
    return part === '\\:' ? ':' : parseToken(part);
  });
  return (values) => parts.map((part) => (typeof part === 'string' ? part : part(values))).join('');
}

function parseToken(text: string): (values: PatternValues) => string {
  const [name = '', cut] = text.slice(1).split(/[[\]]/);
  const token = Object.hasOwn(tokens, name) ? tokens[name] : isLayout(name) && ofLayout(name);
  if (!token) {
    const known = Object.keys(tokens).map((one) => `:${one}`);
    throw invalidUrl(
      `Unknown token \`:${name}\`. ${didYouMean(`:${name}`, known)} For a colon, write \`\\:\`.`,
    );
  }
  if (cut === undefined) return (values) => [token(values)].flat().join('/');

  const [whole, from = '', colon, to = ''] = /^(\d+|last)?(:)?(\d+|last)?$/.exec(cut) ?? [];
  if (!whole || !name.endsWith('s') || (to && !colon)) {
    throw invalidUrl(
      `\`${text}\` is not a slice. Write one such as \`:sections[1:]\` or \`:sections[last]\`.`,
    );
  }
  return (values) => {
    const items = [token(values)].flat();
    const at = (bound: string): number => (bound === 'last' ? items.length - 1 : Number(bound));
    const start = at(from);
    if (!colon) return items[start] ?? '';
    return items.slice(start, to ? at(to) : undefined).join('/');
  };
}
