/** Finds the runs of links that a query or a field would give, and puts a slot in the place of each. */

import type { Element, ElementContent } from 'hast';
import { findDays } from '../built/dates.js';
import { lettersOf } from '../built/survey.js';
import { byFrequency, groupBy } from '../group-by.js';
import { attribute } from '../html/tree.js';
import { addQuery, addView, type Derivation } from './derivation.js';
import { type Scope, urlOfPage } from './known.js';
import {
  contains,
  element,
  isSlot,
  isSpace,
  labelOf,
  placeOf,
  replaceRun,
  type Sample,
  type Slot,
  shareOf,
  shownText,
  slot,
  text,
  walk,
} from './samples.js';

interface Link {
  sample: Sample;
  /** From the sample's root down to the link. */
  path: Element[];
  url: string;
  target: Scope;
}

/** The links of one sample that stand in the same place, and lead to pages of one sort. */
type Run = Link[];

interface Source {
  properties: Element['properties'];
  name: string;
  isMain?: boolean;
}

export function takeLists(samples: readonly Sample[], work: Derivation): void {
  for (const sample of samples) {
    trimPagerLinks(sample);
    liftPager(sample);
    takeNumbers(sample, work);
  }
  const places = groupBy(
    samples.flatMap((sample) => linksIn(sample, work)),
    (link) => `${sortOf(link)} ${placeOf(link.path)}`,
  );
  // The items of a list hold other links, so the lists that the pages are for come first.
  const ranks = new Map([...places.values()].map((links) => [links, rank(links, work)]));
  const ordered = [...ranks].sort(([, a], [, b]) => b - a).map(([links]) => links);
  const hasMain = new Set<Sample>();
  for (const all of ordered) {
    const links = all.filter(isAttached);
    const runs = [...groupBy(links, ({ sample }) => sample).values()];
    if (runs.length === 0 || takeNeighbours(links, samples)) continue;
    const source = findSource(runs, samples.length, hasMain, work);
    if (source) {
      const depth = itemDepth(runs);
      const period = findPeriod(runs, depth);
      for (const run of runs) takeRun(run, depth, source, period, work);
    } else if (sortOf(links[0] as Link) === 'posts' && runs.some((run) => urlsOf(run).length > 2)) {
      work.notes.staticLists.add(links[0]?.target.fields.title ?? '');
    }
    for (const run of source?.isMain ? runs : []) {
      hasMain.add((run[0] as Link).sample);
      work.notes.mostItems = Math.max(work.notes.mostItems, urlsOf(run).length);
    }
  }
}

function linkKey(path: readonly Element[]): string {
  return `${placeOf(path.slice(-4))} ${attribute(path.at(-1), 'href')}`;
}

/** The links that most of these pages have in the same place. */
export function findFrameLinks(samples: readonly Sample[]): Set<string> {
  const keys = samples.flatMap(({ root }) => {
    const own = new Set<string>();
    walk(root, (node, path) => void (node.tagName === 'a' && own.add(linkKey(path))));
    return [...own];
  });
  const least = Math.max(2, samples.length * 0.6);
  return new Set(
    [...groupBy(keys, (key) => key)].flatMap(([key, { length }]) => (length >= least ? key : [])),
  );
}

function linksIn(sample: Sample, { known }: Derivation): Link[] {
  const { scope } = sample;
  const links: Link[] = [];
  walk(sample.root, (node, path) => {
    if (node.tagName !== 'a') return;
    const url = attribute(node, 'href');
    const isPager = (scope.pages?.length ?? 0) > 1 && scope.pages?.includes(url);
    const listed = known.results.get(url);
    const isItem = scope.lists['page-items']?.includes(url);
    const isListed = listed && (isItem || /^(?:article|term|year|month)$/.test(listed.kind));
    const isLabel =
      listed &&
      /\p{L}|\d/u.test(shownText(node)) &&
      lettersOf(shownText(node)).includes(lettersOf(listed.fields.title ?? ''));
    if (isPager && !(isListed && isLabel)) {
      links.push({ sample, path, url, target: { kind: 'pager', fields: { url }, lists: {} } });
    } else if (isListed && (scope.pages || url !== scope.fields.url)) {
      links.push({ sample, path, url, target: listed });
    }
  });
  return links;
}

/** `posts`, `pager`, `year`, `month`, or the name of a taxonomy. */
function sortOf({ target: { kind, taxonomy } }: Link): string {
  if (kind === 'term') return taxonomy ?? '';
  return /^(?:pager|year|month)$/.test(kind) ? kind : 'posts';
}

function urlsOf(run: Run): string[] {
  return [...new Set(run.map(({ url }) => url))];
}

function itemsOf({ scope }: Sample): string[] {
  return scope.lists['page-items'] ?? scope.lists.items ?? [];
}

function isTitled({ path, target }: Link): boolean {
  const title = lettersOf(target.fields.title ?? '');
  return lettersOf(shownText(path.at(-1) as Element)).includes(title.slice(0, 12));
}

function isOfFrame(links: readonly Link[], { frameLinks }: Derivation): boolean {
  return shareOf(links, ({ path }) => frameLinks.has(linkKey(path))) >= 0.8;
}

function rank(links: readonly Link[], work: Derivation): number {
  const own = links.filter((link) => itemsOf(link.sample).includes(link.url));
  const weight =
    (own.length ** 2 / links.length) *
    (1 + shareOf(links, isTitled)) *
    (isOfFrame(links, work) ? 0.01 : 1);
  return (
    weight + (sortOf(links[0] as Link) === 'posts' ? 0.001 + shareOf(links, isTitled) / 1000 : 0)
  );
}

function isAttached({ path }: Link): boolean {
  return path.every((node, index) => index === 0 || path[index - 1]?.children.includes(node));
}

/** Takes links that lead to the page before or after their own. */
function takeNeighbours(links: readonly Link[], samples: readonly Sample[]): boolean {
  const roleOf = ({ sample, url }: Link): string | undefined =>
    ['previous', 'next'].find((name) => sample.scope.lists[name]?.[0] === url);
  const isPager = sortOf(links[0] as Link) === 'pager';
  const isOnAll =
    samples.length > 1 && urlsOf([...links]).length === 1 && links.length >= samples.length;
  if (isOnAll || shareOf(links, roleOf) < (isPager ? 0.5 : 0.7)) return isPager;
  const depth = Math.max(...links.map(({ path }) => depthOfLone(path)));
  const roles = groupBy(links, ({ path }) =>
    String(path.at(-1)?.properties.rel ?? path.at(-1)?.properties.className ?? ''),
  );
  for (const peers of roles.values()) {
    const [usual] = byFrequency(peers.flatMap((link) => roleOf(link) ?? []));
    // Links that look alike have one role, even where the old tool put two posts in another order.
    const isOneRole = !isPager && shareOf(peers, (link) => roleOf(link) === usual) > 0.6;
    for (const link of peers) {
      const role = isOneRole ? usual : roleOf(link);
      const [parent, node] = link.path.slice(depth - 1) as [Element, Element];
      if (!role && !isPager) replaceRun(parent, node, node);
      if (!role) continue;
      const items = [{ root: element('div', {}, [node]), scope: link.target }];
      const name = `${role}-${isPager ? 'list' : 'post'}`;
      replaceRun(parent, node, node, slot({ dataQuery: role }, { items, name }));
    }
  }
  return true;
}

/** The depth of the outermost element that holds a link, a short label, and nothing else. */
function depthOfLone(path: readonly Element[]): number {
  const link = path.at(-1) as Element;
  const isOther = (one: Element): boolean =>
    isSlot(one) || (one.tagName === 'a' && one.properties.href !== link.properties.href);
  const { length } = lettersOf(shownText(link));
  const isLone = (one: Element): boolean =>
    !contains(one, isOther) && lettersOf(shownText(one)).length < length + 16;
  let depth = path.length - 1;
  while (depth > 1 && depth > path.length - 3 && isLone(path[depth - 1] as Element)) depth--;
  return depth;
}

/** Takes the fragment off the links to a list's other pages. */
function trimPagerLinks({ root, scope }: Sample): void {
  const others = scope.pages?.filter((url) => url !== urlOfPage(scope)) ?? [];
  walk(root, (node) => {
    const [url = ''] = attribute(node, 'href').split('#');
    if (others.includes(url)) node.properties.href = url;
  });
}

/** Moves a pager that stands within the last item of its list to after that item. */
function liftPager({ root, scope }: Sample): void {
  const { pages = [], lists } = scope;
  const [before, last] = lists['page-items']?.slice(-2) ?? [];
  if (pages.length < 2 || !last) return;
  const linksTo = (url: string | undefined, node: ElementContent): boolean =>
    contains(node, (one) => one.properties.href === url);
  let found: Element[] | undefined;
  walk(root, (node, path) => {
    if (node.tagName === 'a' && pages.includes(attribute(node, 'href'))) {
      if (linksTo(last, path.at(-3) ?? node) || linksTo(last, path.at(-4) ?? node)) found = path;
    }
  });
  const depth = found?.findIndex((node) => !linksTo(before, node)) ?? -1;
  const inner = found?.findIndex((node) => !linksTo(last, node)) ?? -1;
  if (!found || depth < 1 || inner <= depth) return;
  const [list, item] = found.slice(depth - 1) as [Element, Element];
  const [holder, pager] = found.slice(inner - 1) as [Element, Element];
  if (pager.tagName === 'a') return;
  replaceRun(holder, pager, pager);
  replaceRun(list, item, item, item, pager);
}

/** Takes the numbers of a pager. */
function takeNumbers({ root, scope }: Sample, work: Derivation): void {
  const { pages = [], fields } = scope;
  if (pages.length < 2) return;
  const labelIn = (node: ElementContent): string => shownText(node).trim();
  const isLink = (node: ElementContent): boolean =>
    contains(
      node,
      (one) => one.properties.href === pages[Number(labelIn(node)) - 1] && 'href' in one.properties,
    );
  walk(root, (parent) => {
    const run = parent.children.filter(
      (one) => one.type === 'element' && /^(?:\d+|…|\.\.\.)$/.test(labelIn(one)),
    );
    const current = run.find((one) => labelIn(one) === fields.currentPage);
    const link = run.find((one) => one !== current && isLink(one));
    if (!link || !current) return true;
    const gap = run.find((one) => !/\d/.test(labelIn(one))) ?? element('span', {}, [text('…')]);
    const currentView = addView(work, 'pager-current', [withField(current, 'title', false)]);
    const dataView = addView(work, 'pager-number', [
      element('template', { dataField: 'current', dataView: currentView }, [
        withField(link, 'title', true),
      ]),
      withField(gap, 'gap', false),
    ]);
    const marker = slot({ dataQuery: 'pagination', dataView });
    const taken = replaceRun(parent, run[0] as Element, run.at(-1) as Element, marker);
    if (!taken.some(isSpace)) marker.properties.dataSeparator = '';
    return false;
  });
}

/** A copy of a pager's item in which a field stands for the text. */
function withField(node: ElementContent, field: string, isLinked: boolean): ElementContent {
  if (node.type !== 'element')
    return isSpace(node) ? text(' ') : element('template', { dataField: field });
  const { href, title: _, ariaLabel: __, dataCurrentClass: ___, ...properties } = node.properties;
  if (href && isLinked) properties.dataFieldHref = 'url';
  const isLeaf = node.children.every((one) => one.type === 'text') && node.children.length > 0;
  if (isLeaf) return element(node.tagName, { ...properties, dataField: field });
  const children = node.children.map((one) => withField(one, field, isLinked));
  return element(
    node.tagName,
    { ...properties, dataOmitEmpty: shownText(node).trim() ? true : undefined },
    children,
  );
}

/** The query or field that gives the links of these runs. */
function findSource(
  runs: Run[],
  total: number,
  hasMain: ReadonlySet<Sample>,
  work: Derivation,
): Source | undefined {
  const { known } = work;
  const first = runs[0]?.[0] as Link;
  const { scope } = first.sample;
  const sort = sortOf(first);
  const name = `${sort === 'posts' ? 'post' : sort.replace(/ies$/, 'y').replace(/s$/, '')}-item`;
  const lists = runs.map(urlsOf);
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
  const sampleOf = (run: Run): Sample => (run[0] as Link).sample;
  const isWithin = (own: (sample: Sample) => string[] | undefined): boolean =>
    shareOf(
      runs,
      (run) => shareOf(urlsOf(run), (url) => own(sampleOf(run))?.includes(url)) > 0.5,
    ) >= 0.7;
  const query = (wanted: string, table: Record<string, unknown>, view = name): Source => ({
    properties: { dataQuery: addQuery(work, wanted, table) },
    name: view,
  });

  if (scope.kind === 'group' && sort === 'posts')
    return { properties: { dataField: 'items' }, name, isMain: true };
  if (isWithin((sample) => sample.scope.lists[sort]))
    return { properties: { dataField: sort }, name: name.replace('item', 'link') };
  if (!scope.pages) return undefined;

  const isConstant =
    shareOf(lists, (urls) => shareOf(longest, (url) => urls.includes(url)) >= 0.75) >= 0.7;
  const isEverywhere = isOfFrame(runs.flat(), work);
  const isByDate = sort === 'posts' && followsOrder(longest, known.posts);
  const isFree = !runs.some((run) => hasMain.has(sampleOf(run)));
  const isOfList = !/^(?:article|page)$/.test(scope.kind);
  const isOwn =
    isWithin(itemsOf) ||
    (isByDate &&
      shareOf(runs, (run) => itemsOf(sampleOf(run)).every((url) => urlsOf(run).includes(url))) >=
        0.5);
  const isSingleHome = scope.kind === 'home' && scope.pages.length === 1;
  if (isOfList && isFree && isOwn && !isSingleHome && !isEverywhere) {
    const isReversed =
      sort === 'posts' && !isByDate && followsOrder(longest.toReversed(), known.posts);
    const order = isReversed
      ? 'date-asc'
      : sort === 'posts'
        ? undefined
        : findOrder(longest, sort, work);
    const dataQuery = order
      ? addQuery(work, 'items-in-order', { source: 'page-items', sort: order })
      : 'page-items';
    return { properties: { dataQuery }, name, isMain: true };
  }
  if (sort === 'posts') {
    const recent = known.posts.slice(0, longest.length + 2);
    const isRecent = isByDate && shareOf(longest, (url) => recent.includes(url)) > 0.6;
    const isEnough =
      longest.length > 2 ||
      (longest[0] === known.posts[0] && (longest.length > 1 || known.posts.length === 1));
    const limit = longest.length >= known.posts.length ? undefined : longest.length;
    const source =
      isRecent &&
      isEnough &&
      query(
        limit ? 'recent-posts' : 'all-posts',
        { limit },
        isSingleHome && !isEverywhere ? name : 'recent-post',
      );
    if (source) return { ...source, isMain: isSingleHome && isFree && !isEverywhere };
    const isOwnList =
      !isConstant &&
      !isEverywhere &&
      scope.kind === 'article' &&
      runs.length > total / 4 &&
      longest.length > 1;
    return isOwnList
      ? query('related-posts', { source: 'related', limit: longest.length }, 'related-post')
      : undefined;
  }
  if (!isConstant || longest.length < 2) return undefined;
  if (sort === 'year' || sort === 'month') return query(`${sort}s-with-posts`, { groupBy: sort });
  const all = known.terms.get(sort) ?? [];
  const order = findOrder(longest, sort, work);
  const isMost = longest.length >= all.length * 0.7;
  // A few terms in no order are a menu that someone chose.
  if (!isMost && !order && !followsOrder(longest, all)) return undefined;
  if (!isMost && !order && !all.slice(0, 2).includes(longest[0] ?? '')) return undefined;
  return query(`listed-${sort}`, {
    source: sort,
    sort: order,
    limit: isMost ? undefined : longest.length,
  });
}

/** Whether most neighbours in `urls` stand in the order that they have in `all`. */
function followsOrder(urls: readonly string[], all: readonly string[]): boolean {
  const places = urls.map((url) => all.indexOf(url));
  return (
    urls.length < 2 ||
    shareOf([...places.keys()].slice(1), (at) => (places[at] ?? 0) > (places[at - 1] ?? 0)) >= 0.75
  );
}

/** The sort of a list of terms, unless that is by name or unknown. */
function findOrder(
  urls: readonly string[],
  taxonomy: string,
  { known }: Derivation,
): string | undefined {
  const counts = urls.map((url) => Number(known.results.get(url)?.fields.count));
  const falls = counts.every((count, at) => at === 0 || count <= (counts[at - 1] ?? 0));
  const isByName = followsOrder(urls, known.terms.get(taxonomy) ?? []);
  return falls && counts[0] !== counts.at(-1) && (!isByName || urls.length > 4)
    ? 'weight-desc'
    : undefined;
}

/** The depth of the elements that each hold one item. */
function itemDepth(runs: readonly Run[]): number {
  const splits = runs.flatMap((run) =>
    run
      .slice(1)
      .flatMap((link, at) =>
        link.url === run[at]?.url
          ? []
          : link.path.findIndex((node, depth) => node !== run[at]?.path[depth]),
      ),
  );
  if (splits.length > 0) return Math.max(...splits);
  const [{ path, sample }] = runs[0] as [Link];
  const item = path.findLastIndex((node) => /^(?:li|tr|article)$/.test(node.tagName));
  const isOfPosts = sortOf(runs[0]?.[0] as Link) === 'posts' && itemsOf(sample).length > 0;
  return item > 0 && (isOfPosts || item === path.length - 2) ? item : path.length - 1;
}

interface Period {
  unit: 'year' | 'month';
  /** The depth of the nodes that make up a group. */
  level: number;
}

/** The outer groups, if the posts stand under the headings of their years or months. */
function findPeriod(runs: readonly Run[], depth: number): Period | undefined {
  const [first] = runs[0] as [Link];
  if (sortOf(first) !== 'posts') return undefined;
  const pairs = runs.flatMap((run) =>
    run.slice(1).flatMap((link, at) => {
      const before = run[at] as Link;
      const [a, b] = [before.path[depth], link.path[depth]] as [Element, Element];
      const siblings = link.path[depth - 1]?.children ?? [];
      const between = siblings.slice(siblings.indexOf(a) + 1, siblings.indexOf(b));
      const isParted = !siblings.includes(a) || between.some((node) => lettersOf(shownText(node)));
      const [from = '', to = ''] = [before, link].map(({ target }) => target.fields.isoDate);
      const [year, month] = [4, 7].map((length) => from.slice(0, length) !== to.slice(0, length));
      const level = link.path.findIndex((node, index) => node !== before.path[index]);
      return a === b ? [] : { isParted, year, month, level };
    }),
  );
  const parted = pairs.filter(({ isParted }) => isParted);
  const isInGroup = first.sample.scope.kind === 'group';
  if (parted.length === 0) {
    // All the posts are of one year so far.
    const level =
      isInGroup || pairs.some(({ year }) => year) ? undefined : groupDepth(first, depth);
    return level ? { unit: 'year', level } : undefined;
  }
  const fits = (unit: Period['unit']): boolean =>
    shareOf(pairs, (one) => one.isParted === one[unit]) >= 0.85;
  const [years = [], months = []] = [true, false].map((year) =>
    parted.flatMap((one) => (one.year === year ? one.level : [])),
  );
  if (
    parted.length === pairs.length &&
    parted.every(({ level }) => level === depth) &&
    months.length > 0
  )
    return undefined;
  const hasBoth = fits('month') && years.length > 0 && Math.min(...years) < Math.min(...months);
  if (!isInGroup && (fits('year') || hasBoth)) return { unit: 'year', level: Math.min(...years) };
  return fits('month') ? { unit: 'month', level: Math.min(...months, ...years) } : undefined;
}

function takeRun(
  run: Run,
  depth: number,
  source: Source,
  period: Period | undefined,
  work: Derivation,
): void {
  const { properties, name, isMain } = source;
  const links = [...groupBy(run, ({ path }) => path[depth]).values()].map(([link]) => link as Link);
  if (!period) {
    const parents = [...groupBy(links, ({ path }) => path[depth - 1] as Element)];
    const [marker, ...others] = parents.map(([parent, own]) =>
      replaceItems(
        parent,
        own.map(({ path, target }) => ({
          first: path[depth] as Element,
          last: path[depth] as Element,
          scope: target,
        })),
        slot({ ...properties }, { name, isMain }),
      ),
    );
    // A list that was cut into rows or columns becomes one.
    for (const [at, other] of others.entries()) {
      marker?.items.push(...other.items);
      const path = parents[at + 1]?.[1][0]?.path ?? [];
      const top = path.findIndex((node, level) => node !== links[0]?.path[level]);
      replaceRun(path[top - 1] as Element, path[top] as Element, path[top] as Element);
    }
    return;
  }

  const dayOf = ({ target }: Link): string =>
    `${target.fields.isoDate?.slice(0, period.unit === 'year' ? 4 : 7)}-01-01`.slice(0, 10);
  const groups = [...groupBy(links, dayOf)];
  const { unit, level } = period;
  const parent = links[0]?.path[level - 1] as Element;
  const spans = groups.flatMap(([isoDate, members]) => {
    const [first, last] = [members[0]?.path[level], members.at(-1)?.path[level]] as [
      Element,
      Element,
    ];
    if (!parent.children.includes(first) || !parent.children.includes(last)) return [];
    const before = parent.children
      .slice(0, parent.children.indexOf(first))
      .findLast((node) => !isSpace(node));
    const isHeading =
      before &&
      (isPeriodHeading(before, isoDate) ||
        (unit === 'month' && /^h\d$/.test(Object(before).tagName))) &&
      !links.some(({ path }) => path[level] === before);
    const fields = { isoDate, count: String(members.length) };
    return {
      first: isHeading ? before : first,
      last,
      scope: { kind: 'group', fields, lists: { items: urlsOf(members) } },
    };
  });
  if (spans.length === 0) return;
  const { dataQuery: query } = properties;
  const grouped = { ...(work.queries[String(query)] ?? { source: query }), groupBy: unit };
  const own = query
    ? { dataQuery: addQuery(work, `${query}-by-${unit}`, grouped) }
    : { dataField: 'children' };
  replaceItems(parent, spans, slot(own, { name: `${unit}-group`, isMain }));
}

function isPeriodHeading(node: ElementContent, isoDate: string): boolean {
  const shown = lettersOf(shownText(node));
  return (
    shown.length < 24 &&
    shown.includes(isoDate.slice(0, 4)) &&
    findDays(shownText(node)).length === 0
  );
}

/** The depth of the nodes that make up a group, going by where the heading of the first one stands. */
function groupDepth({ path, target, sample }: Link, depth: number): number | undefined {
  // The heading of a year's own page is its title.
  if (/^(?:year|month)$/.test(sample.scope.kind)) return undefined;
  for (let level = depth; level > Math.max(1, depth - 5); level--) {
    const siblings = (path[level - 1] as Element).children.filter((node) => !isSpace(node));
    const at = siblings.indexOf(path[level] as Element);
    if (
      !siblings[at - 1] ||
      !isPeriodHeading(siblings[at - 1] as Element, target.fields.isoDate ?? '')
    )
      continue;
    const wrapper = path[level - 1] as Element;
    const peers = (path[level - 2]?.children ?? []).filter(
      (one) => one.type === 'element' && labelOf(one) === labelOf(wrapper),
    );
    const hasOneHeading =
      siblings.filter(
        (one) =>
          /^\D*(?:19|20)\d\d\d{0,3}\D*$/.test(lettersOf(shownText(one))) &&
          lettersOf(shownText(one)).length < 16,
      ).length === 1;
    return at === 1 &&
      hasOneHeading &&
      (peers.length > 1 || /year|month|group/.test(labelOf(wrapper)))
      ? level - 1
      : level;
  }
  return undefined;
}

interface Span {
  first: ElementContent;
  last: ElementContent;
  scope: Scope;
}

/** Moves spans of a parent's children into a slot. What always stands between two belongs to one of them. */
function replaceItems(parent: Element, spans: readonly Span[], marker: Slot): Slot {
  const { children } = parent;
  const bounds = spans.map(
    ({ first, last }) => [children.indexOf(first), children.indexOf(last)] as [number, number],
  );
  const gaps = bounds
    .slice(1)
    .map(([start], at) => children.slice((bounds[at]?.[1] ?? 0) + 1, start));
  const shapeOf = (nodes: readonly ElementContent[]): string[] =>
    nodes.flatMap((node) => (node.type === 'element' ? labelOf(node) : []));
  const [usual = ''] = byFrequency(gaps.map((gap) => shapeOf(gap).join(' ')));
  const labels = usual.split(' ').filter(Boolean);
  const [firstStart = 0] = bounds[0] ?? [];
  const head = shapeOf(children.slice(0, firstStart));
  // The longest end of a gap that also stands before the first item leads each item.
  const leading =
    labels.length -
    [...labels.keys(), labels.length].findIndex((at) =>
      head.join(' ').endsWith(labels.slice(at).join(' ')),
    );

  function extend(from: number, step: number, wanted: readonly string[]): number {
    let [end, found] = [from, 0];
    for (let at = from + step; found < wanted.length && children[at]; at += step) {
      const node = children[at] as ElementContent;
      if (node.type !== 'element') continue;
      if (labelOf(node) !== wanted[found++]) break;
      end = at;
    }
    return end;
  }

  const isSign = (gap: ElementContent[]): boolean =>
    /^\s*[^\p{L}\p{N}\s]{1,2}\s*$/u.test(gap.map(shownText).join(''));
  const hasSigns = gaps.length > 0 && gaps.every(isSign);
  const ranges = bounds.map(([start, end]) =>
    hasSigns
      ? ([start, end] as const)
      : ([
          extend(start, -1, labels.slice(labels.length - leading).toReversed()),
          extend(end, 1, labels.slice(0, labels.length - leading)),
        ] as const),
  );
  marker.items = ranges.map(([start, end], at) => ({
    root: element('div', {}, children.slice(start, end + 1)),
    scope: { ...(spans[at] as Span).scope, isEven: at % 2 === 1 },
  }));
  if (ranges.length > 1) {
    const between = children
      .slice((ranges[0]?.[1] ?? 0) + 1, ranges[1]?.[0])
      .map(shownText)
      .join('');
    const separator = between.replace(/[ \t\r\n]+/g, ' ');
    marker.separator = separator.length > 5 ? ' ' : separator;
  }
  const start = Math.min(...ranges.map(([one]) => one));
  children.splice(start, Math.max(...ranges.map(([, end]) => end)) - start + 1, marker);
  return marker;
}
