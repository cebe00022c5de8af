import { setFlagsFromString } from 'node:v8';

/**
 * Sets V8 up for a process that ends within seconds. By default it optimises each function that is
 * briefly busy, on each thread, which takes a third of the CPU time of a blog's build and never pays
 * back. The flags hold for the whole process, so only the command sets them, and not `build()`.
 */
export function tuneV8(): void {
  // Flags differ between versions, and V8 complains of one that it does not know.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=400000');
}
