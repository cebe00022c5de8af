import { type FSWatcher, readdirSync, realpathSync, statSync, watch } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isInside, isLitter } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';

/**
 * Elsewhere the system watches a whole tree. Node's stand-in for that on Linux watches every file.
 */
const recursive = process.platform !== 'linux';

/**
 * Watches folders, never files: a folder also sees a file that is saved by renaming another over
 * it, which would leave a watcher of the file itself with the old one.
 */
export function createWatcher(
  onChange: (path: string) => void,
  onProblem: (problem: Problem) => void,
): { follow(paths: readonly string[]): void } {
  const followed = new Set<string>();
  const folders = new Map<string, FSWatcher>();
  const parents = new Map<string, FSWatcher>();
  let hasWarned = false;

  function open(
    folder: string,
    isTree: boolean,
    onEvent: (path: string) => void,
  ): FSWatcher | undefined {
    try {
      return watch(folder, { recursive: isTree && recursive }, (_event, name) => {
        if (!name?.split(sep).some(isLitter)) onEvent(join(folder, name ?? ''));
      }).on('error', () => {});
    } catch (error) {
      if (!hasWarned && /ENOSPC|EMFILE/.test(String(error))) {
        hasWarned = true;
        const message =
          'The system allows too few watches for this site, so some changes will be missed. Raise `fs.inotify.max_user_watches`.';
        onProblem({ severity: 'warning', message });
      }
      return undefined;
    }
  }

  function add(folder: string, links: readonly string[] = []): void {
    const isFolder = attempt(() => statSync(folder).isDirectory());
    if (!isFolder || folders.has(folder)) return;
    const watcher = open(folder, true, changed);
    if (!watcher) return;
    folders.set(folder, watcher);
    if (recursive) return;
    const children = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    for (const child of children) {
      if (child.isFile() || isLitter(child.name)) continue;
      const path = join(folder, child.name);
      const target = child.isSymbolicLink() ? attempt(() => realpathSync(path)) : undefined;
      if (!target) add(path, links);
      else if (!links.includes(target) && !isInside(target, path)) add(path, [...links, target]);
    }
  }

  function drop(path: string): void {
    if (!folders.has(path)) return;
    for (const [folder, watcher] of folders) {
      if (folder !== path && !folder.startsWith(path + sep)) continue;
      watcher.close();
      folders.delete(folder);
    }
  }

  /** A path that has changed may be another folder than before, so its watches start afresh. */
  function changed(path: string): void {
    if (!recursive || followed.has(path)) {
      drop(path);
      add(path);
    }
    onChange(path);
  }

  return {
    follow(paths) {
      for (const path of paths) {
        if ([...followed].some((other) => isInside(other, path))) continue;
        followed.add(path);
        add(path);
        const parent = dirname(path);
        const watcher =
          parents.get(parent) ??
          open(parent, false, (child) => followed.has(child) && changed(child));
        if (watcher) parents.set(parent, watcher);
      }
    },
  };
}

/** What is watched may vanish at any moment, and that is a change like any other. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
