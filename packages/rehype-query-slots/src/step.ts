import type { Printer } from './printers.js';

/** The state of stamping one page. The counters show what a step has read or done. */
export interface Run {
  /** Gives the page, and counts the read. */
  page(): unknown;
  pageReads: number;
  itemReads: number;
  /** Slots and fields that gave something, for `data-omit-empty`. */
  filled: number;
  /** Links that lead to this page or above it, for `data-current-class`. */
  currentLinks: number;
  /** The link that was last begun, for a `data-current-class` inside it. */
  link?: { href: string; item: unknown };
  /** The views being stamped, outermost first. */
  views: string[];
  /** What the caller logs while it is asked for values. A reused step adds its part of that again. */
  log: unknown[];
}

export function createRun(page: unknown, log: unknown[] = []): Run {
  const run: Run = {
    page() {
      run.pageReads++;
      return page;
    },
    pageReads: 0,
    itemReads: 0,
    filled: 0,
    currentLinks: 0,
    views: [],
    log,
  };
  return run;
}

/** A compiled piece of a template. It gives `undefined` when it is dropped. */
export type Step<T> = (item: unknown, run: Run) => T | undefined;

export const nothing = (): undefined => undefined;

interface Outcome<T> {
  output: T | undefined;
  filled: number;
  log: readonly unknown[];
}

/** A step that read neither its item nor the page would do the same again, so it runs once. */
export function once<T>(printer: Printer<T>, step: Step<T>): Step<T> {
  let known: Outcome<T> | undefined;
  return (item, run) => {
    if (known) return replay(known, run);
    const { pageReads, itemReads, filled } = run;
    const logged = run.log.length;
    const output = step(item, run);
    if (run.pageReads !== pageReads || run.itemReads !== itemReads) return output;
    known = toOutcome(printer, output, run.filled - filled, run.log.slice(logged));
    return known.output;
  };
}

/** A view that did not read the page runs once for each item, however many lists show it. */
export function oncePerItem<T>(printer: Printer<T>, step: Step<T>): Step<T> {
  const known = new WeakMap<object, Outcome<T>>();
  return (item, run) => {
    if (typeof item !== 'object' || item === null) return step(item, run);
    const outcome = known.get(item);
    if (outcome) return replay(outcome, run);
    const { pageReads, filled } = run;
    const logged = run.log.length;
    const output = step(item, run);
    if (run.pageReads !== pageReads) return output;
    const made = toOutcome(printer, output, run.filled - filled, run.log.slice(logged));
    known.set(item, made);
    return made.output;
  };
}

function toOutcome<T>(
  { compact }: Printer<T>,
  output: T | undefined,
  filled: number,
  log: readonly unknown[],
): Outcome<T> {
  return {
    output: compact && output !== undefined ? compact(output) : output,
    filled,
    log: [...new Set(log)],
  };
}

function replay<T>(outcome: Outcome<T>, run: Run): T | undefined {
  run.filled += outcome.filled;
  for (const entry of outcome.log) run.log.push(entry);
  return outcome.output;
}

export function sequence<T>(printer: Printer<T>, steps: readonly Step<T>[]): Step<T> {
  if (steps.length <= 1) return steps[0] ?? nothing;
  return (item, run) => {
    const parts: T[] = [];
    for (const step of steps) {
      const part = step(item, run);
      if (part !== undefined) parts.push(part);
    }
    return parts.length > 0 ? printer.join(parts) : undefined;
  };
}
