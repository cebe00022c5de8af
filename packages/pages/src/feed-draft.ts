import { once } from '@stampwork/cache';
import type { Entry } from '@stampwork/content';
import type { FeedItem } from '@stampwork/feeds';
import { hash } from '@stampwork/files';
import type { FeedRoute } from '@stampwork/routes';
import { type Draft, fillWithPictures, summarize } from './drafts.js';
import { feedOf, type ItemOptions, itemOf, itemOptionsOf, printFeedAs } from './feeds.js';
import type { Picture } from './pictures.js';
import type { Placement, PlacementContext } from './placement.js';
import { checkPodcast } from './podcast.js';
import type { Note } from './reads.js';
import type { LanguageStamper } from './stamper.js';

/** One item of a feed: what it read, its version, and the way to finish it. */
interface ItemDraft {
  notes: Note[];
  summary: string;
  fill(): Promise<{ result: FeedItem; pictures: string[] }>;
}

/** How many items are kept for the next feed. Each holds a whole body. */
const maxKept = 4000;

/**
 * Makes the function that runs a feed's query, and checks what it found. A post is in the feed of
 * each of its terms, so its item is made once for all of them.
 */
export function createFeedDrafter(
  context: PlacementContext,
): (route: FeedRoute, stamper: LanguageStamper) => Draft {
  const kept = new Map<string, ItemDraft>();

  function draftItem(entry: Entry, options: ItemOptions, stamper: LanguageStamper): ItemDraft {
    const subject = { url: entry.url };
    const notes: Note[] = [];
    const item = context.recorder.collect(notes, () => itemOf(entry, options, stamper.context));
    const withBody = (placement: Placement): FeedItem =>
      options.hasBodies ? { ...item, html: placement.feedItem(entry) } : item;
    const { summary } = context.recorder.collect(notes, () =>
      summarize(subject, (placement) => JSON.stringify(withBody(placement)), context),
    );
    return { notes, summary, fill: once(() => fillWithPictures(subject, withBody, context)) };
  }

  function itemsOf(route: FeedRoute, entries: Entry[], stamper: LanguageStamper): ItemDraft[] {
    const options = itemOptionsOf(route);
    const kind = JSON.stringify([route.language.code, options]);
    if (kept.size > maxKept) kept.clear();
    return entries.map((entry) => {
      const key = kind + entry.file;
      const item = kept.get(key) ?? draftItem(entry, options, stamper);
      kept.set(key, item);
      return item;
    });
  }

  return (route, stamper) => {
    const entries = stamper.queries.feedItems(route);
    const items = itemsOf(route, entries, stamper);
    const notes = items.flatMap((item) => item.notes);
    const feed = context.recorder.collect(notes, () => feedOf(route, stamper.context));
    function pictureAt(url: string): Picture | undefined {
      notes.push(`image:${url}`);
      return context.pictures.find(url);
    }
    notes.push(...checkPodcast(route, entries, { ...stamper.context, pictureAt }));
    const version = hash(JSON.stringify([route.format, feed, items.map(({ summary }) => summary)]));
    return {
      notes,
      ids: [],
      links: [],
      version: () => version,
      async print() {
        const filled = await Promise.all(items.map(({ fill }) => fill()));
        const text = printFeedAs(route.format, {
          ...feed,
          items: filled.map(({ result }) => result),
        });
        const pictures = filled.flatMap((item) => item.pictures);
        return { text, pictures, pluginReads: [], problems: [] };
      },
    };
  };
}
