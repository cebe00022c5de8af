import { hash } from '@stampwork/files';

/** Gives a text that changes whenever the thing that `read` names does. */
export type VersionOf = (read: string) => string;

/** What a stored result read when it was made, and a digest of the versions that it saw. */
export interface Recorded {
  reads: readonly string[];
  digest: string;
}

export function record(reads: Iterable<string>, versionOf: VersionOf): Recorded {
  const unique = [...new Set(reads)];
  return { reads: unique, digest: digestOf(unique, versionOf) };
}

/** Whether all that a result read is unchanged, so that making it again would give the same. */
export function isFresh({ reads, digest }: Recorded, versionOf: VersionOf): boolean {
  return digest === digestOf(reads, versionOf);
}

function digestOf(reads: readonly string[], versionOf: VersionOf): string {
  const versions = reads.map((read) => versionOf(read)).join('\n');
  // Most pages read so little that it is its own digest.
  return versions.length > 100 ? hash(versions) : versions;
}
