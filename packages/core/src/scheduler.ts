/** Runs producers, for a build and for the preview, and skips those whose reads are unchanged. */

import { setImmediate } from 'node:timers/promises';
import { digestOf, once, openResults, type Read } from '@stampwork/cache';
import type { PageFacts } from '@stampwork/links';
import type { Output } from '@stampwork/output';
import { type Problem, toProblem } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';
import {
  type Content,
  type Log,
  type Producer,
  type Product,
  type Site,
  sortLog,
} from '@stampwork/site';
import { outputPathOf } from '@stampwork/urls';
import type { BuildOptions, Profile } from './api.js';

/** All that is known of a product but its content. The cache keeps it for the next build. */
export interface ProductRecord extends PageFacts {
  /** Stands for the content, so that the output can tell whether it still has that. */
  version: string;
  /** Whether the producer gave no content. */
  isWithheld?: true;
  /** The URLs of the late routes that it links to. */
  needs?: string[];
}

/** One run of a producer. */
interface Run {
  content: Content | undefined;
  record: ProductRecord;
  input: string;
  reads: Read[];
  /** Settles to whether all that the product needs could be made. */
  isComplete?: Promise<boolean>;
}

export interface Scheduler {
  /** Produces one route, whatever the cache has. */
  produce(route: Route): Promise<Run>;
  /** Brings the output up to date with these routes. Without one, it only finds their problems. */
  update(
    routes: readonly Route[],
    stage: string,
    output: Output | undefined,
    problems: Problem[],
  ): Promise<void>;
  /** The route at a URL, which may be a late one. */
  find(url: string): Promise<Route | undefined>;
  /** Has the cache keep what `update` found. Only for a build whose output was written. */
  save(): void;
  /** Those of the routes that `update` was given, by URL. */
  records: ReadonlyMap<string, ProductRecord>;
  profile: Pick<Profile, 'stamped' | 'templates'>;
}

/** A pause lets the images that are being encoded go on to their next step. */
const routesBetweenPauses = 50;

/** Stands in for the producer of a route that only reserves its URL. */
const nothing: Producer = {
  types: [],
  versionOf: () => '',
  produce: () => ({ content: undefined }),
};

export function createScheduler(
  site: Site,
  producers: readonly Producer[],
  options: Pick<BuildOptions, 'onProgress' | 'profile'> = {},
): Scheduler {
  const { recorder } = site;
  const byType = new Map(producers.flatMap((one) => one.types.map((type) => [type, one] as const)));
  const producerOf = (route: Route): Producer => byType.get(route.type) ?? nothing;
  const records = new Map<string, ProductRecord>();
  const profile: Scheduler['profile'] = { stamped: 0, templates: {} };
  const results = once(() =>
    openResults<ProductRecord>(site.unrecorded.cache.store('products'), recorder),
  );
  let turn: Promise<unknown> = Promise.resolve();

  /** The version of all that a producer is given, as against what it reads. */
  const inputOf = (route: Route): string =>
    `${site.version} ${route.type} ${route.url} ${producerOf(route).versionOf(route)}`;

  async function attempt(route: Route): Promise<Product> {
    try {
      return await producerOf(route).produce(route);
    } catch (error) {
      recorder.report(toProblem(error, route.type === 'copy' ? route.source.file : undefined));
      return { content: undefined };
    }
  }

  /** Runs a producer. The log is the site's only one, so no other may run meanwhile. */
  async function run(route: Route, input: string): Promise<Run> {
    const log: Log = [];
    recorder.log = log;
    try {
      const { content, ids, links } = await attempt(route);
      const { reads, problems, needs } = sortLog(log);
      const record = {
        version: digestOf(input, reads),
        problems: unlessEmpty(problems),
        needs: unlessEmpty(needs.flatMap(({ urls }) => urls)),
        ids: unlessEmpty(ids),
        links: unlessEmpty(links),
        isWithheld: !content || undefined,
      };
      const met = needs.length > 0 ? Promise.all(needs.map(({ isMet }) => isMet)) : undefined;
      return { content, record, input, reads, isComplete: met?.then((all) => all.every(Boolean)) };
    } finally {
      recorder.log = undefined;
    }
  }

  async function produce(route: Route): Promise<Run> {
    const running = turn.then(() => run(route, inputOf(route)));
    turn = running.catch(() => {});
    const done = await running;
    return (await done.isComplete) === false ? produce(route) : done;
  }

  async function update(
    routes: readonly Route[],
    stage: string,
    output: Output | undefined,
    problems: Problem[],
  ): Promise<void> {
    const waiting: Promise<void>[] = [];
    const incomplete: Route[] = [];

    function accept(url: string, record: ProductRecord): void {
      records.set(url, record);
      for (const problem of record.problems ?? []) problems.push(problem);
    }

    /** Keeps the last product of a route, if nothing that it read has changed. Says if so. */
    function reuse({ url }: Route, input: string): boolean {
      const last = results().get(url, input);
      if (!last) return false;
      if (!last.isWithheld && output && !output.keep(outputPathOf(url), last.version)) return false;
      accept(url, last);
      return true;
    }

    function publish({ url }: Route, { content, record, input, reads }: Run): void | Promise<void> {
      accept(url, record);
      if (content && 'content' in content && typeof content.content === 'string') profile.stamped++;
      results().set(url, input, reads, record);
      return content && output?.put(outputPathOf(url), content, record.version);
    }

    /** A product that waits for what it needs does not hold up the others. */
    function publishWhenComplete(route: Route, done: Run, isComplete: Promise<boolean>): void {
      const later = isComplete.then((isMet) =>
        isMet ? publish(route, done) : void incomplete.push(route),
      );
      // It may fail before anything awaits it.
      later.catch(() => {});
      waiting.push(later);
    }

    for (const [index, route] of routes.entries()) {
      const start = options.profile ? performance.now() : 0;
      const input = inputOf(route);
      const done = reuse(route, input) ? undefined : await run(route, input);
      if (done?.isComplete) publishWhenComplete(route, done, done.isComplete);
      else if (done) await publish(route, done);
      if (waiting.length > 0 && index % routesBetweenPauses === 0) await setImmediate();
      if (options.profile) {
        const name = producerOf(route).nameOf?.(route) ?? `(${route.type})`;
        profile.templates[name] = (profile.templates[name] ?? 0) + performance.now() - start;
      }
      options.onProgress?.({ stage, done: index + 1, total: routes.length });
    }

    for (const [index, later] of waiting.entries()) {
      await later;
      options.onProgress?.({ stage: 'images', done: index + 1, total: waiting.length });
    }
    if (incomplete.length > 0) await update(incomplete, stage, output, problems);
  }

  async function find(url: string): Promise<Route | undefined> {
    const route = site.find(url);
    if (route) return route;
    const late = producers.find((one) => one.late?.mayHave(url))?.late;
    return (await late?.list([url], []))?.find((one) => one.url === url);
  }

  return { produce, update, find, records, profile, save: () => results().save() };
}

function unlessEmpty<T extends readonly unknown[]>(list: T | undefined): T | undefined {
  return list?.length ? list : undefined;
}
