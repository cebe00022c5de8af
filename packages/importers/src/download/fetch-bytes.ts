import { setTimeout as sleep } from 'node:timers/promises';
import { megabyte, version } from '@stampwork/files';
import { count } from '@stampwork/problems';
import { limits } from '../limits.js';

export interface FetchOptions {
  /** Milliseconds to wait before each further try. */
  retryDelays?: readonly number[];
  /** Milliseconds for which a server may send nothing. */
  timeout?: number;
  maxBytes?: number;
}

export type Fetched =
  /** `type` is the media type, in lower case and without parameters. */
  | { kind: 'bytes'; bytes: Buffer; type: string }
  /** `wait` is there if another try may work, and is the least time that the server asked for. */
  | { kind: 'failure'; reason: string; wait?: number };

/** A server that asks for a longer wait, in milliseconds, is left alone until the next run. */
const longestWait = 60_000;

/** Fetches an address, and tries again after a failure that may pass. */
export async function fetchBytes(url: string, options: FetchOptions): Promise<Fetched> {
  const { retryDelays = [1000, 4000] } = options;
  let result = await fetchOnce(url, options);
  for (const delay of retryDelays) {
    if (result.kind === 'bytes' || result.wait === undefined) break;
    if (result.wait > longestWait) {
      const minutes = count(Math.ceil(result.wait / 60_000), 'minute');
      return { kind: 'failure', reason: `${result.reason}, and asks for a wait of ${minutes}` };
    }
    await sleep(Math.max(delay, result.wait));
    result = await fetchOnce(url, options);
  }
  return result;
}

async function fetchOnce(url: string, options: FetchOptions): Promise<Fetched> {
  const { timeout = 30_000, maxBytes = limits.downloadBytes } = options;
  const tooLarge = { kind: 'failure', reason: `it is over ${maxBytes / megabyte} MB` } as const;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeout);
  try {
    const { ok, status, headers, body } = await fetch(url, {
      headers: { 'user-agent': `Stampwork/${version()}` },
      signal: controller.signal,
    });
    if (!ok) {
      const mayPass = status >= 500 || status === 408 || status === 429;
      const wait = mayPass ? waitAskedIn(headers) : undefined;
      return { kind: 'failure', reason: `the server answered ${status}`, wait };
    }
    if (Number(headers.get('content-length')) > maxBytes) return tooLarge;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      timer.refresh();
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) return tooLarge;
    }
    const [type = ''] = (headers.get('content-type') ?? '').split(';');
    return { kind: 'bytes', bytes: Buffer.concat(chunks), type: type.trim().toLowerCase() };
  } catch (error) {
    if (controller.signal.aborted)
      return { kind: 'failure', reason: 'the server fell silent', wait: 0 };
    const { code, message } = Object(Object(error).cause ?? error);
    if (code === 'ENOTFOUND') return { kind: 'failure', reason: 'its host was not found' };
    // Node has no code for a redirect that it cannot follow.
    if (message === 'redirect count exceeded') {
      return { kind: 'failure', reason: 'its redirects go round in a circle' };
    }
    if (code === 'ERR_INVALID_URL' || /^URL scheme must be/.test(message)) {
      return { kind: 'failure', reason: 'it leads to no web address' };
    }
    return { kind: 'failure', reason: `the connection failed (${code ?? message})`, wait: 0 };
  } finally {
    clearTimeout(timer);
    // This closes a response that was not read to its end.
    controller.abort();
  }
}

/** The milliseconds in `Retry-After`, which holds seconds, or a date by the server's own clock. */
function waitAskedIn(headers: Headers): number {
  const asked = headers.get('retry-after') ?? '';
  if (/^[\d.]+$/.test(asked)) return Number(asked) * 1000 || 0;
  // One of HTTP's three forms of a date names no zone, and means GMT.
  const timeOf = (date: string): number => Date.parse(date.replace(/(?: GMT)?$/, ' GMT'));
  const now = timeOf(headers.get('date') ?? '') || Date.now();
  return Math.max(0, timeOf(asked) - now || 0);
}
