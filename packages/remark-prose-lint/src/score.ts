const severities = ['high', 'medium', 'low'] as const;

export type Severity = (typeof severities)[number];

export interface Summary {
  /** The sum of the findings' weights. */
  score: number;
  counts: Record<Severity, number>;
  /** The severities with more findings than their threshold allows, worst first. */
  exceeded: Severity[];
}

export function severityOf(weight: number): Severity {
  if (weight >= 3) return 'high';
  return weight >= 2 ? 'medium' : 'low';
}

export function summarise(weights: number[], thresholds: Record<Severity, number>): Summary {
  const counts = { high: 0, medium: 0, low: 0 };
  let sum = 0;
  for (const weight of weights) {
    counts[severityOf(weight)]++;
    sum += weight;
  }
  const exceeded = severities.filter((severity) => counts[severity] > thresholds[severity]);
  // Rounded, so that fractional weights do not give 0.30000000000000004.
  return { score: Number(sum.toFixed(6)), counts, exceeded };
}
