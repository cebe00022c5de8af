import { ProblemError } from '@stampwork/problems';
import type { Plugin, Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import type { Tally } from './types.js';

type Node = Parameters<Transformer>[0];
type Attacher = Plugin<unknown[]>;

/** Freezes a processor so that each plugin is timed, and named when it fails. */
export function supervise<T extends Pick<Processor, 'attachers'> & { freeze(): unknown }>(
  processor: T,
  timings: Tally | undefined,
): void {
  // Only by now has unified flattened presets and merged the options of repeated plugins.
  for (const entry of processor.attachers) entry[0] = watch(entry[0] as Attacher, timings);
  processor.freeze();
}

/** Adds the time that `work` takes to `timings`, if there are any. */
export function timed<T>(timings: Tally | undefined, name: string, work: () => T): T {
  if (!timings) return work();
  const start = performance.now();
  const stop = (): void => {
    timings[name] = (timings[name] ?? 0) + performance.now() - start;
  };
  const result = work();
  if (result instanceof Promise) result.then(stop, stop);
  else stop();
  return result;
}

function watch(attacher: Attacher, timings: Tally | undefined): Attacher {
  const name = attacher.name || 'anonymous';

  return function (...options) {
    let transformer: unknown;
    try {
      transformer = attacher.apply(this, options);
    } catch (error) {
      // No body is at fault, and one place makes it one problem rather than one for each.
      throw new ProblemError(blame(name, error).message, { file: 'site/plugins.mjs' });
    }
    if (typeof transformer !== 'function') return undefined;
    const transform = withoutCallback(transformer as Transformer);

    return (tree: Node, file: VFile) => {
      const fail = (error: unknown): never => {
        // `file.fail` throws a message that is meant for the author, and needs no more words.
        const message = file.messages.find((listed) => listed === error);
        if (!message) throw blame(name, error);
        file.messages.splice(file.messages.indexOf(message), 1);
        throw new ProblemError(message.reason, { line: message.line, column: message.column });
      };
      try {
        const result = timed(timings, name, () => transform(tree, file));
        if (result instanceof Error) throw result;
        return (result instanceof Promise ? result.catch(fail) : result) as Node | undefined;
      } catch (error) {
        return fail(error);
      }
    };
  };
}

function withoutCallback(transformer: Transformer): (tree: Node, file: VFile) => unknown {
  if (transformer.length < 3) return transformer as (tree: Node, file: VFile) => unknown;
  return (tree, file) =>
    new Promise((resolve, reject) => {
      transformer(tree, file, (error, result) => {
        if (error) reject(error);
        else resolve(result);
      });
    });
}

function blame(name: string, error: unknown): ProblemError {
  if (error instanceof ProblemError) return error;
  const { message = error, line, column } = Object(error);
  const reason = String(message).replace(/\.$/, '');
  return new ProblemError(
    `The plugin \`${name}\` failed: ${reason}. Mend the cause, or check the plugin and its options.`,
    { line, column },
  );
}
