import { megabyte } from '@stampwork/files';

/** The most that an import takes on. docs/limits.md states each. */
export const limits = {
  /** Files and folders in a source folder, or entries in an archive. */
  files: 500_000,
  /** One file that is read as text, or one post of an export. */
  textBytes: 32 * megabyte,
  /** Built pages in one site. */
  pages: 100_000,
  /** Elements within each other on a built page. Browsers nest no deeper. */
  depth: 512,
  /** An export, packed or not. */
  exportBytes: 2048 * megabyte,
  /** All that is unpacked from an archive. */
  unpackedBytes: 1024 * megabyte,
  /** One downloaded file. */
  downloadBytes: 100 * megabyte,
} as const;
