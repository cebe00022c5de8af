import { hash } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Body, StoredBody } from '../types.js';

type Facts = Omit<Body, 'html' | 'problems'>;

/** A body in few objects, so that it crosses threads and loads from the cache quickly. */
export type EncodedBody = [
  version: string,
  html: Uint8Array,
  /** The rest of the body, as JSON in UTF-8. */
  facts: Uint8Array,
  problems: Problem[],
];

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function encodeBody({ html, problems, ...facts }: Body): EncodedBody {
  const bytes = [encoder.encode(html), encoder.encode(JSON.stringify(facts))] as const;
  return [hash(...bytes), ...bytes, problems];
}

/** The facts are parsed when one is first read, as a rebuild reads those of few bodies. */
export function decodeBody([version, html, json, problems]: EncodedBody): StoredBody {
  let facts: Facts | undefined;
  const body = new Proxy(
    { version, html, problems },
    {
      get(eager, key) {
        if (key in eager) return eager[key as keyof typeof eager];
        facts ??= JSON.parse(decoder.decode(json)) as Facts;
        return facts[key as keyof Facts];
      },
    },
  );
  return body as StoredBody;
}
