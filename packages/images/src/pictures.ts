/** The site's own images as pages show them, and the producer of their smaller copies. */

import { memoize } from '@stampwork/cache';
import type { SiteFile } from '@stampwork/files';
import type { Attribute, ImageGap } from '@stampwork/markdown';
import { ProblemError } from '@stampwork/problems';
import type { Producer, Site } from '@stampwork/site';
import { isRootPath, splitUrl } from '@stampwork/urls';
import { createImages, type Variant } from './images.js';
import { type Measured, type Unusable, variantWidths } from './measure.js';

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
  /** Why its copies could not be made, once that has been tried. */
  failure?: string;
}

/** Where an image is shown. */
export interface ImagePlace {
  /** What the slots around it ask for, innermost first. */
  loadings: readonly Loading[];
  toUrl(url: string): string;
}

/** A WebP copy of an image. */
interface VariantRoute {
  type: 'variant';
  url: string;
  picture: Picture;
  width: number;
}

declare module '@stampwork/routes' {
  interface RouteTypes {
    variant: VariantRoute;
  }
}

/** The site's own images, by their URLs from the root. */
export interface Pictures {
  find(url: string): Picture | undefined;
  /** The URL to show: of the image itself, or of a copy in a format that browsers know. */
  sourceOf(url: string): string;
  /** The attributes to add to an `<img>`. */
  attributesOf(url: string, given: ImageGap['given'], place: ImagePlace): Attribute[];
  /** Says that an image is copied as it is, and why, if it cannot be measured or converted. */
  faultOf(url: string): string | undefined;
  producer: Producer<VariantRoute>;
}

const variantUrl = /^(.*)\.(\d+)w\.webp$/;

export function createPictures(site: Site, resizing: Resizing): Pictures {
  const { recorder } = site;
  const images = createImages(site.unrecorded.cache, site.unrecorded.prefetch);
  const atPath = memoize((path: string): Picture | undefined => {
    const route = recorder.withLog(undefined, () => site.find(path));
    if (route?.type !== 'copy') return undefined;
    const { url, source } = route;
    return url === path ? { url, source, measured: images.measure(source.path) } : atPath(url);
  });
  const readImage = recorder.define('image', (path) => {
    const { url, source, measured } = atPath(path) ?? {};
    return JSON.stringify([url, source?.file, measured]);
  });

  function find(url: string): Picture | undefined {
    if (!isRootPath(url)) return undefined;
    const [path] = splitUrl(url);
    readImage(path);
    return atPath(path);
  }

  const encode = memoize(({ source }: Picture) => images.resize(source.path));

  /** Starts to make the copies of an image, and tells whether that worked. */
  const prepare = memoize(async (picture: Picture): Promise<boolean> => {
    const result = await (resizing === 'verify'
      ? images.verify(picture.source.path)
      : encode(picture));
    if (result && 'problem' in result) picture.failure = result.problem;
    return picture.failure === undefined;
  });

  /** The URLs and widths of an image's copies. A page names them while they are being made. */
  function variantsOf(picture: Picture): { url: string; width: number }[] {
    const { url, measured, failure } = picture;
    if (failure !== undefined) recorder.doNotCache();
    if (failure !== undefined || 'problem' in measured || !measured.resizable) return [];
    const variants = variantWidths(measured.width).map((width) => ({
      url: `${url}.${width}w.webp`,
      width,
    }));
    recorder.need({ urls: variants.map((one) => one.url), isMet: prepare(picture) });
    return variants;
  }

  function attributesOf(url: string, given: ImageGap['given'], place: ImagePlace): Attribute[] {
    const picture = find(url);
    const size = picture && !('problem' in picture.measured) ? picture.measured : undefined;
    const all = { ...given };
    if (size?.width && size.height) addSize(all, size.width, size.height);

    for (const { lazy, responsive, sizes } of place.loadings) {
      const variants =
        picture && resizing !== 'none' && responsive && !all.srcset ? variantsOf(picture) : [];
      if (variants.length > 0) {
        const shown = Number(all.width) || size?.width;
        all.srcset = variants.map((one) => `${place.toUrl(one.url)} ${one.width}w`).join(', ');
        all.sizes ??= sizes ?? `(max-width: ${shown}px) 100vw, ${shown}px`;
      }
      if (lazy) all.loading ??= 'lazy';
    }
    return Object.entries(all).filter(([name]) => !(name in given));
  }

  function variantAt(url: string): VariantRoute | [] {
    const [, original = '', width] = variantUrl.exec(url) ?? [];
    const picture = find(original);
    const variant = picture && variantsOf(picture).find((one) => one.width === Number(width));
    return variant ? { type: 'variant', picture, ...variant } : [];
  }

  return {
    find,
    attributesOf,
    sourceOf(url) {
      const picture = find(url);
      const needsCopy = picture && 'needsConversion' in picture.measured;
      return (needsCopy && variantsOf(picture).at(-1)?.url) || url;
    },
    faultOf(url) {
      const picture = find(url);
      const fault = picture && faultOf(picture);
      return fault && `\`${picture.source.file}\` is copied as it is. ${fault}`;
    },
    producer: {
      types: ['variant'],
      versionOf: ({ picture }) => JSON.stringify(picture.measured),
      async produce({ picture, width }) {
        const variants = await encode(picture);
        if ('problem' in variants) {
          throw new ProblemError(variants.problem, {
            rule: 'unusable-image',
            file: picture.source.file,
          });
        }
        return { content: (variants.find((one) => one.width === width) as Variant).payload };
      },
      late: {
        stage: 'images',
        mayHave: (url) => variantUrl.test(url),
        async list(needed) {
          const routes = needed.flatMap(variantAt);
          // Listing has begun to make those that the cache has lost.
          await Promise.all(routes.map(({ picture }) => prepare(picture)));
          return routes;
        },
      },
    },
  };
}

function faultOf({ measured, failure }: Picture): string | undefined {
  if ('problem' in measured) return measured.problem;
  return measured.needsConversion && (failure || !measured.resizable)
    ? 'Most browsers cannot show its format, and `sharp` cannot convert it. Save it as JPEG.'
    : failure;
}

/** Fills in the side that the author left out, in proportion, or both. */
function addSize(attributes: Record<string, string>, width: number, height: number): void {
  const scale = Number(attributes.width) / width || Number(attributes.height) / height;
  if (!scale && (attributes.width || attributes.height)) return;
  attributes.width ??= String(Math.round(width * (scale || 1)));
  attributes.height ??= String(Math.round(height * (scale || 1)));
}
