import { maxDepth } from '@stampwork/files';
import { type Place, ProblemError } from '@stampwork/problems';

const maxParts = 500_000;
/** Effort is an estimate, in about nanoseconds, of the work that grows faster than the text. */
const maxEffort = 2e9;

/** Nesting up to here is ordinary, and costs no effort. */
export const ordinaryDepth = 10;

export function tooDeep(what: string, place: Place): ProblemError {
  return new ProblemError(
    `${what} are nested more than ${maxDepth} deep, which is the limit. Close or remove some levels, or put the text in a code fence.`,
    { rule: 'over-limit', ...place },
  );
}

/** What one document may ask of a parser. It is counted, never timed, so every machine agrees. */
export class Budget {
  #parts = 0;
  #effort = 0;

  addParts(count: number, line: number): void {
    this.#parts += count;
    if (this.#parts <= maxParts) return;
    throw new ProblemError(
      'The file has more than 500,000 lines, marks and table cells, which is the limit. Split it into several files.',
      { rule: 'over-limit', line, column: 1 },
    );
  }

  addEffort(effort: number, place: Place): void {
    this.#effort += effort;
    if (this.#effort <= maxEffort) return;
    throw new ProblemError(
      'The marks here, such as `*`, `[` and `>`, pass the limit on parsing effort. Break up long paragraphs with blank lines, nest less deeply, or put the text in a code fence.',
      { rule: 'over-limit', ...place },
    );
  }
}
