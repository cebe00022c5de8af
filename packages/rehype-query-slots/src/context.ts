import type { Element, RootContent } from 'hast';
import { VFileMessage } from 'vfile-message';
import type { Fragment, Library } from './library.js';
import type { Printer, Space } from './printers.js';
import type { Step } from './step.js';
import type { StamperOptions } from './types.js';

/** What all templates of one stamper share. */
export interface Compiler<T> {
  options: StamperOptions;
  library: Library;
  printer: Printer<T>;
  views: Map<string, Step<T>>;
}

/** Where nodes will stand in the page. */
interface Surroundings {
  space: Space;
  inNav: boolean;
  inLink: boolean;
  /** Whether that is in an element with `data-current-class`. */
  inCurrentClass: boolean;
}

/** Where nodes were written. What is handed to a partial keeps the scope of its caller. */
export interface Scope {
  path: string | undefined;
  defined: ReadonlyMap<string, Fragment>;
  /** The partials being included, outermost first. */
  chain: readonly string[];
  /** What the innermost of them was given. */
  given?: { content: Map<string, RootContent[]>; used: Set<string>; scope: Scope };
  /** Partials included so far in this template or view. */
  included: { count: number };
}

export interface Context<T> extends Compiler<T>, Surroundings {
  scope: Scope;
  compile(nodes: readonly RootContent[], context: Context<T>): Step<T>;
}

/** vfile's `fatal` for each level. */
const fatalOf = { error: true, warning: false, info: undefined };

interface Fault {
  ruleId: string;
  reason: string;
  /** Default: `error`. */
  level?: keyof typeof fatalOf;
  actual?: string;
  expected?: string[];
}

export function messageAt(path: string | undefined, node: Element, fault: Fault): VFileMessage {
  const { reason, ruleId, level = 'error', actual, expected } = fault;
  const source = 'rehype-query-slots';
  const message = new VFileMessage(reason, { place: node.position, ruleId, source });
  return Object.assign(message, { file: path ?? '', fatal: fatalOf[level], actual, expected });
}

export function report<T>(context: Context<T>, node: Element, fault: Fault): void {
  const message = messageAt(context.scope.path, node, fault);
  if (context.options.report) context.options.report(message);
  else if (message.fatal) throw message;
}

/** The entry of `table` that `node` names; reports it when there is none. */
export function named<T, Value>(
  context: Context<T>,
  node: Element,
  kind: 'query' | 'view' | 'partial',
  name: string,
  table: Readonly<Record<string, Value>> = {},
): Value | undefined {
  if (Object.hasOwn(table, name)) return table[name];
  const reason = `Unknown ${kind} \`${name}\`.`;
  report(context, node, { ruleId: kind, reason, actual: name, expected: Object.keys(table) });
  return undefined;
}
