/** Runs a Chromium, and speaks the DevTools protocol with it through a pipe. */

import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { ProblemError } from '@stampwork/problems';

export interface Browser {
  /** Calls a method of the protocol: of the browser itself, or of the tab with this session. */
  send<Result>(method: string, params?: object, sessionId?: string): Promise<Result>;
  /** Emits each event of the protocol by its name, with its parameters and its tab's session. */
  events: EventEmitter;
}

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  sessionId?: string;
  result?: unknown;
  error?: { message: string };
}

const flags = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-first-run',
  '--disable-gpu',
  '--disable-extensions',
  '--disable-dev-shm-usage',
  // Without it, glyphs are spaced as on a screen's pixels.
  '--font-render-hinting=none',
  // Without it, the text of a wide table stops shrinking at 6 pixels, and runs off the page.
  '--blink-settings=minimumFontSize=0,minimumLogicalFontSize=0',
  // Without it, a long page is narrower than a short one.
  '--hide-scrollbars',
  // These keep it from using the system's key ring or the network.
  '--password-store=basic',
  '--use-mock-keychain',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

const secondsToStart = 60;

/** Starts the browser with an empty profile, and ends it when `work` does. */
export async function withBrowser<T>(
  program: string,
  work: (browser: Browser) => Promise<T>,
): Promise<T> {
  const profile = await mkdtemp(join(tmpdir(), 'stampwork-browser-'));
  // Chromium's sandbox does not start for root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const child = spawn(program, [...flags, ...sandbox, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  const [, , errors, input, output] = child.stdio as [null, null, Readable, Writable, Readable];
  const events = new EventEmitter();
  const replies = new Map<number, (message: Message) => void>();
  let lastId = 0;
  let lastErrorLine = '';

  const fail = (what: string): ProblemError =>
    new ProblemError(`The browser \`${program}\` ${what}`, { rule: 'browser-failed' });
  const ended = new Promise<void>((resolve) =>
    child.on('exit', () => resolve()).on('error', () => resolve()),
  );
  const failure = new Promise<never>((_, reject) => {
    const cure = 'Name another Chromium, Chrome or Edge with `--browser`.';
    const timer = setTimeout(() => reject(fail(`does not answer. ${cure}`)), secondsToStart * 1000);
    output.once('data', () => clearTimeout(timer));
    events.on('Inspector.targetCrashed', () =>
      reject(fail('crashed, perhaps for lack of memory. If this is a book, make it shorter.')),
    );
    void ended.then(() => {
      clearTimeout(timer);
      reject(fail(`stopped${lastErrorLine && ` with \`${lastErrorLine}\``}. ${cure}`));
    });
  });

  errors.on('data', (chunk) => {
    lastErrorLine = String(chunk).trim().split('\n').at(-1)?.slice(-300) ?? '';
  });
  // A pipe breaks only when the browser ends, which is reported.
  for (const pipe of [input, output]) pipe.on('error', () => {});
  readMessages(output, (message) => {
    if (message.method) events.emit(message.method, message.params, message.sessionId);
    else replies.get(message.id ?? 0)?.(message);
  });

  const send: Browser['send'] = (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      replies.set(id, ({ result, error }) => {
        replies.delete(id);
        if (error) reject(fail(`refused \`${method}\`: ${error.message}.`));
        else resolve(result as never);
      });
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });

  try {
    return await Promise.race([work({ send, events }), failure]);
  } finally {
    // Chromium ends when its pipe closes, and takes its own processes along.
    input.end();
    const timer = setTimeout(() => child.kill('SIGKILL'), 5000);
    await ended;
    clearTimeout(timer);
    for (const pipe of [errors, input, output]) pipe.destroy();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Reads the protocol's messages, each of which is JSON followed by a zero byte. */
function readMessages(pipe: Readable, receive: (message: Message) => void): void {
  let unfinished = '';
  pipe.setEncoding('utf8').on('data', (chunk: string) => {
    const [first = '', ...rest] = chunk.split('\0');
    const texts = [unfinished + first, ...rest];
    unfinished = texts.pop() as string;
    for (const text of texts) receive(JSON.parse(text));
  });
}
