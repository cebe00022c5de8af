import type { Entry } from '@stampwork/content';
import { hash } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import type { Picture } from './pictures.js';
import { type PageLink, Placement, type PlacementContext } from './placement.js';
import type { Note } from './reads.js';

/** A route whose template or feed has been given its values, and that is ready to be printed. */
export interface Draft {
  /** What it read, and what is wrong with it. */
  notes: Note[];
  ids: string[];
  links: PageLink[];
  /**
   * Changes with any value that it read, and so whenever printing would give other bytes.
   * `pluginReads` are those of the last time that it was printed.
   */
  version(pluginReads: readonly string[]): string;
  print(): Promise<Printed>;
}

export interface Printed {
  text: string;
  /** The URLs of the images whose WebP copies it shows. */
  pictures: string[];
  /** What the page plugins read, and what they reported. */
  pluginReads: string[];
  problems: Problem[];
}

/** Makes something with a placement: the text of a page or feed, or its tree. */
export type Fill<T> = (placement: Placement) => T;

interface Subject {
  url: string;
  entry?: Entry;
}

/**
 * Fills a page's gaps in summary, which notes what it reads and gives its version. Where it has no
 * body or image, that is the `whole` page already.
 */
export function summarize(
  subject: Subject,
  fill: Fill<string>,
  context: PlacementContext,
): Pick<Draft, 'ids' | 'links'> & { summary: string; whole: string | undefined } {
  const placement = new Placement(context, subject, 'summary');
  const text = fill(placement);
  const { ids, links, isAbridged } = placement;
  return { summary: hash(text), ids, links, whole: isAbridged ? undefined : text };
}

/** Fills a page's gaps for good, once the copies of its images have been encoded. */
export async function fillWithPictures<T>(
  subject: Subject,
  fill: Fill<T>,
  context: PlacementContext,
): Promise<{ result: T; pictures: string[] }> {
  const { recorder, pictures } = context;
  const attempt = (): [T, Picture[]] => {
    const placement = new Placement(context, subject, 'html');
    return [recorder.collect([], () => fill(placement)), [...placement.wanted]];
  };

  // Only the gaps tell which copies are wanted, and only encoding whether an image is sound.
  let [result, wanted] = attempt();
  if (wanted.some(({ variants }) => !variants)) {
    await Promise.all(wanted.map(pictures.encode));
    [result, wanted] = attempt();
  }
  return { result, pictures: wanted.map(({ url }) => url) };
}
