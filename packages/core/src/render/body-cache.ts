import type { Cache } from '@stampwork/cache';
import type { StoredBody } from '@stampwork/markdown';

/** Thrown by the `html` of a body that the cache has since lost. */
export class LostBody extends Error {}

export interface BodyCache {
  get(key: string): StoredBody | undefined;
  set(key: string, body: StoredBody): void;
  hasHtml(key: string): boolean;
}

/** What every build needs of every body. The rest is read only on demand. */
type Always = Pick<StoredBody, 'links' | 'terms' | 'words' | 'data' | 'problems'>;
type Outline = Pick<StoredBody, 'headings' | 'ids'>;

export function openBodyCache(cache: Cache): BodyCache {
  // As JSON, which loads much sooner than so many small objects would.
  const facts = cache.store<[always: string, outline: string]>('bodies');
  const texts = cache.store<Uint8Array>('html');

  class CachedBody {
    readonly #key: string;
    #outline: string | Outline;

    constructor(key: string, outline: string) {
      this.#key = key;
      this.#outline = outline;
    }

    get html(): Uint8Array {
      const html = texts.get(this.#key);
      if (!html) throw new LostBody();
      return html;
    }

    get headings(): Outline['headings'] {
      return this.#parse().headings;
    }

    get ids(): Outline['ids'] {
      return this.#parse().ids;
    }

    #parse(): Outline {
      if (typeof this.#outline === 'string') this.#outline = JSON.parse(this.#outline) as Outline;
      return this.#outline;
    }
  }

  return {
    hasHtml: (key) => texts.get(key) !== undefined,
    get(key) {
      const found = facts.get(key);
      if (!found) return undefined;
      texts.keep(key);
      return Object.assign(new CachedBody(key, found[1]), JSON.parse(found[0]) as Always);
    },
    set(key, { html, headings, ids, ...always }) {
      facts.set(key, [JSON.stringify(always), JSON.stringify({ headings, ids })]);
      texts.set(key, html);
    },
  };
}
