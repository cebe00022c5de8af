import type { Feed } from '@stampwork/feeds';
import type { FeedRoute } from '@stampwork/routes';
import { type Draft, fillWithPictures, summarize } from './drafts.js';
import { feedOf, printFeedAs } from './feeds.js';
import type { Picture } from './pictures.js';
import type { Placement, PlacementContext } from './placement.js';
import { checkPodcast } from './podcast.js';
import type { Note } from './reads.js';
import type { LanguageStamper } from './stamper.js';

/** Runs a feed's query, and checks what it found. */
export function draftFeed(
  route: FeedRoute,
  stamper: LanguageStamper,
  context: PlacementContext,
): Draft {
  const notes: Note[] = [];
  const entries = stamper.queries.feedItems(route);
  const describe = (placement: Placement): Feed =>
    feedOf(route, entries, {
      ...stamper.context,
      htmlOf: (entry) => placement.feedItem(entry),
    });
  const toJson = (placement: Placement): string =>
    JSON.stringify([route.format, describe(placement)]);
  const { summary } = context.recorder.collect(notes, () => summarize(route, toJson, context));
  function pictureAt(url: string): Picture | undefined {
    notes.push(`image:${url}`);
    return context.pictures.find(url);
  }
  notes.push(...checkPodcast(route, entries, { ...stamper.context, pictureAt }));
  return {
    notes,
    ids: [],
    links: [],
    version: () => summary,
    async print() {
      const { result, pictures } = await fillWithPictures(route, describe, context);
      return { text: printFeedAs(route.format, result), pictures, pluginReads: [], problems: [] };
    },
  };
}
