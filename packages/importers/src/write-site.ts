import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Progress } from '@stampwork/core';
import { hasCode, isInside } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { escapeCommentSigns } from './markdown/literal-text.js';
import { mendDataFile } from './markdown/site/data-file.js';
import type { Table } from './markdown/site/values.js';
import type { Claims, NewFile } from './model.js';
import type { NewSite } from './planner/new-site.js';
import type { SourceFolder } from './source-folder.js';

interface WriteOptions {
  root: string;
  source: SourceFolder;
  onProgress?: (progress: Progress) => void;
}

const ignored = 'build/\n.stampwork/\nnode_modules/\n';

/** Writes the new site's files into an empty folder, and gives the claims of each by its path. */
export async function writeSite(
  site: NewSite,
  { root, source, onProgress }: WriteOptions,
): Promise<Map<string, Claims>> {
  const claims = new Map<string, Claims>();

  async function write(file: NewFile): Promise<void> {
    const target = join(root, file.path);
    if (!isInside(root, target)) throw unwritable(file, 'would lie outside the new site');
    try {
      await fs.mkdir(dirname(target), { recursive: true });
      if (file.kind === 'copy') await copy(file.from, target);
      else
        await fs.writeFile(target, file.kind === 'text' ? file.text : file.bytes, { flag: 'wx' });
    } catch (error) {
      if (!hasCode(error, 'EEXIST', 'ENOTDIR')) throw error;
      throw unwritable(file, 'is wanted by two files of the source');
    }
    claims.set(file.path, { withheld: file.withheld, kept: file.kept });
    onProgress?.({ stage: `writing file ${claims.size}` });
  }

  async function copy(from: string, target: string): Promise<void> {
    await fs.copyFile(source.locate(from), target, fs.constants.COPYFILE_EXCL);
    // The source may be read-only, and the new site is there to be edited.
    await fs.chmod(target, 0o644);
  }

  for await (const file of site.files) {
    await write(await escapeCommentSigns(await mendDataFile(file, source, site.problems), source));
  }
  const settings = `${JSON.stringify(site.settings, undefined, 2)}\n`;
  await write({ kind: 'text', path: 'site/site.json', text: settings });
  if (!claims.has('.gitignore')) await write({ kind: 'text', path: '.gitignore', text: ignored });
  return claims;
}

function unwritable({ path }: NewFile, fault: string): ProblemError {
  const message = `The path \`${path}\` ${fault}. Rename what leads to it, and import again.`;
  return new ProblemError(message, { rule: 'import-source' });
}

/** The settings with a stand-in for each required one that the source lacks. */
export function completeSettings(
  { siteName, siteUrl, ...others }: Table,
  baseUrl: string | undefined,
): { settings: Table; problems: Problem[] } {
  const given = { siteName, siteUrl: baseUrl ?? siteUrl };
  const standIns = { siteName: 'My site', siteUrl: 'https://example.org/' };
  const missing = (['siteName', 'siteUrl'] as const).filter((key) => !given[key]);
  return {
    settings: {
      ...given,
      ...Object.fromEntries(missing.map((key) => [key, standIns[key]])),
      ...others,
    },
    problems: missing.map((key) => ({
      severity: 'warning',
      rule: 'import-setting',
      file: 'site/site.json',
      message: `The source gives no \`${key}\`, so it is \`${standIns[key]}\` for now. Set it.`,
    })),
  };
}
