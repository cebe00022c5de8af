import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { attempt, decodeText, isInside, megabyte } from '@stampwork/files';
import { count, type Problem, ProblemError } from '@stampwork/problems';
import { limits } from './limits.js';

/**
 * A read-only view of a folder. Paths are from its top, with forward slashes. Whatever lies outside
 * it, by way of `..` or of a link, does not exist.
 */
export interface SourceFolder {
  /** The folder's own real path. */
  readonly root: string;
  /** Links that were not followed, and files that were not UTF-8. The import reports them. */
  readonly problems: readonly Problem[];
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  /** The sorted names of the files and folders in a folder. */
  names(folder?: string): string[];
  /** The sorted paths of all files below a folder, dot files too, but none in `.git` or `node_modules`. */
  files(folder?: string): string[];
  /** A file's text, with `\n` line ends and no byte-order mark. */
  text(path: string): string;
  bytes(path: string): Buffer;
  /** A file's real path, for copying or streaming it whatever its size. */
  locate(path: string): string;
}

const neverRead = new Set(['.git', '.hg', '.svn', 'node_modules']);

export function openSourceFolder(folder: string): SourceFolder {
  const root = realpathSync(folder);
  const problems: Problem[] = [];
  const refused = new Set<string>();

  function refuse(file: string, fault: string): undefined {
    if (refused.has(file)) return;
    refused.add(file);
    const message = `This ${fault}, and was not read. If the site needs it, copy it in by hand.`;
    problems.push({ severity: 'warning', rule: 'import-outside-source', file, message });
  }

  function resolve(path: string): string | undefined {
    if (path.includes('\0')) return undefined;
    const typed = join(root, path);
    if (!isInside(root, typed)) return refuse(path, 'lies outside the source folder');
    const real = attempt(() => realpathSync.native(typed));
    if (real && !isInside(root, real)) return refuse(path, 'link leads outside the source folder');
    return real;
  }

  function kindOf(path: string): 'file' | 'folder' | undefined {
    const real = resolve(path);
    const stats = real ? statSync(real) : undefined;
    if (stats?.isDirectory()) return 'folder';
    return stats?.isFile() ? 'file' : undefined;
  }

  function children(path: string): Dirent[] {
    if (kindOf(path) !== 'folder') return [];
    return readdirSync(join(root, path), { withFileTypes: true });
  }

  function files(top = ''): string[] {
    const found: string[] = [];
    let seen = 0;

    function visit(path: string, followed: readonly string[]): void {
      for (const child of children(path)) {
        if (neverRead.has(child.name)) continue;
        if (++seen > limits.files) throw tooManyFiles();
        const name = posix.join(path, child.name);
        if (child.isDirectory()) visit(name, followed);
        else if (child.isFile() || kindOf(name) === 'file') found.push(name);
        else if (kindOf(name) === 'folder') follow(name, followed);
      }
    }

    function follow(link: string, followed: readonly string[]): void {
      const target = realpathSync(join(root, link));
      const isLoop =
        followed.includes(target) || isInside(target, realpathSync(dirname(join(root, link))));
      if (isLoop) refuse(link, 'link leads back to itself');
      else visit(link, [...followed, target]);
    }

    visit(top, []);
    return found.sort();
  }

  function locate(file: string): string {
    const real = kindOf(file) === 'file' && resolve(file);
    if (real) return real;
    const message = 'The source folder has no such file. Check the name.';
    throw new ProblemError(message, { rule: 'import-source', file });
  }

  function bytes(file: string): Buffer {
    const real = locate(file);
    if (statSync(real).size <= limits.textBytes) return readFileSync(real);
    const message = `This is over ${limits.textBytes / megabyte} MB, the limit for a file that is read as text. Split it, or move it out of the source.`;
    throw new ProblemError(message, { rule: 'import-limit', file });
  }

  return {
    root,
    problems,
    isFile: (path) => kindOf(path) === 'file',
    isFolder: (path) => kindOf(path) === 'folder',
    names: (path = '') =>
      children(path)
        .flatMap(({ name }) => (kindOf(posix.join(path, name)) ? name : []))
        .sort(),
    files,
    text: (path) => decodeText(bytes(path), path, problems),
    bytes,
    locate,
  };
}

function tooManyFiles(): ProblemError {
  const message = `The source holds more than ${count(limits.files, 'file')}, which is the limit. Name the site's own folder.`;
  return new ProblemError(message, { rule: 'import-limit' });
}
