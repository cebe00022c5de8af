import { on } from 'node:events';
import { decodePath } from '@stampwork/urls';
import type { BookFile } from '../files.js';
import type { Browser } from './browser.js';

/** A tab that shows a part of a book. */
export interface Tab {
  /** Runs a script in the page, and gives its result. */
  run<Result = void>(script: string): Promise<Result>;
  /** `isTagged` adds the structure for screen readers, and bookmarks of the headings. */
  print(options: { isTagged: boolean }): Promise<Buffer>;
  close(): Promise<void>;
}

interface PausedRequest {
  requestId: string;
  request: { url: string };
}

/** The address of the book's files. Requests are answered here, and never reach a network. */
const origin = 'https://book.invalid/';

/**
 * Opens the first of `files`. The tab can load those, and nothing from a network or a disk. Any
 * other URL that it asks for is added to `refused`.
 */
export async function openTab(
  browser: Browser,
  files: readonly BookFile[],
  refused: Set<string>,
): Promise<Tab> {
  const { targetId } = await browser.send<{ targetId: string }>('Target.createTarget', {
    url: 'about:blank',
  });
  const { sessionId } = await browser.send<{ sessionId: string }>('Target.attachToTarget', {
    targetId,
    flatten: true,
  });
  const send = <Result>(method: string, params?: object): Promise<Result> =>
    browser.send(method, params, sessionId);
  const byUrl = new Map(files.map((file) => [origin + file.path, file]));

  function answer({ requestId, request: { url } }: PausedRequest): Promise<unknown> {
    const file = byUrl.get(decodePath(url.replace(/\?.*/, '')));
    if (!file) {
      if (url !== `${origin}favicon.ico`) refused.add(url.replace(`${origin}theme/`, ''));
      return send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' });
    }
    return send('Fetch.fulfillRequest', {
      requestId,
      responseCode: 200,
      responseHeaders: [{ name: 'Content-Type', value: file.type }],
      body: Buffer.from(file.bytes).toString('base64'),
    });
  }

  function onRequest(paused: PausedRequest, session: string): void {
    // An answer fails only if the page has given up on its request.
    if (session === sessionId) answer(paused).catch(() => {});
  }

  browser.events.on('Fetch.requestPaused', onRequest);
  await Promise.all(['Inspector', 'Page', 'Fetch'].map((domain) => send(`${domain}.enable`)));
  await send('Page.setLifecycleEventsEnabled', { enabled: true });
  const steps = on(browser.events, 'Page.lifecycleEvent');
  const url = origin + files[0]?.path;
  const { loaderId } = await send<{ loaderId: string }>('Page.navigate', { url });
  // The blank page that the tab started with has a `load` of its own.
  for await (const [step] of steps) if (step.name === 'load' && step.loaderId === loaderId) break;

  return {
    async run(expression) {
      const { result, exceptionDetails } = await send<{
        result: { value: never };
        exceptionDetails?: object;
      }>('Runtime.evaluate', {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (exceptionDetails) throw new Error(JSON.stringify(exceptionDetails));
      return result.value;
    },
    async close() {
      await browser.send('Target.closeTarget', { targetId });
      browser.events.off('Fetch.requestPaused', onRequest);
    },
    async print({ isTagged }) {
      const { stream: handle } = await send<{ stream: string }>('Page.printToPDF', {
        preferCSSPageSize: true,
        printBackground: true,
        generateTaggedPDF: isTagged,
        generateDocumentOutline: isTagged,
        transferMode: 'ReturnAsStream',
      });
      const chunks: Buffer[] = [];
      for (let isDone = false; !isDone; ) {
        const { data, eof } = await send<{ data: string; eof: boolean }>('IO.read', { handle });
        chunks.push(Buffer.from(data, 'base64'));
        isDone = eof;
      }
      await send('IO.close', { handle });
      return Buffer.concat(chunks);
    },
  };
}
