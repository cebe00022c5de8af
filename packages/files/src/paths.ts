import fs, { type Dirent } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { type Problem, toProblem } from '@stampwork/problems';
import { hasCode } from './system-errors.js';

const litter =
  /^\.|~$|^#.*#$|^~\$|\.(?:sw[op]|tmp|bak|orig|rej|md\.old)$|^(?:thumbs\.db|desktop\.ini|node_modules|__MACOSX|Icon\r)$/i;
const forHosts = new Set(['.well-known', '.htaccess', '.nojekyll', '.domains']);

/** Whether a file is hidden, a backup, or otherwise made by an editor or the system. */
export function isLitter(name: string): boolean {
  return litter.test(name) && !forHosts.has(name);
}

/** Whether `target` is `folder` or lies below it. */
export function isInside(folder: string, target: string, platform: PlatformPath = path): boolean {
  const relative = platform.relative(folder, target);
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
}

/** The name of `target` in messages and records: from the root, with forward slashes. */
export function nameFrom(root: string, target: string, platform: PlatformPath = path): string {
  return platform.relative(root, target).split(platform.sep).join('/');
}

/**
 * The files below `folder`, as sorted paths with forward slashes. A link is followed only if it
 * stays within the site or within `folder`, which may itself be a link.
 */
export function walk(root: string, folder: string, problems: Problem[]): string[] {
  if (!fs.existsSync(folder)) return [];
  const bounds = [fs.realpathSync(root), fs.realpathSync(folder)];
  const files: string[] = [];

  function follow(link: string, followed: readonly string[]): string | undefined {
    const target = fs.existsSync(link) ? fs.realpathSync(link) : undefined;
    let fault: string;
    if (!target) {
      fault = 'leads nowhere';
    } else if (!bounds.some((bound) => isInside(bound, target))) {
      fault = "leads outside the site's folder";
    } else if (followed.includes(target) || isInside(target, fs.realpathSync(path.dirname(link)))) {
      fault = 'leads back to itself';
    } else {
      return target;
    }
    const message = `This link ${fault}. Put the file itself here, or remove the link.`;
    problems.push({
      severity: 'error',
      rule: 'invalid-symlink',
      file: nameFrom(root, link),
      message,
    });
    return undefined;
  }

  function list(directory: string): Dirent[] {
    try {
      return fs.readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      problems.push(toProblem(error, nameFrom(root, directory)));
      return [];
    }
  }

  function visit(prefix: string, followed: readonly string[]): void {
    for (const child of list(`${folder}/${prefix}`)) {
      if (isLitter(child.name)) continue;
      const name = prefix + child.name;
      if (child.isFile()) {
        files.push(name);
      } else if (child.isDirectory()) {
        visit(`${name}/`, followed);
      } else if (child.isSymbolicLink()) {
        const target = follow(path.join(folder, name), followed);
        if (!target) continue;
        const stats = fs.statSync(target);
        if (stats.isDirectory()) visit(`${name}/`, [...followed, target]);
        else if (stats.isFile()) files.push(name);
      }
    }
  }

  visit('', []);
  return files.sort();
}

/** What is at `file`, if anything. A symbolic link is not followed. */
export function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (hasCode(error, 'ENOTDIR')) return undefined;
    throw error;
  }
}

/** A file's device and inode. Two paths share them where the file system ignores letter case. */
export function identityOf(file: string): string {
  const { dev, ino } = fs.lstatSync(file, { bigint: true });
  return `${dev}:${ino}`;
}

/** `file` with every symbolic link followed, even if its last parts do not exist yet. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || path.dirname(file) === file) throw error;
  }
  const folder = realPath(path.dirname(file));
  const real = path.join(folder, path.basename(file));
  if (!entryAt(real)?.isSymbolicLink()) return real;
  return realPath(path.resolve(folder, fs.readlinkSync(real)));
}
