import { join } from 'node:path';
import { writeAtomic } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import type { Status } from '@stampwork/settings';
import { findEntry } from './locate.js';
import { propose } from './proposal.js';
import type { OpenSite } from './site.js';
import { statusChanges } from './source/fields.js';

export interface EditOptions {
  status?: Status;
  title?: string;
  tags?: string[];
  series?: string;
}

interface Edited {
  file: string;
  changed: boolean;
  problems: Problem[];
}

export function editEntry(typed: string, options: EditOptions, site: OpenSite): Edited {
  const { status, title, tags, series } = options;
  const entry = findEntry(typed, site);
  const { file } = entry;
  if (!entry.hash) {
    throw new ProblemError(`\`${file}\` has no file to edit. Create \`${file}/_index.md\`.`);
  }

  const proposal = propose(site);
  proposal.set(file, { title, ...(status && statusChanges(entry, status)), tags, series });
  proposal.check();
  const source = proposal.edited.get(file);
  if (source) writeAtomic(join(site.root, file), source.bytes);

  const problems: Problem[] = [];
  const url = proposal.after().entries.find((one) => one.file === file)?.url;
  if (entry.live && url !== entry.url) {
    const message = `Its URL is now \`${url}\`. To keep \`${entry.url}\` answering, add that to \`aliases\`.`;
    problems.push({ severity: 'warning', file, message });
  }
  const line = source?.text.split('\n').indexOf(`# ${entry.title.text}`) ?? -1;
  if (title !== undefined && title !== entry.title.text && line !== -1) {
    const message = 'This heading still has the old title. Change it too, if it should match.';
    problems.push({ severity: 'info', file, line: line + 1, message });
  }
  return { file, changed: source !== undefined, problems };
}
