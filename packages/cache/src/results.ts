/**
 * Many stored results with what each one read. They share most of their reads, so those stand in one
 * table: each is stored and checked once, and a result holds only their numbers.
 */

import { isDeepStrictEqual } from 'node:util';
import type { Read, Versions } from './reads.js';
import type { Store } from './store.js';

export interface Results<T> {
  /** The last result for a key, if it had this input and all that it read is unchanged. */
  get(key: string, input: string): T | undefined;
  /** `input` is the version of whatever the work was given, as against what it read. */
  set(key: string, input: string, reads: readonly Read[], value: T): void;
  /** Stores the results that were got or set, in place of the last ones. */
  save(): void;
}

/** The stored form, in few objects so that it loads quickly. */
interface Table {
  /** For each read, its kind, key and version. */
  reads: string[];
  /** For each result, its key, its input and the JSON of its value. */
  results: string[];
  /** The numbers of each result's reads, one result after another. */
  numbers: Uint8Array;
  /** For each result, where its numbers end. */
  ends: Uint8Array;
  sources: Record<string, string>;
}

interface Result {
  input: string;
  json: string;
  reads(): Iterable<Read>;
}

const noTable: Table = {
  reads: [],
  results: [],
  numbers: new Uint8Array(),
  ends: new Uint8Array(),
  sources: {},
};
const toNumbers = (bytes: Uint8Array): Uint32Array => new Uint32Array(bytes.slice().buffer);
const toBytes = (numbers: number[]): Uint8Array => new Uint8Array(Uint32Array.from(numbers).buffer);

export function openResults<T>(
  store: Store<unknown>,
  versions: Pick<Versions, 'confirm' | 'sources'>,
): Results<T> {
  const last = (store.get('table') as Table | undefined) ?? noTable;
  const [numbers, ends] = [toNumbers(last.numbers), toNumbers(last.ends)];
  const positions = new Map<string, number>();
  for (let at = 0; at < ends.length; at++) positions.set(last.results[3 * at] as string, at);
  /** By number: the read if it is unchanged, `false` if not, and nothing until it has been checked. */
  const checked: (Read | false | undefined)[] = new Array(last.reads.length / 3).fill(undefined);
  const next = new Map<string, Result>();
  let hasNew = false;

  function check(number: number): Read | false {
    const known = checked[number];
    if (known !== undefined) return known;
    const [kind = '', key = '', version = ''] = last.reads.slice(3 * number, 3 * number + 3);
    checked[number] = versions.confirm(kind, key, version, last.sources[kind]) ?? false;
    return checked[number];
  }

  return {
    get(key, input) {
      const at = positions.get(key);
      if (at === undefined || last.results[3 * at + 1] !== input) return undefined;
      const own = numbers.subarray(ends[at - 1] ?? 0, ends[at]);
      for (let index = 0; index < own.length; index++) {
        if (!check(own[index] as number)) return undefined;
      }
      const json = last.results[3 * at + 2] as string;
      next.set(key, { input, json, reads: () => Array.from(own, check) as Read[] });
      return JSON.parse(json);
    },

    set(key, input, reads, value) {
      hasNew = true;
      next.set(key, { input, json: JSON.stringify(value), reads: () => reads });
    },

    save() {
      const sources = versions.sources();
      const isSame =
        !hasNew && next.size === positions.size && isDeepStrictEqual(sources, last.sources);
      if (!isSame) store.set('table', { ...toTable(next), sources });
    },
  };
}

function toTable(all: ReadonlyMap<string, Result>): Omit<Table, 'sources'> {
  const known = new Map<Read, number>();
  const [reads, results]: [string[], string[]] = [[], []];
  const [numbers, ends]: [number[], number[]] = [[], []];
  for (const [key, result] of all) {
    for (const read of result.reads()) {
      let number = known.get(read);
      if (number === undefined) {
        number = known.size;
        known.set(read, number);
        reads.push(read.kind, read.key, read.version);
      }
      numbers.push(number);
    }
    results.push(key, result.input, result.json);
    ends.push(numbers.length);
  }
  return { reads, results, numbers: toBytes(numbers), ends: toBytes(ends) };
}
