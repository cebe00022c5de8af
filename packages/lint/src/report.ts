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
