import { parseRows } from '@stampwork/content';
import { createDateReader } from '@stampwork/files';
import { ProblemError, toProblem } from '@stampwork/problems';
import type { SourceFolder } from '../source-folder.js';

/** A row of `posts.csv`. */
export interface Post {
  /** A number, a dot and the slug. It is also the name of the body's file. */
  id: string;
  slug: string;
  title: string;
  subtitle: string;
  /** In ISO form. A draft may have none. */
  date: string | undefined;
  isPage: boolean;
  isEpisode: boolean;
  isPublished: boolean;
  /** Whether the export says that everyone could read it. */
  isFree: boolean;
  podcastUrl: string;
}

const readDate = createDateReader('UTC');

/** Reads the table as a site's data is read, since it may have been through a spreadsheet. */
export async function readPosts(folder: SourceFolder, file: string): Promise<Post[]> {
  const rows = await parseRows(folder.text(file), file).catch((error) => {
    const problem = toProblem(error, file);
    throw new ProblemError(problem.message, problem);
  });
  return rows.map(({ fields, line }) => {
    const cell = (key: string): string => String(fields.get(key)?.value ?? '');

    function refuse(key: string, expected: string): never {
      const found = cell(key) ? `\`${cell(key)}\`` : 'nothing';
      const message = `\`${key}\` should be ${expected}, and this row has ${found}. Mend it, or export again.`;
      throw new ProblemError(message, { rule: 'import-source', file, line });
    }

    const [id, published, audience] = [cell('post_id'), cell('is_published'), cell('audience')];
    if (!id) refuse('post_id', 'the name of a post');
    if (!/^(?:true|false)$/i.test(published)) refuse('is_published', '`true` or `false`');
    const isPublished = published.toLowerCase() === 'true';
    const isPage = cell('type').toLowerCase() === 'page';
    const date = isoDate(cell('post_date'));
    if (isPublished && !audience) refuse('audience', 'a word such as `everyone`');
    if (isPublished && !isPage && !date) refuse('post_date', 'like `2024-03-01T10:00:00Z`');
    return {
      id,
      slug: id.replace(/^\d+\.?/, ''),
      title: cell('title'),
      subtitle: cell('subtitle'),
      date,
      isPage,
      isEpisode: cell('type').toLowerCase() === 'podcast',
      isPublished,
      isFree: audience.toLowerCase() === 'everyone',
      podcastUrl: cell('podcast_url'),
    };
  });
}

/** A date that names no zone is in UTC, as Substack's own are. */
function isoDate(text: string): string | undefined {
  try {
    return new Date(readDate(text).time).toISOString().replace(/\.\d+Z$/, 'Z');
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}
