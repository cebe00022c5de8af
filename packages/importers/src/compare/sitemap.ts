import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeText, hasCode, megabyte } from '@stampwork/files';
import { ProblemError } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import { DomUtils, parseDocument } from 'htmlparser2';
import { normalUrl } from '../old-urls.js';
import { openSourceFolder } from '../source-folder.js';

/** The most that the sitemap protocol allows. */
const maxBytes = 50 * megabyte;

/** The paths in a sitemap: XML or one URL a line, gzipped or not, or an index of others beside it. */
export function readSitemap(path: string, indexes: readonly string[] = []): string[] {
  const text = readText(path);
  if (!text.trimStart().startsWith('<')) {
    const lines = text.split('\n').map((line) => line.trim());
    return lines.filter((line) => /^(?:https?:\/)?\//.test(line)).flatMap(pathOf);
  }
  const document = parseDocument(text, { xmlMode: true });
  const locations = (parent: string): string[] =>
    DomUtils.getElementsByTagName(parent, document)
      .flatMap(({ children }) => DomUtils.getElementsByTagName('loc', children, false))
      .flatMap((element) => pathOf(DomUtils.textContent(element).trim()));
  const visited = [...indexes, path];
  const parts = locations('sitemap').map((url) => findPart(url, visited));
  return [...locations('url'), ...parts.flatMap((part) => readSitemap(part, visited))];
}

function pathOf(address: string): string[] {
  if (!URL.canParse(address, 'https://site/')) return [];
  const { pathname, search } = new URL(address, 'https://site/');
  return [normalUrl(pathname) + search];
}

/** The file for a URL in an index: at the longest end of its path that lies below the index. */
function findPart(url: string, indexes: readonly string[]): string {
  const [first = ''] = indexes;
  const folder = openSourceFolder(dirname(first));
  const segments = decodePath(url).split('/').slice(1);
  const part = segments
    .map((_, index) => segments.slice(index).join('/'))
    .filter(folder.isFile)
    .map((name) => join(dirname(first), name))
    .find((path) => !indexes.map((index) => join(index)).includes(path));
  if (part) return part;
  throw new ProblemError(
    `\`${basename(first)}\` is an index of other sitemaps. Save \`${url}\` beside it, and the rest too.`,
    { rule: 'import-source' },
  );
}

function readText(path: string): string {
  const bytes = readFileSync(path);
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    return decodeText(
      isPacked ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes,
      path,
      [],
    );
  } catch (error) {
    if (!hasCode(error, 'ERR_BUFFER_TOO_LARGE', 'Z_BUF_ERROR', 'Z_DATA_ERROR')) throw error;
    const message = `\`${path}\` is damaged, or unpacks to over ${maxBytes / megabyte} MB. Save it again, unpacked.`;
    throw new ProblemError(message, { rule: 'import-source' });
  }
}
