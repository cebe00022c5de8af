/** Where something stands in a site. Lines and columns count from 1. */
export interface Place {
  /** The path from the site's root, with forward slashes. */
  file?: string;
  line?: number;
  column?: number;
}

/** Something that the author should know. Plain data, so it can be cached and cross threads. */
export interface Problem extends Place {
  severity: 'error' | 'warning' | 'info';
  /** The stable name of its kind, such as `broken-link`. */
  rule: string;
  /** What is wrong, then what to do about it. */
  message: string;
  /** Set on an `info` that would be a warning, if `site/accepted.json` did not list it. */
  accepted?: true;
}

/** Thrown where work cannot go on, and the fault lies with the site, not with Stampwork. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(message: string, details: Place & Pick<Problem, 'rule'>) {
    super(message);
    const { rule, file, line, column } = details;
    this.problem = { severity: 'error', rule, file, line, column, message };
  }
}

/** The problem that `error` stands for. A fault of the system is one too; a bug is thrown again. */
export function toProblem(error: unknown, file?: string): Problem {
  if (error instanceof ProblemError) return { ...error.problem, file: error.problem.file ?? file };
  if (error instanceof Error && 'syscall' in error) {
    const message = `${error.message}. Check the path, its permissions and the free disk space.`;
    return { severity: 'error', rule: 'file-system', file, message };
  }
  throw error;
}

interface Message extends Place {
  reason: string;
  fatal?: boolean | null;
  source?: string;
  ruleId?: string;
}

/** Converts a vfile message. As in unified, a fatal one is an error. */
export function fromMessage(message: Message, file: string): Problem {
  const { fatal, line, column, reason } = message;
  return {
    severity: severityOf(fatal),
    rule: ruleOf(message),
    file,
    line,
    column,
    message: reason,
  };
}

const ownSources = /^(?:stampwork|remark-captions)$/;

/** Our own rules go by their `ruleId`, and those of other plugins by `source:ruleId`. */
function ruleOf({ source = 'plugin', ruleId }: Message): string {
  if (!ruleId) return `${source}:message`;
  if (source === 'remark-snippets') return `snippet-${ruleId}`;
  if (source === 'rehype-query-slots') return `template-${ruleId}`;
  return ownSources.test(source) ? ruleId : `${source}:${ruleId}`;
}

function severityOf(fatal: Message['fatal']): Problem['severity'] {
  if (fatal) return 'error';
  return fatal === false ? 'warning' : 'info';
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

export function formatProblem({ file, line, column, severity, message }: Problem): string {
  const place = file && `${file}:${line ?? 1}:${column ?? 1}: `;
  return `${place ?? ''}${severity}: ${message}`;
}

/** Each problem once, in an order that does not depend on which thread found it. */
export function sortProblems(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [formatProblem(problem), problem]));
  return [...unique.values()].sort(
    (a, b) =>
      compare(a.file, b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0) ||
      compare(a.message, b.message),
  );
}

function compare(a = '', b = ''): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
