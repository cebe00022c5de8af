import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { hasCode, isInside, isLitter, megabyte } from '@stampwork/files';
import { count, ProblemError } from '@stampwork/problems';
import { Unzip, type UnzipFile, UnzipInflate } from 'fflate';
import { limits } from '../limits.js';
import { readPart } from '../read-part.js';

/** An export's posts. Lists of subscribers, and of who read what, are not among them. */
const posts = /\.xml$|(?:^|\/)posts\.csv$|(?:^|\/)posts\/[^/]+\.html$/i;

/** So many packed bytes unpack to at most 17 MB, which bounds the memory of each step. */
const chunkBytes = 16 * 1024;

export function isZip(path: string): boolean {
  return readPart(path, 0, 4).toString('latin1') === 'PK\x03\x04';
}

/** Unpacks the `wanted` files of a ZIP archive into a folder, and gives the names of all of its entries. */
export async function unpack(
  path: string,
  folder: string,
  maxBytes: number = limits.unpackedBytes,
  wanted: RegExp = posts,
): Promise<string[]> {
  const refuse = (fault: string, rule = 'import-source'): ProblemError =>
    new ProblemError(`\`${path}\` ${fault}`, { rule });
  const damaged = (): ProblemError => refuse('is damaged or incomplete. Download it again.');
  const tooLarge = (): ProblemError =>
    refuse(
      `unpacks to over ${maxBytes / megabyte} MB, which is the limit. Unpack it, and import the folder.`,
      'import-limit',
    );

  // An archive ends with a record of 22 bytes and a comment of up to 65,535.
  const tail = readPart(path, Math.max(0, fs.statSync(path).size - 65_557), 65_557);
  if (!tail.includes('PK\x05\x06', 0, 'latin1')) throw damaged();

  const names: string[] = [];
  let unpacked = 0;
  // fflate catches what a callback throws, and hands it to the same callback as its own error.
  let failure: unknown;

  function onEntry(entry: UnzipFile): void {
    const name = entry.name.replaceAll('\\', '/');
    if (names.push(name) > limits.files) {
      throw refuse(
        `holds over ${count(limits.files, 'file')}, which is the limit.`,
        'import-limit',
      );
    }
    const target = join(folder, name);
    if (!isInside(folder, target) || name.includes('\0')) {
      throw refuse(`has an entry \`${name}\`, which leads outside it. Export the site again.`);
    }
    if (!wanted.test(name) || name.split('/').some(isLitter)) return;
    if (unpacked + (entry.originalSize ?? 0) > maxBytes) throw tooLarge();
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.writeFileSync(target, '');
    entry.ondata = (error, data) => {
      unpacked += data?.length ?? 0;
      if (error || unpacked > maxBytes) failure ??= error ? damaged() : tooLarge();
      try {
        if (!failure) fs.appendFileSync(target, data);
      } catch (fault) {
        failure = fault;
      }
    };
    entry.start();
  }

  const unzip = new Unzip(onEntry);
  unzip.register(UnzipInflate);
  try {
    for await (const chunk of fs.createReadStream(path, { highWaterMark: chunkBytes })) {
      unzip.push(chunk);
      if (failure) throw failure;
    }
    unzip.push(new Uint8Array(), true);
  } catch (error) {
    const isOurs = error instanceof ProblemError || hasCode(error, 'ENOSPC', 'EACCES', 'EDQUOT');
    throw isOurs ? error : damaged();
  }
  if (failure) throw failure;
  return names;
}
