import { on } from 'node:events';
import { decodePath } from '@stampwork/urls';
import type { BookFile } from '../files.js';
import type { Browser } from './browser.js';

/** A tab that shows one page, such as a part of a book. */
export interface Tab {
  /** Runs a script in the page, and gives its result. */
  run<Result = void>(script: string): Promise<Result>;
  /** `isTagged` adds the structure for screen readers, and bookmarks of the headings. */
  print(options: { isTagged: boolean }): Promise<Buffer>;
  /** Calls a method of the DevTools protocol for this tab. */
  send<Result>(method: string, params?: object): Promise<Result>;
  close(): Promise<void>;
}

interface PausedRequest {
  requestId: string;
  request: { url: string };
}

export interface TabOptions {
  /** Gives the file at a URL, or nothing to refuse it. No request reaches a network or a disk. */
  load(url: string): Served | undefined | Promise<Served | undefined>;
  /** Whether the page's own scripts run. */
  hasScripts: boolean;
}

export type Served = Pick<BookFile, 'type' | 'bytes'>;

/** The address of a book's files. */
const origin = 'https://book.invalid/';

/** Opens the first of `files`. Any URL that it asks for beside those is added to `refused`. */
export function openBookTab(
  browser: Browser,
  files: readonly BookFile[],
  refused: Set<string>,
): Promise<Tab> {
  const byUrl = new Map(files.map((file) => [origin + file.path, file]));
  function load(url: string): Served | undefined {
    const file = byUrl.get(decodePath(url.replace(/\?.*/, '')));
    if (!file && url !== `${origin}favicon.ico`) refused.add(url.replace(`${origin}theme/`, ''));
    return file;
  }
  return openTab(browser, origin + files[0]?.path, { load, hasScripts: true });
}

/** Opens a page, and waits until it has loaded. */
export async function openTab(
  browser: Browser,
  url: string,
  { load, hasScripts }: TabOptions,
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

  async function answer({ requestId, request }: PausedRequest): Promise<unknown> {
    const file = await load(request.url);
    if (!file) return send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' });
    return send('Fetch.fulfillRequest', {
      requestId,
      responseCode: 200,
      responseHeaders: [
        { name: 'Content-Type', value: file.type },
        { name: 'Access-Control-Allow-Origin', value: '*' },
      ],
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
  await send('Emulation.setScriptExecutionDisabled', { value: !hasScripts });
  const steps = on(browser.events, 'Page.lifecycleEvent');
  const { loaderId } = await send<{ loaderId: string }>('Page.navigate', { url });
  // The blank page that the tab started with has a `load` of its own.
  for await (const [step] of steps) if (step.name === 'load' && step.loaderId === loaderId) break;

  return {
    send,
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
