import { findFrontmatter, folderOf, locationOf, markdownExtension } from '@stampwork/content';
import { createDateReader } from '@stampwork/files';
import { datedFolder, today } from '../dated-folder.js';
import { type TermOptions, termChanges } from '../field-changes.js';
import { apply, refusePublicChange, refuseTextChange } from '../guarantees.js';
import { propose } from '../proposal.js';
import type { OpenSite } from '../site.js';
import { type Changes, fieldsOf, setFields } from '../source/fields.js';
import { type Source, toSource } from '../source/source.js';
import { fill, findArchetype, type Values } from './archetype.js';
import { fileAt, refuseTaken, slugOf } from './place.js';

export interface NewOptions extends TermOptions {
  kind?: string;
  date?: string;
  path?: string;
}

/** Writes a new draft, and gives its path from the site's root. An empty title makes a note. */
export async function createDraft(
  title: string,
  input: Buffer | undefined,
  options: NewOptions,
  site: OpenSite,
): Promise<string> {
  const { index } = site;
  const { settings } = index;
  const { timeZone, languages, author = '' } = settings;
  const home = languages[0].contentDir ?? 'content';
  const date = createDateReader(timeZone)(options.date ?? today(timeZone)).iso;
  const day = date.slice(0, 10);
  const slug = title === '' ? 'note' : slugOf(title);
  // Outside the dated folders there is no ordinal to tell untitled notes apart.
  const names = title === '' ? numbered(day) : [slug];

  let file =
    options.path === undefined
      ? `${datedFolder(home, day, slug, index)}/article.md`
      : fileAt(options.path, home, names, index);
  const { form, folders, dated, name } = locationOf(file, settings);
  const { main, others } = findArchetype(options.kind, dated ? undefined : folders[0], settings);
  if (others && form === 'single') file = file.replace(markdownExtension, '/index.md');

  // A file among dated ones gets a date too, or it would be the one page in a list of articles.
  const hasDatedNeighbours = index.entries.some(
    (one) => one.date && folders.length > 0 && one.folders.join() === folders.join(),
  );
  const isDated =
    !dated && form !== 'section' && (options.date !== undefined || hasDatedNeighbours);
  const values: Values = { title, date, slug: dated?.slug ?? name, author };
  const asDraft = (source: Source): Buffer => {
    const own = fieldsOf(source);
    const isWithheld = own.get('status') === 'review' || (!dated && own.get('draft') === true);
    const changes: Changes = {
      title: own.get('title') && title !== '' ? undefined : title,
      date: isDated && (options.date || !own.get('date')) ? date : undefined,
      status: isWithheld ? undefined : 'draft',
      ...termChanges(options, own, settings),
    };
    return setFields(source, changes).bytes;
  };

  const files = new Map([[file, asDraft(withInput(fill(main, values), input, title))]]);
  for (const [path, other] of others ?? []) {
    if (Buffer.isBuffer(other)) {
      files.set(`${folderOf(file)}/${path}`, other);
      continue;
    }
    const isTranslation = /^(?:index|article)\.[\w-]+\.\w+$/i.test(path);
    const stem = dated ? 'article' : 'index';
    const own = isTranslation ? path.replace(/^\w+/, stem) : path;
    files.set(`${folderOf(file)}/${own}`, asDraft(fill(other, values)));
  }
  for (const path of files.keys()) refuseTaken(path, index);
  const proposal = propose(site);
  for (const [path, bytes] of files) proposal.create(path, bytes);
  refusePublicChange(proposal);
  await refuseTextChange(proposal);
  await apply(proposal);
  return file;
}

function numbered(name: string): string[] {
  return Array.from({ length: 99 }, (_, index) => (index === 0 ? name : `${name}-${index + 1}`));
}

/** The page with piped text as its body, below its heading. Text with frontmatter replaces it all. */
function withInput(page: Source, input: Buffer | undefined, title: string): Source {
  const given = input && toSource('standard input', input);
  if (!given?.text.trim()) return page;
  if (findFrontmatter(given.text)) {
    return setFields(toSource(given.file, Buffer.from(given.text)), { title });
  }
  const bodyStart = findFrontmatter(page.text)?.bodyStart ?? 0;
  const heading = /^\s*# .*/;
  const kept = heading.test(given.text)
    ? ''
    : (heading.exec(page.text.slice(bodyStart))?.[0] ?? '');
  const text = `${page.text.slice(0, bodyStart)}${kept}\n\n${given.text.replace(/^\n+/, '').trimEnd()}\n`;
  return toSource(page.file, Buffer.from(text));
}
