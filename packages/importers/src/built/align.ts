import type { Element, ElementContent, Root } from 'hast';
import { outlineOf, type Part } from './outline.js';

/** What the pages of a site have in common. */
export interface Alignment {
  /** Finds the body of one of the site's pages. The tree is not changed. */
  bodyOf(tree: Root): Body;
}

export interface Body {
  /** The innermost element of the template that holds the page's own content. */
  element: Element;
  /** Its path, as in `body>main>div.post`, which is the same on the pages of one template. */
  place: string;
  /** The nodes within it that the template put there: the title, a byline, tags, buttons. */
  margins: ReadonlySet<ElementContent>;
  /** The blocks outside it or in its margins whose text few other pages have, such as a subtitle or a comment. */
  outside: { nodes: ElementContent[]; isMargin: boolean }[];
}

/** No more pages than this are held against each other, which bounds time and memory. */
const sampleSize = 600;
/** What fewer pages than this share may be chance. */
const fewest = 3;
/** A picture weighs as much as so many characters. */
const mediaWeight = 40;
/** A byline or a subtitle has no more characters of its own than this. */
const labelWeight = 60;

/**
 * Learns a site's templates by holding its pages against each other. Text that most pages have in
 * one place is the template's, and a page's body is where the rest of its text is. `read` gives a
 * page's tree, which is not kept, or nothing for a page to leave out.
 */
export async function alignPages<Page>(
  pages: readonly Page[],
  read: (page: Page) => Root | undefined | Promise<Root | undefined>,
): Promise<Alignment> {
  const outlines: Part[] = [];
  for (const page of sampleOf(pages)) {
    const tree = await read(page);
    if (tree) outlines.push(outlineOf(tree));
  }
  const weigh = createScale(outlines);
  const findBody = createBodyFinder(outlines, weigh);
  const findMargins = createMarginFinder(outlines.map(findBody).flatMap(layersOf), weigh);

  return {
    bodyOf(tree) {
      const nodes = new Map<Part, ElementContent[]>();
      const page = outlineOf(tree, nodes);
      const body = findBody(page);
      const nodesOf = (part: Part): ElementContent[] => nodes.get(part) ?? [];
      const margins = layersOf(body).flatMap(findMargins);
      const outside = (part: Part, inMargin: boolean): Body['outside'] => {
        if (weigh(part) === 0) return [];
        if (part === body) return margins.flatMap((margin) => outside(margin, true));
        const isMargin = inMargin || (part.isMargin && !body.place.startsWith(part.place));
        if (part.children.length === 0) return [{ nodes: nodesOf(part), isMargin }];
        return part.children.flatMap((child) => outside(child, isMargin));
      };
      return {
        element: nodesOf(body)[0] as Element,
        place: body.place,
        margins: new Set(margins.flatMap(nodesOf)),
        outside: outside(page, false),
      };
    },
  };
}

/** Pages from all over a list. The golden ratio keeps the choice from following a pattern in it. */
function sampleOf<Page>(pages: readonly Page[]): readonly Page[] {
  const share = sampleSize / pages.length;
  return pages.filter((_, index) => (index * 0.618_033_988_75) % 1 < share);
}

/** How much of a part is its page's own, in characters. */
type Scale = (part: Part) => number;

function createScale(outlines: readonly Part[]): Scale {
  const leaves = outlines.map(leavesOf);
  const places = tally(leaves.map((parts) => parts.map(({ place }) => place)));
  const keys = tally(leaves.map((parts) => parts.map(({ key }) => key)));
  const weights = new WeakMap<Part, number>();

  function weighLeaf({ place, key, length, unlinked, media }: Part): number {
    const isCommon = keys(key) >= Math.max(Math.min(fewest, outlines.length), 2, places(place) / 2);
    return isCommon ? 0 : unlinked + (length - unlinked) / 10 + media * mediaWeight;
  }

  return function weigh(part) {
    let weight = weights.get(part);
    weight ??= part.children.length === 0 ? weighLeaf(part) : sum(part.children, weigh);
    weights.set(part, weight);
    return weight;
  };
}

/** A way down from a container to the one in it that holds the most. */
interface Step {
  inner: Part;
  /** The weight of what lies beside it, but for titles and margins. */
  left: number;
  /** How many paragraphs and other bare blocks lie beside it, as they do in a body. */
  prose: number;
}

/** The finder goes down while it leaves behind no more than a template puts around a body. */
function createBodyFinder(outlines: readonly Part[], weigh: Scale): (page: Part) => Part {
  // A name like `has-sidebar` is no margin's, so a margin may still outweigh its siblings.
  const weighContent = (part: Part): number =>
    (part.children.length === 0 ? weigh(part) : sum(part.children, weighContent)) /
    (part.isMargin ? 20 : 1);

  function stepFrom({ children }: Part): Step | undefined {
    const weights = new Map(children.map((child) => [child, weighContent(child)]));
    const weightOf = (part: Part): number => weights.get(part) ?? 0;
    const [inner] = children.filter(mayBeBody).sort((a, b) => weightOf(b) - weightOf(a));
    if (!inner || weigh(inner) <= (inner.isMargin ? labelWeight * 10 : 0)) return undefined;
    const rest = children.filter(
      (one) =>
        one !== inner && !(one.tag === 'h1' && (one.isTitle || one.isNamed)) && !one.isMargin,
    );
    const prose = rest.filter((one) => isBare(one) && weigh(one) > 0 && one.unlinked > 0);
    return { inner, left: sum(rest, weightOf), prose: prose.length };
  }

  const taken = new Map<string, { pages: number; clean: number }>();
  for (const page of outlines) {
    for (let step = stepFrom(page); step; step = stepFrom(step.inner)) {
      const { inner, left, prose } = step;
      const seen = taken.get(inner.place) ?? { pages: 0, clean: 0 };
      const isClean = prose <= 1 && left <= Math.max(labelWeight, weigh(inner) / 4);
      taken.set(inner.place, { pages: seen.pages + 1, clean: seen.clean + Number(isClean) });
    }
  }

  function isSafe({ inner, left, prose }: Step): boolean {
    const { pages = 0, clean = 0 } = taken.get(inner.place) ?? {};
    if (pages < fewest) return prose === 0 && left <= Math.min(labelWeight, weigh(inner) / 4);
    const isUsual = clean >= pages * 0.7 && prose <= 2;
    return isUsual ? left <= Math.max(labelWeight * 10, weigh(inner)) : left === 0;
  }

  function descend(part: Part): Part {
    const step = stepFrom(part);
    return step && isSafe(step) ? descend(step.inner) : part;
  }

  // A page with little text, or with all of it in one box, follows the other pages of its template.
  const holdsProse = ({ children }: Part): boolean =>
    sum(children.filter(isBare), weigh) > labelWeight * 2;
  const votes = tally(outlines.map(descend).map((body) => (holdsProse(body) ? [body.place] : [])));
  const voters = tally(outlines.map((page) => soleContainers(page).map(({ place }) => place)));
  const isKnown = ({ place }: Part): boolean => votes(place) >= Math.max(fewest, voters(place) / 3);

  return (page) => {
    const found = descend(page);
    if (isKnown(found)) return found;
    const [known] = soleContainers(page)
      .filter((part) => part !== page && isKnown(part))
      .sort((a, b) => votes(b.place) - votes(a.place));
    const isEnough = known && weighContent(found) - weighContent(known) <= labelWeight * 5;
    return isEnough ? known : found;
  };
}

/** The containers of a page that are the only ones in their place. */
function soleContainers(page: Part): Part[] {
  const containersOf = (part: Part): Part[] =>
    part.children.length === 0 && part.length > 0
      ? []
      : [part, ...part.children.flatMap(containersOf)];
  const all = containersOf(page);
  const copies = tally(all.map(({ place }) => [place]));
  return all.filter(({ place }) => copies(place) === 1);
}

/** A wrapper around code or a picture is a part of a body, however much of it. */
function mayBeBody({ children }: Part): boolean {
  return children.some((child) =>
    child.children.length > 0 ? mayBeBody(child) : !/^(?:pre|table|figure)$/.test(child.tag),
  );
}

/** Whether a part is a block such as Markdown makes. */
function isBare(part: Part): boolean {
  return part.children.length === 0 && !part.isNamed;
}

/** A body, and each container in it that holds all of it but the title. */
function layersOf(body: Part): Part[] {
  const [inner, ...others] = body.children.filter(({ tag, length }) => tag !== 'h1' && length > 0);
  return inner && others.length === 0 && mayBeBody(inner) ? [body, ...layersOf(inner)] : [body];
}

/** The finder gives the parts at a body's start and end that the template put there. */
function createMarginFinder(all: readonly Part[], weigh: Scale): (body: Part) => Part[] {
  // A post that lists show in full is still one post, and says nothing of the template.
  const contentOf = (body: Part): string =>
    leavesOf(body)
      .map(({ key }) => key)
      .join();
  const bodies = [...new Map(all.map((body) => [contentOf(body), body])).values()];
  const edges = bodies.map(({ children }) => [...children.slice(0, 6), ...children.slice(-8)]);
  const peers = tally(bodies.map(({ place }) => [place]));
  const places = tally(edges.map((parts) => parts.map(({ place }) => place)));
  const keys = tally(edges.map((parts) => parts.map(({ key }) => key)));

  return (body) => {
    const isUsual = (pages: number): boolean => pages >= Math.max(fewest, peers(body.place) * 0.6);
    function isMargin(part: Part, index: number): boolean {
      if (part.isTitle && index === 0) return true;
      if (/^(?:h[1-6]|pre|table|figure|blockquote)$/.test(part.tag)) return false;
      if (part.length + part.media === 0) return isUsual(places(part.place));
      const isDateLine =
        part.hasYear && index < 2 && keys(part.key) >= Math.max(2, peers(body.place) / 5);
      if (isDateLine && weigh(part) === 0) return true;
      if (isBare(part) && !part.isMargin) return isUsual(keys(part.key));
      const isShort = weigh(part) <= labelWeight;
      if (!isUsual(places(part.place))) return part.isMargin && isShort && part.tag !== 'aside';
      if (part.isMargin) return part.tag !== 'aside' ? weigh(part) < weigh(body) / 2 : isShort;
      const isByline = isShort && part.media === 0 && part.unlinked < part.length;
      return weigh(part) === 0 || (isByline && !isProse(part));
    }
    const flags = body.children.map(isMargin);
    const [first, last] = [flags.indexOf(false), flags.lastIndexOf(false)];
    return body.children.filter((_, index) => index < first || index > last);
  };
}

/** Whether a part holds a heading, code or the like, which no byline does. */
function isProse(part: Part): boolean {
  return leavesOf(part).some(({ tag }) => /^(?:h[2-6]|pre|table|ol|blockquote)$/.test(tag));
}

function leavesOf(part: Part): Part[] {
  return part.children.length === 0 ? [part] : part.children.flatMap(leavesOf);
}

/** Counts on how many of the pages each value is. */
function tally<Value>(pages: readonly Value[][]): (value: Value) => number {
  const counts = new Map<Value, number>();
  for (const values of pages) {
    for (const value of new Set(values)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return (value) => counts.get(value) ?? 0;
}

function sum(parts: readonly Part[], weigh: Scale): number {
  return parts.reduce((total, part) => total + weigh(part), 0);
}
