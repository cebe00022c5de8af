import { ProblemError } from '@stampwork/problems';
import { foldersOf } from './paths.js';
import { fileMark, folderMark, type Marks } from './record.js';

/** The paths that one build has used. */
export interface Claims {
  /** Gives the file's mark, or nothing if the same `origin` has claimed it before. */
  add(file: string, origin: string): string | undefined;
  files(): string[];
  marks: Marks;
}

export function createClaims(): Claims {
  const origins = new Map<string, string>();
  const folders = new Set<string>();
  const marks = new Set<string>();

  function refuse(file: string, use: string): never {
    throw new ProblemError(
      `The output path \`${file}\` is wanted for ${use}. Rename one of them.`,
      { rule: 'url-conflict' },
    );
  }

  return {
    marks,
    files: () => [...origins.keys()],
    add(file, origin): string | undefined {
      const earlier = origins.get(file);
      if (earlier === origin) return undefined;
      if (earlier !== undefined) refuse(file, 'two different files');

      const added = foldersOf(file, folders);
      const both = folders.has(file) ? file : added.find((folder) => origins.has(folder));
      if (both !== undefined) refuse(both, 'both a file and a folder');

      for (const folder of added) {
        folders.add(folder);
        marks.add(folderMark(folder));
      }
      const mark = fileMark(file);
      origins.set(file, origin);
      marks.add(mark);
      return mark;
    },
  };
}
