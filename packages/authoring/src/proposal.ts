import {
  type Content,
  discover,
  folderOf,
  locationOf,
  type MatterSource,
  readMatter,
} from '@stampwork/content';
import { hash } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { type Archive, createArchive } from '@stampwork/routes';
import { errorsIn, Refusal } from './refusal.js';
import type { OpenSite } from './site.js';
import { type Changes, setFields } from './source/fields.js';
import { readSource, type Source } from './source/source.js';

/** Of a file or a folder, by paths from the site's root. */
export interface Rename {
  from: string;
  to: string;
}

interface Index {
  archive: Archive;
  problems: Problem[];
}

/** Changes to a site that are only in memory. Files go by their present names throughout. */
export interface Proposal {
  /** The path that a file or folder will have. */
  moved(file: string): string;
  content: Content;
  edited: ReadonlyMap<string, Source>;
  read(file: string): Source;
  write(source: Source): void;
  set(file: string, changes: Changes): void;
  /** The site with its drafts, as it is and as it would be. */
  before: Archive;
  after(): Archive;
  /** Throws the errors that the changes would add to the site. */
  check(): void;
}

export function propose(site: OpenSite, renames: readonly Rename[] = []): Proposal {
  const { settings } = site.archive;
  const edited = new Map<string, Source>();
  const moved = (file: string): string => renames.reduce(rename, file);
  const content = discover(settings, []);
  const present = new Map(content.locations.map(({ file }) => [moved(file), file]));
  const movedContent: Content = {
    locations: [...present.keys()].sort().map((file) => locationOf(file, settings)),
    attachments: content.attachments.map(({ file, bundle, name }) => {
      const base = bundle ? moved(bundle) : folderOf(file.slice(0, -name.length));
      return {
        file: moved(file),
        bundle: bundle && base,
        name: moved(file).slice(base.length + 1),
      };
    }),
  };

  function index(files: Content, matterOf: MatterSource): Index {
    const problems: Problem[] = [];
    const archive = createArchive(settings, files, { matterOf, drafts: true, now: 0 }, problems);
    archive.plan.checkFolders();
    return { archive, problems };
  }

  const before = index(content, site.matterOf);
  let known: Index | undefined;

  function after(): Index {
    known ??= index(movedContent, (file) => {
      const name = present.get(file) ?? file;
      const bytes = edited.get(name)?.bytes;
      if (!bytes) return site.matterOf(name);
      return { matter: readMatter(bytes, file), hash: hash(bytes) };
    });
    return known;
  }

  const read = (file: string): Source => edited.get(file) ?? readSource(settings.root, file);
  function write(source: Source): void {
    if (source.bytes.equals(read(source.file).bytes)) return;
    edited.set(source.file, source);
    known = undefined;
  }

  function check(): void {
    const keyOf = ({ file = '', message }: Problem): string => `${moved(file)} ${message}`;
    const old = new Set(before.problems.map(keyOf));
    const added = errorsIn(after().problems).filter((problem) => !old.has(keyOf(problem)));
    if (added.length === 0) return;
    const message = 'Nothing was changed, since the site would then have these errors.';
    throw new Refusal([{ severity: 'info', message }, ...added]);
  }

  return {
    moved,
    content,
    edited,
    read,
    write,
    set: (file, changes) => write(setFields(read(file), changes)),
    before: before.archive,
    after: () => after().archive,
    check,
  };
}

function rename(file: string, { from, to }: Rename): string {
  return `${file}/`.startsWith(`${from}/`) ? to + file.slice(from.length) : file;
}
