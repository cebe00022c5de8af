import { posix } from 'node:path';
import { type Entry, folderOf } from '@stampwork/content';
import { decodePath, encodePath } from '@stampwork/urls';

/** The ways to write a path to a target in the manner of `like`: by its files, then by its URL. */
export function pathSpellings(
  like: string,
  files: readonly string[],
  url: string,
  from: Entry,
): string[] {
  const paths = like.startsWith('/')
    ? [
        ...files.map((file) => `/${like.startsWith('/content/') ? file : belowContent(file)}`),
        decodePath(url),
      ]
    : [
        ...files.map((file) => relativeTo(folderOf(from.file), file)),
        relativeTo(decodePath(from.folderUrl), decodePath(url)),
      ];
  return paths
    .map((path) => (like.startsWith('./') && !/^\.\.?\//.test(path) ? `./${path}` : path))
    .map((path) => encodeLike(like, path));
}

/** The ways to name a target in a wiki link: with as many folders as `like` has, then with more. */
export function nameSpellings(
  like: string,
  { file, entry }: { file: string; entry?: Entry },
  from: Entry,
): string[] {
  const path = entry?.logicalPath ?? belowContent(file);
  const short = path.split('/').slice(-like.split('/').length).join('/');
  return [short, path, `/${path}`, posix.relative(folderOf(from.file), file)];
}

/** The file that a path in a body names, as it is spelled there. */
export function fileNamedBy(path: string, from: Entry): string {
  const typed = decodePath(path);
  return typed.startsWith('/')
    ? posix.join('content', typed.replace(/^\/content\//, ''))
    : posix.join(folderOf(from.file), typed);
}

function belowContent(file: string): string {
  return file.replace(/^content\//, '');
}

function relativeTo(folder: string, path: string): string {
  const relative = posix.relative(posix.join('/', folder), posix.join('/', path)) || '.';
  return (/^[^/]*:/.test(relative) ? './' : '') + relative + (path.endsWith('/') ? '/' : '');
}

/** Encodes a path for Markdown and HTML. Other scripts stay readable, unless `like` encodes them. */
function encodeLike(like: string, path: string): string {
  const url = encodePath(path).replace(
    /[()'&,*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  if (/%[89a-f]/i.test(like)) return url;
  return url.replace(/(?:%[89A-F][\dA-F])+/g, (run) => decodePath(run).replace(/\s/g, encodeURI));
}
