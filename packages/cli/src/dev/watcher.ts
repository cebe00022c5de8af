import fs from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { type AsyncSubscription, subscribe } from '@parcel/watcher';
import { attempt, isInside, isLitter } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';

export interface Watcher {
  /** Adds files and folders to watch. They need not exist yet. */
  follow(paths: readonly string[]): Promise<void>;
}

/**
 * Reports the paths that change at or below those that it follows. The library does the watching.
 * This adds what it lacks: single files, folders that come and go, and symbolic links.
 */
export function createWatcher(
  onChange: (path: string) => void,
  onProblem: (problem: Problem) => void,
): Watcher {
  const followed = new Set<string>();
  const links = new Set<string>();
  const warn = (error: unknown): void => {
    const message = `Some changes will be missed, since the system refused a watch: ${(error as Error).message}. On Linux, raise \`fs.inotify.max_user_watches\`.`;
    onProblem({ severity: 'warning', rule: 'watch-failed', message });
  };

  /** Watches `path`, and reports its changes as changes to `name`. */
  function watch(path: string, name: string): Promise<void> {
    let subscription: AsyncSubscription | undefined;
    let restarting = Promise.resolve();

    async function start(): Promise<void> {
      await subscription?.unsubscribe().catch(() => {});
      subscription = undefined;
      if (!isFolder(path)) return;
      const folder = fs.realpathSync(path);
      const options = { ignore: ['**/.git', '**/node_modules'] };
      subscription = await subscribe(
        folder,
        (error, events) => {
          if (error) return restart();
          for (const event of events) {
            const below = relative(folder, event.path);
            if (below.split(sep).some(isLitter)) continue;
            // On Linux the library does not watch the folders within one that has just appeared.
            if (event.type === 'create' && !isPlainFile(event.path)) return restart();
            onChange(join(name, below));
          }
        },
        options,
      );
      for (const link of linksBelow(folder))
        await watchTarget(link, join(name, relative(folder, link)));
    }

    /** Reports the change once the new watch stands, so that no save falls between the two. */
    function restart(): void {
      restarting = restarting
        .then(start)
        .catch(warn)
        .then(() => onChange(name));
    }

    // Only its parent sees a file or folder appear, or be replaced by another of its name.
    attempt(() =>
      fs
        .watch(dirname(path), (_, child) => child === basename(path) && restart())
        .on('error', () => {}),
    );
    restarting = start().catch(warn);
    return restarting;
  }

  async function watchTarget(link: string, name: string): Promise<void> {
    const target = attempt(() => fs.realpathSync(link));
    if (!target || target === link || isInside(target, link) || links.has(link)) return;
    links.add(link);
    await watch(target, name);
  }

  return {
    async follow(paths) {
      for (const path of paths) {
        if ([...followed].some((other) => isInside(other, path))) continue;
        followed.add(path);
        await watch(path, path);
        if (!isFolder(path)) await watchTarget(path, path);
      }
    },
  };
}

// What is watched may vanish at any moment, so each look at it is an attempt.

function isFolder(path: string): boolean {
  return attempt(() => fs.statSync(path).isDirectory()) ?? false;
}

function isPlainFile(path: string): boolean {
  return attempt(() => fs.lstatSync(path).isFile()) ?? true;
}

function linksBelow(folder: string): string[] {
  const children = attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
  return children
    .filter((child) => !child.isFile() && !isLitter(child.name))
    .flatMap((child) => {
      const path = join(folder, child.name);
      return child.isSymbolicLink() ? path : linksBelow(path);
    });
}
