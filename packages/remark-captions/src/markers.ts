import type { Paragraph, PhrasingContent } from 'mdast';

/** A run of a paragraph's lines: a marker with its text, or ordinary prose. */
interface Part {
  marker: 'caption' | 'fold' | undefined;
  /** With the marker still in it. */
  children: PhrasingContent[];
}

const marker = /^@@(?:(Caption):|Fold(?::|[ \t]*$))[ \t]*/;

/**
 * Cuts a paragraph at the lines that start with a marker. A caption runs on over the lines that
 * follow it, so that it can be wrapped; a fold takes one line. Without markers there are no parts.
 */
export function splitAtMarkers(paragraph: Paragraph, source: string): Part[] {
  const { children, position } = paragraph;
  if (!children.some((node) => node.type === 'text' && node.value.includes('@@'))) return [];
  // The tree does not tell `\@@Fold` from `@@Fold`.
  const written = position && source.slice(position.start.offset, position.end.offset);
  if (written && !/^[ \t>]*@@/m.test(written)) return [];

  const parts: Part[] = [];
  for (const { ending, nodes } of toLines(children)) {
    const kind = markerOf(nodes);
    const last = parts.at(-1);
    if (kind || !last || last.marker === 'fold') {
      parts.push({ marker: kind, children: nodes });
    } else {
      for (const node of [ending, ...nodes]) append(last.children, node);
    }
  }
  return parts.some((part) => part.marker) ? parts : [];
}

/** What follows the marker of a part. */
export function afterMarker({ children: [head, ...rest] }: Part): PhrasingContent[] {
  const value = head?.type === 'text' ? head.value.replace(marker, '') : '';
  return value ? [{ type: 'text', value }, ...rest] : rest;
}

function markerOf([head, next]: PhrasingContent[]): Part['marker'] {
  const match = head?.type === 'text' && marker.exec(head.value);
  if (!match || (next && !match[0].includes(':'))) return undefined;
  return match[1] ? 'caption' : 'fold';
}

interface Line {
  /** What ended the line before. */
  ending: PhrasingContent;
  nodes: PhrasingContent[];
}

function toLines(children: PhrasingContent[]): Line[] {
  const lines: Line[] = [];
  const startLine = (ending: PhrasingContent = { type: 'text', value: '\n' }): void => {
    lines.push({ ending, nodes: [] });
  };

  startLine();
  for (const node of children) {
    if (node.type === 'break') {
      startLine(node);
    } else if (node.type !== 'text') {
      lines.at(-1)?.nodes.push(node);
    } else {
      for (const [index, value] of node.value.split(/\r\n?|\n/).entries()) {
        if (index > 0) startLine();
        if (value) lines.at(-1)?.nodes.push(value === node.value ? node : { type: 'text', value });
      }
    }
  }
  return lines;
}

/** Joins neighbouring text, as a parser would have. */
function append(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1);
  if (last?.type === 'text' && node.type === 'text') {
    nodes[nodes.length - 1] = { type: 'text', value: last.value + node.value };
  } else {
    nodes.push(node);
  }
}
