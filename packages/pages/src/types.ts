import type { Entry } from '@stampwork/content';
import type { AliasRoute, PageRoute, TemplateRoute } from '@stampwork/routes';
import type { PageQueries } from '@stampwork/site';

export type HtmlRoute = PageRoute | TemplateRoute | AliasRoute;

/** A page while its template runs. */
export interface Page {
  kind: 'current-page';
  route: HtmlRoute;
  /** The entry whose body is the page's own. */
  entry: Entry | undefined;
  /** Missing unless it is the page of an entry or a list. */
  queries: PageQueries | undefined;
  /** Its `head` field, once that has been read. */
  head?: object;
  /** While a view for a part of a body runs: that part's fields, in place of the page's. */
  part?: Record<string, unknown>;
}
