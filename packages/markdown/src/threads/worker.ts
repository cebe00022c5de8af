import { once } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { createRenderer } from '../renderer.js';
import { type Assignment, type Report, takeJobs } from './protocol.js';
import { runnerFor } from './runner.js';

const resultsPerReport = 16;
const port = parentPort as MessagePort;

const [messages] = await Promise.all([once(port, 'message'), warmUp()]);
const assignment: Assignment = messages[0];
const runner = await runnerFor(assignment.setup);
const pending: Report['results'] = [];

for (const [index, job] of takeJobs(assignment)) {
  pending.push([index, await runner.render(job)]);
  if (pending.length === resultsPerReport) report();
}
report();
// A plugin may have left a timer or a child process, and the main thread may be waiting for this.
process.exit();

/** Loads the processor, the native parser and the HTML parser while the main thread is busy. */
function warmUp(): Promise<unknown> {
  const renderer = createRenderer({
    root: '/',
    parser: 'auto',
    highlight: false,
    snippets: {},
    terms: [],
  });
  return renderer.render({ file: 'a.md', url: '/', text: '# A\n\n- *B* <b>[c](d)</b>\n' });
}

function report(): void {
  const results = pending.splice(0);
  const buffers = results.flatMap(([, { body }]) => [body[1].buffer, body[2].buffer]);
  port.postMessage({ results, tallies: runner.tallies } satisfies Report, buffers as ArrayBuffer[]);
}
