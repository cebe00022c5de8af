import {
  describeDownloads,
  describeImport,
  downloadFiles,
  type ImportOptions,
  type ImportResult,
  importSite,
  isImportOf,
  sourceKinds,
} from '@stampwork/importers';
import { isError } from '@stampwork/problems';
import { type Command, Option } from 'commander';
import { type CommonOptions, webAddress, withReportOptions } from '../options.js';
import { createProgressLine, print, printJson } from '../terminal.js';

type Options = CommonOptions &
  Pick<ImportOptions, 'from' | 'built' | 'look' | 'baseUrl' | 'dryRun'> & { download?: boolean };

export function define(command: Command): void {
  withReportOptions(command)
    .argument(
      '<source>',
      'built pages, a Hugo, Jekyll or Zola folder, or a WordPress or Substack export',
    )
    .addOption(new Option('--from <kind>', 'the kind of source').choices(sourceKinds))
    .option('--built <dir>', 'the pages that were built from the source, as the authority')
    .addOption(
      new Option('--look <look>', 'with built pages: keep their design, or not').choices([
        'old',
        'default',
      ]),
    )
    .option('--base-url <url>', "the site's address, if the source lacks it", webAddress)
    .option('--download', 'bring remote images into the site; run it again to resume')
    .option('--dry-run', 'report, and write nothing')
    .action(runImport);
}

async function runImport(source: string, options: Options): Promise<void> {
  const { root, json, dryRun = false } = options;
  const { update: onProgress, clear } = createProgressLine();
  const isDownloading = options.download === true && !dryRun;
  const result =
    isDownloading && isImportOf(root, source)
      ? undefined
      : await importSite({ ...options, source, onProgress }).finally(clear);
  // The report comes first, so that it is not lost if the downloads are interrupted.
  if (result && !json) print(`${describeImport(result, root, dryRun)}\n`);
  const downloads = isDownloading
    ? await downloadFiles({ root, onProgress }).finally(clear)
    : undefined;
  const ok = !result?.problems.some(isError);
  if (!ok) process.exitCode = 1;
  if (json) return printJson({ ok, ...result, downloads });
  if (downloads) print(`${describeDownloads(downloads)}\n`);
  print(nextSteps(source, result, options));
}

function nextSteps(source: string, result: ImportResult | undefined, options: Options): string {
  const { root, dryRun, download } = options;
  if (dryRun) return 'Nothing was written. Run this again without --dry-run.';
  const where = root === '.' ? '' : ` --root ${quote(root)}`;
  const isFolder = result && result.from !== 'wordpress' && result.from !== 'substack';
  const old = isFolder ? 'OLD_BUILD_FOLDER' : 'OLD_SITEMAP';
  const check = `look at the site, and hold it against the old one:
  stampwork dev${where}
  stampwork compare ${result?.from === 'html' ? quote(source) : quote(options.built ?? old)}${where}`;
  if (isFolder && result.from !== 'html' && !options.built) {
    return `Next, ${check}
A source does not tell all that its theme showed. For a closer copy, import again with the built pages:
  stampwork import ${quote(source)} --built OLD_BUILD_FOLDER --root NEW_FOLDER`;
  }
  if (isFolder || download) return `Next, ${check}`;
  return `Next, fetch the images while the old site still has them, since an export holds none:
  stampwork import ${quote(source)}${where} --download
Then ${check}`;
}

function quote(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : JSON.stringify(path);
}
