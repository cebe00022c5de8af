import { placeMessages, pluginsFile as usualFile } from '@stampwork/plugins';
import { fromMessage, ProblemError } from '@stampwork/problems';
import type { Plugin, Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import { remarkToHast } from './to-hast.js';
import type { Tally } from './types.js';

type Node = Parameters<Transformer>[0];
type Attacher = Plugin<unknown[]>;

interface Supervision {
  timings: Tally | undefined;
  /** Where a plugin that cannot be set up is reported. */
  pluginsFile: string | undefined;
}

/** Freezes a processor, and wraps each plugin to time it, name it if it fails, and place its messages. */
export function supervise<T extends Pick<Processor, 'attachers'> & { freeze(): unknown }>(
  processor: T,
  supervision: Supervision,
): void {
  // Only by now has unified flattened presets and merged the options of repeated plugins.
  for (const entry of processor.attachers) entry[0] = wrap(entry[0] as Attacher, supervision);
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

/** The plugin that each wrapper stands for. */
const originals = new WeakMap<object, unknown>();

function wrap(attacher: Attacher, supervision: Supervision): Attacher {
  const name = attacher.name || 'anonymous';
  const wrapper: Attacher = function (...options) {
    const count = this.attachers.length;
    try {
      const transformer = attacher.apply(this, options);
      adoptAdded(this.attachers, count, wrapper, supervision);
      if (typeof transformer !== 'function') return undefined;
      return wrapTransformer(transformer as Transformer, name, supervision.timings);
    } catch (error) {
      // Placed in the plugins file, so that it is reported once and not for each body.
      const file = supervision.pluginsFile ?? usualFile;
      throw new ProblemError(toPluginError(name, error).message, { rule: 'plugin-failed', file });
    }
  };
  originals.set(wrapper, attacher);
  return wrapper;
}

/**
 * Supervises the plugins that a plugin has added with `this.use`. unified puts them last, after the
 * change to hast. Those of a remark plugin, such as `remark-lint`'s comments, need the mdast.
 */
function adoptAdded(
  attachers: Processor['attachers'],
  count: number,
  adder: Attacher,
  supervision: Supervision,
): void {
  for (const [plugin, ...options] of attachers.splice(count)) {
    const all = attachers.map(([wrapper]) => originals.get(wrapper));
    if (all.includes(plugin)) continue;
    const toHast = all.indexOf(remarkToHast);
    const isRemark = attachers.findIndex(([one]) => one === adder) < toHast;
    const index = isRemark && !plugin.name.startsWith('rehype') ? toHast : attachers.length;
    attachers.splice(index, 0, [wrap(plugin as Attacher, supervision), ...options]);
  }
}

function wrapTransformer(
  transformer: Transformer,
  name: string,
  timings: Tally | undefined,
): Transformer {
  const transform = withoutCallback(transformer);

  return (tree: Node, file: VFile) => {
    const known = file.messages.length;
    const finish = (result: unknown): Node | undefined => {
      if (result instanceof Error) throw result;
      if (file.messages.length > known) placeMessages(file.messages.slice(known), tree);
      return result as Node | undefined;
    };
    const fail = (error: unknown): never => {
      finish(undefined);
      // `file.fail` throws a message that is meant for the author, and needs no more words.
      const message = file.messages.find((listed) => listed === error);
      if (!message) throw toPluginError(name, error);
      file.messages.splice(file.messages.indexOf(message), 1);
      const { rule, line, column } = fromMessage(message, '');
      throw new ProblemError(message.reason, { rule, line, column });
    };
    try {
      const result = timed(timings, name, () => transform(tree, file));
      return result instanceof Promise ? result.then(finish).catch(fail) : finish(result);
    } catch (error) {
      return fail(error);
    }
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

function toPluginError(name: string, error: unknown): ProblemError {
  if (error instanceof ProblemError) return error;
  const { message = error, line, column } = Object(error);
  const reason = String(message).replace(/\.$/, '');
  return new ProblemError(
    `The plugin \`${name}\` failed: ${reason}. Mend the cause, or check the plugin and its options.`,
    { rule: 'plugin-failed', line, column },
  );
}
