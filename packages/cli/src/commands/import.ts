import {
  describeImport,
  type ImportOptions,
  type ImportResult,
  importSite,
  sourceKinds,
} from '@stampwork/importers';
import { type Command, Option } from 'commander';
import { type CommonOptions, webAddress, withReportOptions } from '../options.js';
import { createProgressLine, print, printJson } from '../terminal.js';

type Options = CommonOptions & Pick<ImportOptions, 'from' | 'baseUrl' | 'dryRun'>;

export function define(command: Command): void {
  withReportOptions(command)
    .argument('<source>', 'a Hugo, Jekyll or Zola folder, or a WordPress or Substack export')
    .addOption(new Option('--from <kind>', 'the kind of source').choices(sourceKinds))
    .option('--base-url <url>', "the site's address, if the source lacks it", webAddress)
    .option('--dry-run', 'report, and write nothing')
    .action(runImport);
}

async function runImport(source: string, options: Options): Promise<void> {
  const progress = createProgressLine();
  const result = await importSite({ ...options, source, onProgress: progress.update }).finally(
    progress.clear,
  );
  if (options.json) return printJson({ ok: true, ...result });
  print(describeImport(result, options.root, options.dryRun === true));
  print(`\n${nextSteps(result, options)}`);
}

function nextSteps({ from }: ImportResult, { root, dryRun }: Options): string {
  if (dryRun) return 'Nothing was written. Run this again without --dry-run.';
  const where = root === '.' ? '' : ` --root ${quote(root)}`;
  const old = from === 'wordpress' || from === 'substack' ? 'OLD_SITEMAP' : 'OLD_BUILD_FOLDER';
  return `Next, look at the site, and hold it against the old one:
  stampwork dev${where}
  stampwork compare ${old}${where}`;
}

function quote(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : JSON.stringify(path);
}
