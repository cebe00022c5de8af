import type { PlatformPath } from 'node:path';
import { ProblemError } from '@stampwork/problems';

/** In the output folder: the list of what Stampwork wrote there. */
export const recordName = '.stampwork-files';
/** In the output folder, during a build that has nowhere else to put its files. */
export const stagingName = '.stampwork-staging';
/** In the site's root. */
export const workName = '.stampwork';
/** The folders of a site that output must never touch. */
export const guardedNames = ['content', 'site', workName, '.git', 'node_modules'];

const leavesFolder = /(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]/;
const reserved = /(?:^|\/)\.(?:git|stampwork-files|stampwork-staging)(?:\/|$)/i;
/**
 * The paths that Windows cannot store, or takes for another file's. Device names such as `aux` are
 * not among them, since Node opens files by their `\\?\` paths, where those are ordinary names.
 */
const notOnWindows = /[<>:"|?*]|[. ](?:\/|$)|(?:^|\/)git~\d(?:[./]|$)/i;

/** Refuses a path that does not name a file of ours inside the output folder. */
export function checkOutputPath(file: string, platform: PlatformPath): void {
  if (leavesFolder.test(file)) {
    throw new ProblemError(
      `\`${file}\` is not a path inside the output folder. Use a relative path with forward slashes and no \`..\`.`,
      { rule: 'output-path' },
    );
  }
  if (reserved.test(file)) {
    throw new ProblemError(`The output path \`${file}\` is reserved. Choose another name.`, {
      rule: 'output-path',
    });
  }
  if (platform.sep === '\\' && notOnWindows.test(file)) {
    throw new ProblemError(`Windows cannot store a file as \`${file}\`. Choose another name.`, {
      rule: 'output-path',
    });
  }
}

/** Refuses an output folder that overlaps the site. `guarded` locates `guardedNames`. */
export function checkOutputFolder(
  { root, out, guarded }: { root: string; out: string; guarded: readonly string[] },
  platform: PlatformPath,
): void {
  // Letter case is ignored everywhere, since a folder on any system may ignore it.
  const steps = (from: string, to: string): string[] =>
    platform.relative(from.toLowerCase(), to.toLowerCase()).split(platform.sep);
  const holds = (folder: string, other: string): boolean => {
    const way = steps(folder, other);
    return way[0] !== '..' && !platform.isAbsolute(way.join(platform.sep));
  };

  const clash = holds(out, root)
    ? root
    : (guarded.find((folder) => holds(folder, out) || holds(out, folder)) ??
      steps(root, out).find((name) => name === '.git' || name === 'node_modules'));
  if (clash !== undefined) {
    throw new ProblemError(
      `The output folder \`${out}\` would overlap \`${clash}\`. Give \`--out\` a folder of its own, such as \`build\`.`,
      { rule: 'output-folder' },
    );
  }
}

/**
 * The folders above a relative path, outermost first: `a` and `a/b` for `a/b/c`. With `known`,
 * only those inside the innermost folder that it has.
 */
export function foldersOf(file: string, known?: ReadonlySet<string>): string[] {
  const folders: string[] = [];
  for (let end = file.lastIndexOf('/'); end > 0; end = file.lastIndexOf('/', end - 1)) {
    const folder = file.slice(0, end);
    if (known?.has(folder)) break;
    folders.push(folder);
  }
  return folders.reverse();
}
