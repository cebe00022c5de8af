import { parse } from 'smol-toml';
import type { Part } from './source.js';

const string = /"""(?:\\.|[^\\])*?"{3,5}|'''.*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/;
// A bare token may hold a space, as a date with a time does.
const bare = /[^\s[\]{}=#,"']+(?: [^\s[\]{}=#,"']+)*/;
const token = new RegExp(`#[^\\n]*|${string.source}|[[\\]{}=]|${bare.source}`, 'gs');

/** Finds where each value stands in valid TOML. The parser gives no positions. */
export function outlineToml(data: string): Part {
  const tokens = [...data.matchAll(token)].filter(([text]) => !text.startsWith('#'));
  let next = 0;
  const peek = (): string | undefined => tokens[next]?.[0];
  const offset = (): number => tokens[next]?.index ?? data.length;

  function readKey(closer: string): Pick<Part, 'key' | 'keyStart'> {
    const keyStart = offset();
    while (peek() !== undefined && peek() !== closer) next++;
    const key = data.slice(keyStart, offset()).replace(/[\s"'[]/g, '');
    while (peek() === closer) next++;
    return { key: key.toLowerCase(), keyStart };
  }

  function readMember(): Part {
    return { ...readKey('='), ...readValue() };
  }

  function readValue(): Part {
    const start = offset();
    const text = peek() ?? '';
    next++;
    const children: Part[] = [];
    if (text !== '[' && text !== '{') {
      const value = /^["']/.test(text) ? String(parse(`value = ${text}`).value) : text;
      return { kind: 'text', start, end: start + text.length, value, children };
    }
    while (!/^[\]}]/.test(peek() ?? ']')) children.push(text === '[' ? readValue() : readMember());
    const end = offset() + 1;
    next++;
    return { kind: text === '[' ? 'list' : 'table', start, end, children, isFlow: true };
  }

  function readTable(): Part {
    const start = offset();
    const children: Part[] = [];
    while ((peek() ?? '[') !== '[') children.push(readMember());
    return { kind: 'table', start, end: children.at(-1)?.end ?? start, children };
  }

  const root = readTable();
  while (peek()) root.children.push({ ...readKey(']'), ...readTable() });
  return root;
}
