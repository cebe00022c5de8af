import { errorsIn, lintFiles, openSite } from '@stampwork/authoring';
import { findingsOf, gateProblems, type LintReport } from '@stampwork/lint';
import { count, sortProblems } from '@stampwork/problems';
import type { Command } from 'commander';
import { type CommonOptions, withReportOptions } from '../options.js';
import { print, printJson, printProblems, printTable } from '../terminal.js';

type Options = CommonOptions & { all?: boolean; gate?: boolean; strict?: boolean };

export function define(command: Command): void {
  withReportOptions(command)
    .argument('[files...]', 'files, folders or URLs (default: the drafts)')
    .option('--all', 'read every file, whatever its status')
    .option('--gate', 'fail if a file is over a threshold')
    .option('--strict', 'fail if a file has any finding')
    .action(async (names: string[], { root, json, all = false, gate, strict }: Options) => {
      const { reports, problems } = await lintFiles(names, all, await openSite({ root }));
      const findings = reports.flatMap(findingsOf);
      const faults = [...problems, ...(gate ? errorsIn(reports.flatMap(gateProblems)) : [])];
      const ok = errorsIn(faults).length === 0 && !(strict && findings.length > 0);
      if (!ok) process.exitCode = 1;
      if (json) return printJson({ ok, problems: sortProblems(faults), reports });

      printProblems(sortProblems([...faults, ...findings]), { perRule: Number.POSITIVE_INFINITY });
      printTable(reports.filter(({ score }) => score > 0).map(toRow));
      const hint =
        reports.length === 0 && !all && names.length === 0 ? ' Name a file, or add --all.' : '';
      print(`${count(findings.length, 'finding')} in ${count(reports.length, 'file')}.${hint}`);
    });
}

function toRow({ file, score, counts, exceeded }: LintReport): string[] {
  const levels = `${counts.high} high, ${counts.medium} medium, ${counts.low} low`;
  return [`score ${score}`, levels, file, exceeded.length > 0 ? 'over a threshold' : ''];
}
