/** The one shape of every output: a route, and a producer that makes its content. */

import type { PageFacts } from '@stampwork/links';
import type { Problem } from '@stampwork/problems';
import type { Route } from '@stampwork/routes';

/** The text or bytes of a file, or the path of a file to copy. */
export type Content = { content: string | Uint8Array } | { source: string };

/** What a producer gives for one route. What it read and reported is in the site's log. */
export interface Product extends Pick<PageFacts, 'ids' | 'links'> {
  /** Missing if the file is withheld. */
  content: Content | undefined;
}

/** Makes one kind of output. The scheduler decides whether and when it runs. */
export interface Producer<R extends Route = Route> {
  /** The types of its routes. */
  types: readonly R['type'][];
  /**
   * A text that changes with all that `produce` takes from the route itself. What it takes from the
   * site is recorded as it is read.
   */
  versionOf(route: R): string;
  /** Producers run one at a time. A `ProblemError` fails the build, and the others still run. */
  produce(route: R): Product | Promise<Product>;
  /** What a profile calls the work for a route. Default: its type. */
  nameOf?(route: R): string;
  /** Routes that are not in the table, since it takes work to know them. */
  late?: {
    /** The stage of a build in which they are listed and produced. */
    stage: string;
    /** Whether a URL looks like one of them. */
    mayHave(url: string): boolean;
    /** `needed` holds the URLs that other products need, or the one that the preview is asked for. */
    list(needed: readonly string[], problems: Problem[]): R[] | Promise<R[]>;
  };
}
