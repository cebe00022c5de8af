import type { Cache } from '@stampwork/output';
import type { StoredBody } from '@stampwork/pages';

/** Thrown by the `html` of a body that the cache has since lost. */
export class LostBody extends Error {}

export interface BodyCache {
  get(key: string): StoredBody | undefined;
  set(key: string, body: StoredBody): void;
  hasHtml(key: string): boolean;
}

/** Every build needs the links of every body, but the HTML of few, so that is read only on demand. */
export function openBodyCache(cache: Cache): BodyCache {
  const facts = cache.store<string>('bodies');
  const texts = cache.store<Uint8Array>('html');

  class CachedBody {
    readonly #key: string;
    constructor(key: string) {
      this.#key = key;
    }
    get html(): Uint8Array {
      const html = texts.get(this.#key);
      if (!html) throw new LostBody();
      return html;
    }
  }

  return {
    hasHtml: (key) => texts.get(key) !== undefined,
    get(key) {
      const json = facts.get(key);
      if (json === undefined) return undefined;
      texts.keep(key);
      return Object.assign(new CachedBody(key), JSON.parse(json));
    },
    set(key, { html, ...rest }) {
      facts.set(key, JSON.stringify(rest));
      texts.set(key, html);
    },
  };
}
