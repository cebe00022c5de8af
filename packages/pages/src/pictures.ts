import type { SiteFile } from '@stampwork/files';
import { type Measured, type Variant, variantWidths } from '@stampwork/images';
import type { Place } from '@stampwork/problems';
import { isRootPath, variantUrl, withoutBase } from '@stampwork/routes';
import { splitUrl } from '@stampwork/urls';
import { retouch, type Tag } from './retouch.js';
import type { Materials, Read } from './types.js';

/** Enough to use every core, without a whole archive of images in memory. */
const batchSize = 16;

type Picture = Measured & {
  url: string;
  source: SiteFile;
  /** Where it is first used. */
  place: Place | undefined;
};

/** What `data-images` and `data-sizes` on a slot ask for. */
export interface Loading {
  lazy: boolean;
  responsive: boolean;
  sizes?: string;
}

/** The site's own images: their sizes, and the smaller copies that pages ask for. */
export interface Pictures {
  /** Reads an image, and reports it at `place` if it cannot be used. */
  notice(url: string, place: Place): void;
  /** Finds out which of the noticed images can be resized. Only those get a `srcset`. */
  tryResizing(): Promise<void>;
  addSize(tag: Tag): void;
  applyLoading(html: string, loading: Loading, reads: Set<Read>): string;
  /** Changes with all that a page could say of the image. */
  versionOf(url: string): string;
  /** Asks for the smaller copies of an image, and gives them as a `srcset`. */
  srcsetOf(url: string): string | undefined;
  /** The copies that pages have asked for. */
  variants(): AsyncGenerator<{ url: string; variant: Variant }>;
}

export function createPictures({ archive, images, problems }: Materials): Pictures {
  const known = new Map<string, Picture | undefined>();
  const resizable = new Set<Picture>();
  const wanted = new Map<string, { picture: Picture; width: number }>();

  function warn({ file }: SiteFile, problem: string, place: Place = { file }): void {
    problems.push({
      severity: 'warning',
      ...place,
      message: `\`${file}\` is copied as it is. ${problem}`,
    });
  }

  function find(src: string, place?: Place): Picture | undefined {
    const route = isRootPath(src)
      ? archive.plan.find(splitUrl(withoutBase(src, archive))[0])
      : undefined;
    if (route?.type !== 'copy') return undefined;
    const { url, source } = route;
    if (!known.has(url)) {
      const measured = images.measure(source.path);
      if ('problem' in measured) warn(source, measured.problem, place);
      known.set(url, 'problem' in measured ? undefined : { ...measured, url, source, place });
    }
    return known.get(url);
  }

  function addSize({ attributes }: Tag): void {
    const { width, height } = find(attributes.src ?? '') ?? {};
    if (!width || !height) return;
    const scale = Number(attributes.width) / width || Number(attributes.height) / height;
    if (!scale && (attributes.width || attributes.height)) return;
    attributes.width ??= String(Math.round(width * (scale || 1)));
    attributes.height ??= String(Math.round(height * (scale || 1)));
  }

  function srcsetOf(src: string): string | undefined {
    const picture = find(src);
    if (!picture?.width || !resizable.has(picture)) return undefined;
    const candidates = variantWidths(picture.width).map((width) => {
      const url = variantUrl(picture.url, width);
      wanted.set(url, { picture, width });
      return `${url} ${width}w`;
    });
    return candidates.join(', ');
  }

  function applyLoading(tag: Tag, { lazy, responsive, sizes }: Loading, reads: Set<Read>): void {
    const { attributes } = tag;
    const { src = '' } = attributes;
    addSize(tag);
    const srcset = responsive && !attributes.srcset && srcsetOf(src);
    if (srcset) {
      const shown = Number(attributes.width) || find(src)?.width;
      attributes.srcset = srcset;
      attributes.sizes ??= sizes ?? `(max-width: ${shown}px) 100vw, ${shown}px`;
    }
    if (lazy) attributes.loading ??= 'lazy';
    if (isRootPath(src)) reads.add(`${srcset ? 'srcset' : 'image'}:${src}`);
  }

  return {
    addSize,
    notice: (url, place) => void find(url, place),
    async tryResizing() {
      const attempts = [...known.values()].map(async (picture) => {
        if (!picture?.resizable) return;
        const [smallest = picture.width] = variantWidths(picture.width);
        const result = await images.resize(picture.source.path, smallest);
        if ('problem' in result) warn(picture.source, result.problem, picture.place);
        else resizable.add(picture);
      });
      await Promise.all(attempts);
    },
    srcsetOf,
    applyLoading: (html, loading, reads) =>
      retouch(html, (tag) => tag.name === 'img' && applyLoading(tag, loading, reads)),
    versionOf(url) {
      const picture = find(url);
      return picture
        ? `${picture.width}x${picture.height}${resizable.has(picture) ? '+' : ','}`
        : ',';
    },
    async *variants() {
      const queue = [...wanted];
      for (let start = 0; start < queue.length; start += batchSize) {
        const batch = queue.slice(start, start + batchSize);
        const made = batch.map(async ([url, { picture, width }]) => ({
          url,
          file: picture.source.file,
          variant: await images.resize(picture.source.path, width),
        }));
        for (const { url, file, variant } of await Promise.all(made)) {
          if ('problem' in variant) {
            problems.push({ severity: 'error', file, message: variant.problem });
          } else {
            yield { url, variant };
          }
        }
      }
    },
  };
}
