import type { Problem } from '@stampwork/problems';

export interface BuildOptions {
  /** The site's folder. Default: the working directory. */
  root?: string;
  /** The output folder, from `root`. Default: `build`. */
  out?: string;
  /** `false` does all the rest of a build, and writes no output. */
  write?: boolean;
  /** Replaces `siteUrl`. */
  baseUrl?: string;
  /** Includes drafts, articles in review and those that `publishAt` withholds. */
  drafts?: boolean;
  /** Fails on warnings too. */
  strict?: boolean;
  /** `false` neither reads nor writes `.stampwork/`. */
  cache?: boolean;
  /** `false` leaves out the prose gate. */
  lint?: boolean;
  parser?: 'auto' | 'remark';
  /** Threads beside the main one. By default, as many as the site and the machine can use. */
  workers?: number;
  /** The time that `publishAt` and `expiryDate` are compared with. */
  now?: Date;
  /** Fills in `profile` in the result. */
  profile?: boolean;
  /** Writes into a folder that holds someone else's files. They are kept. */
  force?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  stage: string;
  done?: number;
  total?: number;
}

/** Milliseconds by name; for `parsers`, the number of bodies. */
export interface Profile {
  stages: Record<string, number>;
  plugins: Record<string, number>;
  templates: Record<string, number>;
  parsers: Record<string, number>;
  workers: number;
  /** How many pages, feeds and other texts were made. The others had read nothing that has changed. */
  stamped: number;
}

export interface BuildResult {
  /** If not, the output folder is as it was. */
  ok: boolean;
  /** Sorted by place. */
  problems: Problem[];
  /** How many articles are published, and how many other pages that have a source. */
  articles: number;
  pages: number;
  /** How many bodies the cache did not have. */
  rendered: number;
  /** Output files. */
  written: number;
  unchanged: number;
  removed: number;
  profile?: Profile;
  /** Every URL that `read` answers, sorted. */
  urls: string[];
  /** The text at a URL such as `/about/`, which has no base path. Works with `write: false` too. */
  read(url: string): Promise<string | undefined>;
}
