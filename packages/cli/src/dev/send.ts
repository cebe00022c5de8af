import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Answer } from '@stampwork/core';
import { outputPathOf } from '@stampwork/urls';
import { lookup } from 'mrmime';
import parseRange from 'range-parser';

interface Reply {
  status: number;
  type: string;
  body: NonNullable<Answer['content']>;
}

export function mediaTypeOf(url: string): string {
  const type = lookup(outputPathOf(url)) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

export function sendText(
  response: ServerResponse,
  status: number,
  text: string,
  headers = {},
): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', ...headers });
  response.end(`${text}\n`);
}

/** Sends a body, or the one range of it that was asked for, as players of audio and video do. */
export async function send(
  request: IncomingMessage,
  response: ServerResponse,
  { status, type, body }: Reply,
): Promise<void> {
  const bytes = 'content' in body ? Buffer.from(body.content) : undefined;
  const size = 'source' in body ? (await stat(body.source)).size : (bytes?.length ?? 0);
  const ranges =
    status === 200 && request.headers.range ? parseRange(size, request.headers.range) : undefined;
  if (ranges === -1) {
    response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
    return;
  }

  const range =
    Array.isArray(ranges) && ranges.length === 1 && ranges.type === 'bytes' ? ranges[0] : undefined;
  const { start, end } = range ?? { start: 0, end: size - 1 };
  response.writeHead(range ? 206 : status, {
    'content-type': type,
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    'cache-control': 'no-store',
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  if ('source' in body && size > 0 && request.method === 'GET') {
    await pipeline(createReadStream(body.source, { start, end }), response);
  } else {
    response.end(bytes?.subarray(start, end + 1));
  }
}
