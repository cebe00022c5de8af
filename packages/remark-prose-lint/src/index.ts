import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import type {} from 'vfile-message';
import { lint } from './lint.js';
import { type Options, resolveOptions } from './options.js';
import { type Severity, type Summary, severityOf, summarise } from './score.js';

export type { Options, Severity, Summary };

declare module 'vfile' {
  interface DataMap {
    /** How the file did against the prose rules. */
    proseLint: Summary;
  }
}

declare module 'vfile-message' {
  interface VFileMessage {
    /** How much a finding of `remark-prose-lint` matters. */
    severity?: Severity | undefined;
    /** What a finding of `remark-prose-lint` adds to the file's score. */
    weight?: number | undefined;
  }
}

/** Reports formulaic English prose, and scores the file. Leaves the tree as it is. */
export default function remarkProseLint(
  options?: Readonly<Options> | null,
): (tree: Root, file: VFile) => undefined {
  const settings = resolveOptions(options ?? {});

  return (tree, file) => {
    const reports = lint(tree, String(file), settings);
    for (const { reason, place, ruleId, ...details } of reports) {
      const message = file.message(reason, { place, ruleId, source: 'remark-prose-lint' });
      Object.assign(message, details, { severity: severityOf(details.weight) });
    }
    const weights = reports.map((report) => report.weight);
    file.data.proseLint = summarise(weights, settings.thresholds);
  };
}
