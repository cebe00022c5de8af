import { classifyFiles, discover, type Entry, readMatter } from '@stampwork/content';
import { hash } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { select } from '@stampwork/queries';
import { createSiteIndex, type SiteIndex } from '@stampwork/routes';
import type { OpenSite } from './site.js';
import { type Changes, setFields } from './source/fields.js';
import { readSource, type Source } from './source/source.js';
import { type Rename, savedMeanwhile, type Write } from './transaction.js';

/** A site as a build would index it, or as the preview would, with its drafts. */
export type View = 'published' | 'drafts';

export interface Index {
  index: SiteIndex;
  problems: Problem[];
  /** All the files in the content folders. */
  files: readonly string[];
}

/** An entry before a change and after it. */
export type Pair = readonly [before: Entry, after: Entry];

/** Changes to a site that are only in memory so far. Files go by their present names throughout. */
export interface Proposal {
  site: OpenSite;
  renames: readonly Rename[];
  /** The path that a file or folder will have. */
  moved(file: string): string;
  read(file: string): Source;
  /** Replaces a file. `last` is its text before, to be given for a file that `read` does not know. */
  write(source: Source, last?: Source): void;
  create(file: string, bytes: Buffer): void;
  set(file: string, changes: Changes): void;
  writes(): Write[];
  before(view: View): Index;
  /** The site as it would be discovered and indexed afresh. */
  after(view: View): Index;
  /** Each entry that is there both before and after. */
  pairs(view: View): Pair[];
}

export function propose(site: OpenSite, renames: readonly Rename[] = []): Proposal {
  const { settings, entries, data } = site.index;
  const { files } = discover(settings, []);
  const moved = (file: string): string => renames.reduce(applyRename, file);
  const presentNames = namesAfter(files, moved);
  const indexed = new Map(entries.map((entry) => [entry.file, entry.hash]));
  const writes = new Map<string, Write>();
  const sources = new Map<string, Source>();
  const before: Partial<Record<View, Index>> = { published: { ...site, files } };
  let after: Partial<Record<View, Index>> = {};

  function index(view: View, names: readonly string[], matterOf: OpenSite['matterOf']): Index {
    const problems: Problem[] = [];
    const content = classifyFiles(names, settings, problems);
    // At time 0 nothing has expired, so the drafts' view has each status as it was written.
    const time = view === 'drafts' ? { drafts: true, now: 0 } : { drafts: false, now: site.now };
    const pages = data.pages.filter(({ file }) => content.pageTables?.includes(file));
    const options = { matterOf, select, data: { ...data, pages }, ...time };
    const index = createSiteIndex(settings, content, options, problems);
    index.routes.checkFolders();
    return { index, problems, files: names };
  }

  const matterAfter: OpenSite['matterOf'] = (file) => {
    const name = presentNames.get(file) ?? file;
    const bytes = writes.get(name)?.bytes;
    return bytes ? { matter: readMatter(bytes, file), hash: hash(bytes) } : site.matterOf(name);
  };

  function read(file: string): Source {
    const known = sources.get(file);
    if (known) return known;
    const source = readSource(site.root, file);
    // All decisions rest on the index, so the text must be the one that was indexed.
    if (hash(source.bytes) !== indexed.get(file)) throw savedMeanwhile(file);
    return source;
  }

  function write(source: Source, { bytes: last } = read(source.file)): void {
    const { file, bytes } = source;
    if (bytes.equals(last)) return;
    writes.set(file, { file, bytes, was: writes.get(file)?.was ?? last });
    sources.set(file, source);
    after = {};
  }

  const proposal: Proposal = {
    site,
    renames,
    moved,
    read,
    write,
    create(file, bytes) {
      writes.set(file, { file, bytes, was: undefined });
      presentNames.set(moved(file), file);
      after = {};
    },
    set: (file, changes) => write(setFields(read(file), changes)),
    writes: () => [...writes.values()],
    before(view) {
      before[view] ??= index(view, files, site.matterOf);
      return before[view];
    },
    after(view) {
      after[view] ??= index(view, [...presentNames.keys()].sort(), matterAfter);
      return after[view];
    },
    pairs(view) {
      const keyOf = (file: string, { language }: Entry): string => `${language.code} ${file}`;
      const byFile = new Map(
        proposal.after(view).index.entries.map((entry) => [keyOf(entry.file, entry), entry]),
      );
      return proposal.before(view).index.entries.flatMap((old): Pair[] => {
        const now = byFile.get(keyOf(moved(old.file), old));
        return now ? [[old, now]] : [];
      });
    },
  };
  return proposal;
}

function applyRename(file: string, { from, to }: Rename): string {
  return `${file}/`.startsWith(`${from}/`) ? to + file.slice(from.length) : file;
}

/** The present name of each file, by its new one. Throws if two would share a name. */
function namesAfter(files: readonly string[], moved: Proposal['moved']): Map<string, string> {
  const names = new Map<string, string>();
  for (const file of files) {
    const other = names.get(moved(file));
    if (other !== undefined) {
      throw new ProblemError(
        `\`${other}\` and \`${file}\` would both become \`${moved(file)}\`. Rename one of them first.`,
        { rule: 'path-taken' },
      );
    }
    names.set(moved(file), file);
  }
  return names;
}
