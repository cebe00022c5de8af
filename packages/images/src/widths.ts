const steps = [480, 800, 1200, 1600];
const widest = 2400;

/** The widths to offer for an image that is `width` pixels wide, narrowest first. */
export function variantWidths(width: number): number[] {
  const largest = Math.min(width, widest);
  // A step just under the largest would save too little to be worth a file.
  return [...steps.filter((step) => step <= largest * 0.85), largest];
}
