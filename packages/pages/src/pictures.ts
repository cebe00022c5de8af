import { memoize } from '@stampwork/cache';
import type { SiteFile } from '@stampwork/files';
import {
  createImages,
  type Measured,
  type Unusable,
  type Variant,
  variantWidths,
} from '@stampwork/images';
import type { Attribute, ImageGap } from '@stampwork/markdown';
import { isRootPath } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import type { OnProgress, RenderContext } from './types.js';

/** What `data-images` and `data-sizes` on a slot ask for. */
export interface Loading {
  lazy: boolean;
  responsive: boolean;
  sizes?: string;
}

/**
 * What `data-images="responsive"` does: make the smaller copies; only make sure that it could, and
 * name them; or nothing.
 */
export type Resizing = 'encode' | 'verify' | 'none';

/** One of the site's own images. */
export interface Picture {
  url: string;
  source: SiteFile;
  measured: Measured | Unusable;
  /** Its WebP copies, once `encode` has finished. */
  variants?: Variant[] | Unusable;
}

/** Where an image is shown. */
export interface ImagePlace {
  /** What the slots around it ask for, innermost first. */
  loadings: readonly Loading[];
  toUrl(url: string): string;
  /** Collects the images whose copies are shown. Until those are encoded, the original is. */
  wanted: Set<Picture>;
}

/** The site's own images, by their URLs from the root. */
export interface Pictures {
  find(url: string): Picture | undefined;
  /** Changes with the bytes of the image. */
  versionOf(url: string): string;
  encode(picture: Picture): Promise<Variant[] | Unusable>;
  /** How often `encode` has been called. */
  readonly progress: { requested: number };
  /** Waits for `work`, and meanwhile counts the images as they are encoded. */
  withProgress(work: Promise<unknown>, onProgress: OnProgress | undefined): Promise<void>;
  /** The URL to show: of the image itself, or of a copy in a format that browsers know. */
  sourceOf(url: string, place: ImagePlace): string;
  /** The attributes to add to an `<img>`. */
  attributesOf(url: string, given: ImageGap['given'], place: ImagePlace): Attribute[];
}

/** Where a copy of an image is published. */
export function variantUrl(original: string, width: number): string {
  return `${original}.${width}w.webp`;
}

export function parseVariantUrl(url: string): { original: string; width: number } | undefined {
  const [, original, width] = /^(.*)\.(\d+)w\.webp$/.exec(url) ?? [];
  return original ? { original, width: Number(width) } : undefined;
}

export function createPictures(
  { links, cache, prefetch }: RenderContext,
  resizing: Resizing,
): Pictures {
  const images = createImages(cache, prefetch);
  const atPath = memoize((path: string): Picture | undefined => {
    const route = links.find(path);
    if (route?.type !== 'copy') return undefined;
    const { url, source } = route;
    return url === path ? { url, source, measured: images.measure(source.path) } : atPath(url);
  });
  const find = (url: string): Picture | undefined =>
    isRootPath(url) ? atPath(splitUrl(url)[0]) : undefined;

  const progress = { requested: 0, done: 0, total: 0 };
  let listener: OnProgress | undefined;
  const encodeOnce = memoize(async (picture: Picture) => {
    progress.total++;
    const { path } = picture.source;
    picture.variants =
      resizing === 'verify' ? ((await images.verify(path)) ?? []) : await images.resize(path);
    progress.done++;
    listener?.({ stage: 'images', done: progress.done, total: progress.total });
    return picture.variants;
  });

  /** The URLs and widths of an image's copies, as far as they are known to exist. */
  function copiesOf(picture: Picture, { wanted }: ImagePlace): [string, number][] {
    const { url, measured, variants } = picture;
    if ('problem' in measured || !measured.resizable) return [];
    wanted.add(picture);
    if (!Array.isArray(variants)) return [];
    return variantWidths(measured.width).map((width) => [variantUrl(url, width), width]);
  }

  function attributesOf(url: string, given: ImageGap['given'], place: ImagePlace): Attribute[] {
    const picture = find(url);
    const size = picture && !('problem' in picture.measured) ? picture.measured : undefined;
    const all = { ...given };
    if (size?.width && size.height) addSize(all, size.width, size.height);

    for (const { lazy, responsive, sizes } of place.loadings) {
      const copies =
        picture && resizing !== 'none' && responsive && !all.srcset ? copiesOf(picture, place) : [];
      if (copies.length > 0) {
        const shown = Number(all.width) || size?.width;
        all.srcset = copies.map(([copy, width]) => `${place.toUrl(copy)} ${width}w`).join(', ');
        all.sizes ??= sizes ?? `(max-width: ${shown}px) 100vw, ${shown}px`;
      }
      if (lazy) all.loading ??= 'lazy';
    }
    return Object.entries(all).filter(([name]) => !(name in given));
  }

  return {
    find,
    progress,
    encode(picture) {
      progress.requested++;
      return encodeOnce(picture);
    },
    async withProgress(work, onProgress) {
      listener = onProgress;
      await work;
    },
    attributesOf,
    versionOf(url) {
      const measured = find(url)?.measured;
      return measured && 'hash' in measured ? measured.hash : '-';
    },
    sourceOf(url, place) {
      const picture = find(url);
      const needsCopy = picture && 'needsConversion' in picture.measured;
      return (needsCopy && copiesOf(picture, place).at(-1)?.[0]) || url;
    },
  };
}

/** Fills in the side that the author left out, in proportion, or both. */
function addSize(attributes: Record<string, string>, width: number, height: number): void {
  const scale = Number(attributes.width) / width || Number(attributes.height) / height;
  if (!scale && (attributes.width || attributes.height)) return;
  attributes.width ??= String(Math.round(width * (scale || 1)));
  attributes.height ??= String(Math.round(height * (scale || 1)));
}
