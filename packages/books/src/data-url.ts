import { unescape as percentDecode } from 'node:querystring';

/** The media type and the bytes of a `data:` URL. Nothing for any other URL. */
export function readDataUrl(url: string): { type: string; bytes: Buffer } | undefined {
  const [head, type = '', parameters = ''] = /^data:([^;,]*)([^,]*),/i.exec(url) ?? [];
  if (!head) return undefined;
  const data = percentDecode(url.slice(head.length));
  return { type, bytes: Buffer.from(data, /;base64$/i.test(parameters) ? 'base64' : 'utf8') };
}
