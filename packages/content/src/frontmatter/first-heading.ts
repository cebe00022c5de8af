/** The first heading of a body. */
export interface FirstHeading {
  text: string;
  /** Whether it heads the whole body, and not merely one of its parts. */
  isTitle: boolean;
}

interface Heading {
  text: string;
  depth: number;
  followsProse: boolean;
}

/** A line that may stand above a title: an image, a badge, HTML, a link's definition, tags. */
const notProse = /^(?:$|\[?!\[|<|\[[^\]]+\]:|#\S|[-=*_]{3,}$)/;

/** Finds the first heading by lines, since the index never parses a body. */
export function firstHeading(body: string): FirstHeading | undefined {
  const headings = headingsOf(body);
  const first: Heading | undefined = headings.next().value;
  if (!first) return undefined;
  const { text, depth, followsProse } = first;
  if (depth === 1 && !followsProse) return { text, isTitle: true };
  if (depth > 1 && followsProse) return { text, isTitle: false };
  return { text, isTitle: [...headings].every((other) => other.depth > depth) };
}

function* headingsOf(body: string): Generator<Heading, undefined> {
  let closer: string | undefined;
  let previous = '';
  let followsProse = false;
  for (const line of body.split('\n')) {
    const trimmed = line.trim();
    if (closer) {
      const closes = closer === '-->' ? trimmed.includes(closer) : trimmed.startsWith(closer);
      if (closes) closer = undefined;
      continue;
    }
    const opensComment = trimmed.startsWith('<!--') && !trimmed.includes('-->');
    closer = opensComment ? '-->' : /^(?:`{3,}|~{3,})/.exec(trimmed)?.[0];
    if (/^[^-*+>|<]/.test(previous) && /^(?:=+|-+)$/.test(trimmed)) {
      yield { text: previous, depth: trimmed.startsWith('=') ? 1 : 2, followsProse };
      previous = '';
      continue;
    }
    followsProse ||= !notProse.test(previous);
    const depth = /^ {0,3}(#{1,6})[ \t]+\S/.exec(line)?.[1]?.length;
    if (depth) {
      yield { text: trimmed.slice(depth).replace(/\s#+$/, '').trim(), depth, followsProse };
    }
    previous = closer || depth ? '' : trimmed;
  }
  return undefined;
}
