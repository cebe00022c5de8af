import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { encodingOf, isLitter, windows1252 } from '@stampwork/files';
import { count, ProblemError } from '@stampwork/problems';
import type { Root } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { defaultTreeAdapter, parse } from 'parse5';
import { isZip, unpack } from '../exports/unpack.js';
import { limits } from '../limits.js';
import { readPart } from '../read-part.js';
import { openSourceFolder, type SourceFolder } from '../source-folder.js';

/** The files that a generator built, or that `wget --mirror` saved. Names are paths in `folder`. */
export interface BuiltFolder {
  /** The folder of the home page, which may lie below the one that was named. */
  folder: SourceFolder;
  /** The site's host and base path, as in `example.org/blog/`, if a mirror's folders give them. */
  mirrorOf: string | undefined;
  pages: string[];
  feeds: string[];
  /** All else that was published. */
  files: string[];
  /** A page as a browser parses it. Each call gives a new tree. */
  read(name: string): Root;
}

/** Files that only tell a host what to do. */
const forHosts = /^(?:CNAME|\.nojekyll|\.domains|_redirects|_headers)$|(?:^|\/)\.htaccess$/;
const hostName = /^(?:[a-z\d-]+\.)+[a-z]{2,}$/;

/** Whether a folder has a finished home page, and none of the folders of a site's source. */
export function looksBuilt(top: SourceFolder): boolean {
  const { folder } = findHome(top);
  if (!folder.isFile('index.html') || isSource(folder)) return false;
  const start = readPart(folder.locate('index.html'), 0, 1024).toString();
  return !/^\uFEFF?(?:---|\+\+\+)|\{[{%]/.test(start);
}

function isSource(folder: SourceFolder): boolean {
  const hasContent = folder.names('content').some((name) => /\.(?:md|markdown)$/.test(name));
  const hasSettings = folder
    .names()
    .some((name) => /^(?:hugo|zola|config)\.(?:toml|ya?ml)$/.test(name));
  return (
    ['_posts', '_layouts', 'archetypes'].some(folder.isFolder) ||
    (folder.isFolder('content') && (hasContent || hasSettings))
  );
}

/** Opens a folder or a ZIP archive of built pages. An archive is unpacked into `scratch`. */
export async function openBuilt(path: string, scratch: string): Promise<BuiltFolder> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw unusable(`\`${path}\` does not exist.`);
  if (!stats.isDirectory()) {
    if (!stats.isFile() || !isZip(path)) throw unusable(`\`${path}\` is no folder or ZIP archive.`);
    await unpack(path, scratch, limits.unpackedBytes, /[^/]$/);
  }
  const { folder, mirrorOf } = findHome(openSourceFolder(stats.isDirectory() ? path : scratch));
  if (isSource(folder)) {
    throw unusable(`\`${path}\` holds a site's source, and not what was built from it.`);
  }

  const names = { pages: [] as string[], feeds: [] as string[], files: [] as string[] };
  for (const name of folder.files()) {
    if (forHosts.test(name) || name.split('/').some(isLitter)) continue;
    names[kindOf(name, folder)].push(name);
    if (names.pages.length <= limits.pages) continue;
    const message = `\`${path}\` holds over ${count(limits.pages, 'page')}, which is the limit. Name the folder of one site.`;
    throw new ProblemError(message, { rule: 'import-limit' });
  }
  if (names.pages.length === 0) throw unusable(`\`${path}\` holds no HTML pages.`);
  return {
    folder,
    mirrorOf,
    ...names,
    read: (name) => parsePage(decodeMarkup(folder.bytes(name)), name),
  };
}

/** Goes down through the folders that an archive or a mirror puts around a site. */
function findHome(top: SourceFolder): Pick<BuiltFolder, 'folder' | 'mirrorOf'> {
  const steps: string[] = [];
  while (steps.length < 8) {
    const here = steps.join('/');
    const names = top.names(here).filter((name) => !isLitter(name) && name !== 'robots.txt');
    const [only = ''] = names;
    if (names.length !== 1 || !top.isFolder(join(here, only))) break;
    steps.push(only);
  }
  if (steps.length === 0 || !top.isFile(join(...steps, 'index.html'))) {
    return { folder: top, mirrorOf: undefined };
  }
  const host = steps.findIndex((step) => hostName.test(step));
  return {
    folder: openSourceFolder(join(top.root, ...steps)),
    mirrorOf: host === -1 ? undefined : `${steps.slice(host).join('/')}/`,
  };
}

/** A mirror has feeds named `index.html`, and pages named `about` or `index.php?p=12`. */
function kindOf(name: string, folder: SourceFolder): 'pages' | 'feeds' | 'files' {
  const extension = /\.(\w+)(?:\?[^/]*)?$/.exec(name)?.[1]?.toLowerCase() ?? '';
  if (!/^(?:|[xs]?html?|php|aspx?|xml|rss|rdf|atom|json)$/.test(extension)) return 'files';
  const start = readPart(folder.locate(name), 0, 1024).toString();
  if (/^\s*(?:<!doctype html|<html)/i.test(start)) return 'pages';
  if (/<(?:rss|feed|rdf:RDF)[\s>]|^\s*\{[^<]*jsonfeed\.org/.test(start)) return 'feeds';
  return extension.includes('htm') ? 'pages' : 'files';
}

/** The text of a page or a feed: in the encoding that it declares, or else in the likeliest. */
export function decodeMarkup(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 4096);
  const label = /<(?:meta\s[^>]*charset|\?xml\s[^>]*encoding)\s*=\s*["']?([\w:-]+)/i.exec(start);
  const declared = encodingFor(label?.[1] ?? '');
  // Hosts send UTF-8 as such whatever a page says, and other text is hardly ever valid as UTF-8.
  const isEvident = /^(?:\xff\xfe|\xfe\xff)/.test(start) || isUtf8(bytes);
  const encoding =
    declared && (!isEvident || declared === 'iso-2022-jp') ? declared : encodingOf(bytes);
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 0x80));
}

function encodingFor(label: string): string | undefined {
  try {
    // A page whose declaration can be read as ASCII is not UTF-16, whatever it says.
    return new TextDecoder(label).encoding.replace(/^utf-16.*/, 'utf-8');
  } catch {
    return undefined;
  }
}

/** Parses a whole page. One that nests too deeply is refused at once, since its cost is quadratic. */
export function parsePage(html: string, file?: string): Root {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush(): void {
      if (++depth <= limits.depth) return;
      const message = `This page nests its elements over ${limits.depth} deep, which is the limit.`;
      throw new ProblemError(message, { rule: 'import-limit', file });
    },
  };
  return fromParse5(parse(html, { treeAdapter })) as Root;
}

function unusable(fault: string): ProblemError {
  const cure = 'Name the folder that the old tool built, such as `public` or `_site`.';
  return new ProblemError(`${fault} ${cure}`, { rule: 'import-source' });
}
