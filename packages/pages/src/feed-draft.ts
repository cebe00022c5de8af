import type { Feed } from '@stampwork/feeds';
import type { FeedRoute } from '@stampwork/routes';
import { type Draft, fillWithPictures, summarize } from './drafts.js';
import { feedOf, printFeedAs } from './feeds.js';
import type { Placement, PlacementContext } from './placement.js';
import type { Note } from './reads.js';
import type { LanguageStamper } from './stamper.js';

/** Runs a feed's query. */
export function draftFeed(
  route: FeedRoute,
  stamper: LanguageStamper,
  context: PlacementContext,
): Draft {
  const notes: Note[] = [];
  const describe = (placement: Placement): Feed =>
    feedOf(route, stamper.queries.feedItems(route), {
      ...stamper.context,
      htmlOf: (entry) => placement.feedItem(entry),
    });
  const toJson = (placement: Placement): string =>
    JSON.stringify([route.format, describe(placement)]);
  const { summary } = context.recorder.collect(notes, () => summarize(route, toJson, context));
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
