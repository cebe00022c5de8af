import { createSyntax, parseWithinLimits } from '@stampwork/markdown';
import { ProblemError, toProblem } from '@stampwork/problems';
import remarkProseLint, { type Options, type Summary } from '@stampwork/remark-prose-lint';
import { VFile } from 'vfile';

type Level = 'high' | 'medium' | 'low';

export interface Finding {
  line?: number;
  column?: number;
  rule: string;
  level: Level;
  message: string;
}

export interface LintReport {
  file: string;
  score: number;
  counts: Record<Level, number>;
  /** The levels at which it has more findings than the thresholds allow. */
  exceeded: Level[];
  findings: Finding[];
}

/** In a module of its own, so that only a site that is linted loads the rules. */
export function createProseReader(
  options: Options,
  optionsFile: string | undefined,
): (text: string, file: string) => LintReport {
  const processor = createSyntax('auto').use(remarkProseLint, options);
  try {
    processor.freeze();
  } catch (error) {
    throw new ProblemError((error as Error).message, {
      rule: 'invalid-setting',
      file: optionsFile,
    });
  }

  return (text, name) => {
    const file = new VFile(text);
    try {
      processor.runSync(parseWithinLimits(processor, file), file);
    } catch (error) {
      const { message, ...place } = toProblem(error, name);
      throw new ProblemError(message, place);
    }
    const findings = file.messages.flatMap(({ line, column, ruleId = '', severity, reason }) =>
      severity ? { line, column, rule: ruleId, level: severity, message: reason } : [],
    );
    return { file: name, ...(file.data.proseLint as Summary), findings };
  };
}
