import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { type Problem, toProblem } from '@stampwork/problems';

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
  if (!existsSync(folder)) return [];
  const bounds = [realpathSync(root), realpathSync(folder)];
  const files: string[] = [];

  function follow(link: string, followed: readonly string[]): string | undefined {
    const target = existsSync(link) ? realpathSync(link) : undefined;
    let fault: string;
    if (!target) {
      fault = 'leads nowhere';
    } else if (!bounds.some((bound) => isInside(bound, target))) {
      fault = "leads outside the site's folder";
    } else if (followed.includes(target) || isInside(target, realpathSync(path.dirname(link)))) {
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
      return readdirSync(directory, { withFileTypes: true });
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
        const stats = statSync(target);
        if (stats.isDirectory()) visit(`${name}/`, [...followed, target]);
        else if (stats.isFile()) files.push(name);
      }
    }
  }

  visit('', []);
  return files.sort();
}
