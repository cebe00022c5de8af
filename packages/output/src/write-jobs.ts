import fs from 'node:fs';
import type { FileState } from '@stampwork/cache';

export type Payload = { content: string | Uint8Array } | { source: string };

export interface Job {
  file: string;
  /** To be made first, in this order. */
  folders: string[];
  payload: Payload;
}

/** Makes new files, and gives their states. */
export function writeJobs(jobs: readonly Job[]): FileState[] {
  return jobs.map(({ file, folders, payload }) => {
    for (const folder of folders) fs.mkdirSync(folder);
    if ('content' in payload) {
      fs.writeFileSync(file, payload.content, { flag: 'wx' });
    } else {
      // A copy takes the mode of a new file, as its source may be read-only or private.
      fs.writeFileSync(file, '', { flag: 'wx' });
      const { mode } = fs.statSync(file);
      fs.copyFileSync(payload.source, file, fs.constants.COPYFILE_FICLONE);
      fs.chmodSync(file, mode);
    }
    const { size, mtimeMs, ctimeMs, ino } = fs.statSync(file);
    return { size, mtimeMs, ctimeMs, ino };
  });
}
