// Seeded numbers and words, so that a corpus is the same on every machine.

let state = 20260109;
export function random() {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}
export const between = (low, high) => low + Math.floor(random() * (high - low + 1));
export const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));

const WORDS = `the a of to and in that is for with on it as when each this from by one only
  archive build page reader index query folder address record order template list link file
  change keeps writes holds shows needs reads stays moves small plain stable early whole later
  register memory timing signal window buffer display program machine listing decision habit`.split(
  /\s+/,
);
export const word = () => WORDS[Math.floor(random() ** 1.6 * WORDS.length)];
export const words = (low, high) => times(between(low, high), word).join(' ');
export const capital = (text) => text[0].toUpperCase() + text.slice(1);
