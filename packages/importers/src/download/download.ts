import { readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { openSite } from '@stampwork/authoring';
import type { Entry } from '@stampwork/content';
import type { Progress } from '@stampwork/core';
import { placeAt, writeAtomic } from '@stampwork/files';
import { type Problem, sortProblems } from '@stampwork/problems';
import { decodePath, encodePath } from '@stampwork/urls';
import { hostOf } from '../host.js';
import { imageName } from '../image-name.js';
import { type Document, readDocument } from '../markdown/document.js';
import { applyEdits } from '../markdown/edits.js';
import { fileName } from '../planner/paths.js';
import { readReceipt } from '../receipt.js';
import { type FetchOptions, fetchBytes } from './fetch-bytes.js';
import { type Address, findAddresses } from './find-addresses.js';
import { imageExtension, isPage, mediaExtension, saveIn } from './save-file.js';

export interface DownloadOptions extends FetchOptions {
  root: string;
  onProgress?: (progress: Progress) => void;
}

export interface Downloads {
  /** How many files were brought in. */
  saved: number;
  /** One for each use of an address that stays remote. */
  problems: Problem[];
}

/** An address to download, and the entries that use it. */
interface Job {
  url: string;
  /** Its path within the site, if it is on the site's own host. */
  ownPath: string | undefined;
  uses: { entry: Entry; kind: Address['kind']; line: number }[];
}

const parallelJobs = 4;
/** A path with an extension that is not a page's or a feed's, and with no hidden or odd part. */
const filePath =
  /^(?:\/[^./\\:\p{Cc}][^/\\:\p{Cc}]*)+\.(?!s?html?$|php$|aspx?$|xml$|md$)[a-z]\w{1,4}$/iu;

/**
 * Brings in a site's remote images and enclosures, and the files on its own host that it links to.
 * Each address is rewritten as soon as its file is saved, so the site is always whole and a second
 * run does the rest.
 */
export async function downloadFiles(options: DownloadOptions): Promise<Downloads> {
  const root = resolve(options.root);
  const jobs = await findJobs(root);
  const queue = jobs.values();
  const problems: Problem[] = [];
  let [done, saved] = [0, 0];

  async function work(): Promise<void> {
    for (const job of queue) {
      options.onProgress?.({ stage: 'downloading', done, total: jobs.length });
      const reason = await download(job, root, options);
      done++;
      if (reason) problems.push(...describeFailure(job, reason));
      else saved++;
    }
  }

  await Promise.all(Array.from({ length: parallelJobs }, work));
  return { saved, problems: sortProblems(problems) };
}

async function findJobs(root: string): Promise<Job[]> {
  const { index } = await openSite({ root, cache: false });
  const homes = [readReceipt(root).oldUrl ?? '', index.settings.siteUrl].filter(hostOf);
  const jobs = new Map<string, Job>();
  for (const entry of index.entries) {
    if (entry.origin !== 'file' || entry.faulty) continue;
    const document = readEntry(root, entry);
    for (const { url, kind, start } of findAddresses(document)) {
      const ownPath = pathWithin(homes, absolute(url));
      const isThere = ownPath !== undefined && index.routes.find(encodePath(ownPath));
      if (isThere || (kind === 'file' && !filePath.test(ownPath ?? ''))) continue;
      const job = jobs.get(url) ?? { url, ownPath, uses: [] };
      jobs.set(url, job);
      job.uses.push({ entry, kind, line: placeAt(document.head + document.body, start).line });
    }
  }
  return [...jobs.values()];
}

/** Saves a job's file for each of its uses, or gives the reason why not. */
async function download(
  job: Job,
  root: string,
  options: FetchOptions,
): Promise<string | undefined> {
  const { url, ownPath, uses } = job;
  const result = await fetchBytes(absolute(url), options);
  if (result.kind === 'failure') return result.reason;
  const { bytes, type } = result;
  const isImage = uses.some(({ kind }) => kind === 'image');
  // A host that has lost a file often answers with a page.
  if (!isImage && isPage(bytes, type)) return 'the server sent a page';
  const keptPath = ownPath && filePath.test(ownPath) ? ownPath : undefined;
  const extension = isImage
    ? imageExtension(bytes)
    : posix.extname(keptPath ?? '') || mediaExtension(new URL(absolute(url)).pathname, type);
  if (!extension) {
    return `the server sent no ${isImage ? 'image that browsers show' : 'sound, video or book'}`;
  }
  if (extension === '.svg' && !ownPath)
    return 'an SVG from another host could run scripts on yours';

  for (const { entry, kind } of uses) {
    if (kind !== 'image' && keptPath && entry.live) {
      // Others may link to such a file too, so it keeps its URL.
      const { dir, name, ext } = posix.parse(keptPath);
      const saved = saveIn(join(root, 'site/static', dir), name, ext, bytes);
      rewrite(root, entry, { url, kind }, posix.join(dir, saved));
    } else {
      const stem = fileName(imageName(url).stem, kind);
      const saved = saveIn(dirname(join(root, entry.file)), stem, extension, bytes);
      rewrite(root, entry, { url, kind }, saved);
    }
  }
  return undefined;
}

/** The file is read afresh, since another job or its author may have changed it. */
function rewrite(
  root: string,
  entry: Entry,
  old: Omit<Address, 'start' | 'end'>,
  path: string,
): void {
  const document = readEntry(root, entry);
  const text = encodePath(path).replace(/[&'()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const edits = findAddresses(document)
    .filter(({ url, kind }) => url === old.url && kind === old.kind)
    .map(({ start, end }) => ({ start, end, text }));
  if (edits.length === 0) return;
  const edited = applyEdits(document.head + document.body, edits);
  const hasReturns = document.bytes.includes('\r\n');
  writeAtomic(join(root, entry.file), hasReturns ? edited.replaceAll('\n', '\r\n') : edited);
}

function readEntry(root: string, { file }: Entry): Document {
  return readDocument(file, readFileSync(join(root, file)));
}

function absolute(url: string): string {
  return url.startsWith('//') ? `https:${url}` : url;
}

/** The decoded path of an address below one of a site's own. */
function pathWithin(homes: readonly string[], url: string): string | undefined {
  const home = homes.find((one) => hostOf(one) === hostOf(url));
  if (!home) return undefined;
  const [base, { pathname }] = [new URL(home).pathname.replace(/\/$/, ''), new URL(url)];
  return pathname.startsWith(`${base}/`) ? decodePath(pathname.slice(base.length)) : undefined;
}

function describeFailure({ url, uses }: Job, reason: string): Problem[] {
  const message = `\`${url}\` stays remote, since ${reason}.`;
  return uses.map(({ entry: { file }, line }) => ({
    severity: 'warning',
    rule: 'import-download',
    file,
    line,
    message,
  }));
}
