import { posix } from 'node:path';
import type { FileContent, OldSite } from '../../model.js';
import type { SourceFolder } from '../../source-folder.js';

/** A view of the folder that the `source` setting names, as Octopress sites have. */
export function openInnerFolder(source: SourceFolder, inner: string): SourceFolder {
  if (!inner) return source;
  const outer = (path = ''): string => posix.join(inner, path);
  return {
    ...source,
    isFile: (path) => source.isFile(outer(path)),
    isFolder: (path) => source.isFolder(outer(path)),
    names: (path) => source.names(outer(path)),
    files: (path) => source.files(outer(path)).map((file) => posix.relative(inner, file)),
    text: (path) => source.text(outer(path)),
    bytes: (path) => source.bytes(outer(path)),
    locate: (path) => source.locate(outer(path)),
  };
}

/** A model that was made from that view, with its paths from the top of the source. */
export function withOuterPaths(site: OldSite, source: SourceFolder, inner: string): OldSite {
  if (!inner) return site;
  const outer = (path: string): string => {
    const moved = posix.join(inner, path);
    return source.isFile(moved) || source.isFolder(moved) ? moved : path;
  };
  const moved = <File extends FileContent>(file: File): File =>
    file.kind === 'copy' ? { ...file, from: outer(file.from) } : file;
  return {
    ...site,
    files: site.files.map(moved),
    supportFiles: site.supportFiles.map(moved),
    problems: site.problems.map((one) => ({ ...one, file: one.file && outer(one.file) })),
  };
}
