import { join } from 'node:path';
import { type Attachment, type Entry, folderOf, ownsFolder } from '@stampwork/content';
import type { Problem } from '@stampwork/problems';
import { decodePath, toSegment } from '@stampwork/urls';
import type { Plan } from './plan.js';
import { urlOfFile } from './plan-routes.js';

/**
 * The files in the content that are not pages. A published bundle takes all of its files along.
 * Any other file is published only once a published page names it, so a draft's never are.
 */
export class Attachments {
  readonly all: readonly Attachment[];
  readonly #byPath = new Map<string, Attachment>();
  readonly #owners = new Map<string, Entry[]>();
  readonly #root: string;
  readonly #plan: Plan;
  readonly #problems: Problem[];

  constructor(
    root: string,
    all: readonly Attachment[],
    entries: readonly Entry[],
    plan: Plan,
    problems: Problem[],
  ) {
    this.#root = root;
    this.all = all;
    this.#plan = plan;
    this.#problems = problems;
    for (const attachment of all) this.#byPath.set(attachment.file.normalize(), attachment);
    for (const entry of entries) {
      if (!ownsFolder(entry)) continue;
      const bundle = folderOf(entry.file);
      this.#owners.set(bundle, [...(this.#owners.get(bundle) ?? []), entry]);
    }
    for (const attachment of all) {
      const owners = this.#owners.get(attachment.bundle ?? '') ?? [];
      if (attachment.isDoubtful || !owners.every(({ live }) => live)) continue;
      for (const owner of owners) this.publish(attachment, owner);
    }
  }

  /** By its path from the site's root. */
  find(file: string): Attachment | undefined {
    return this.#byPath.get(file.normalize());
  }

  /** Puts a file in the plan and gives its URL, unless it belongs to an unpublished page. */
  publish({ file, bundle, name }: Attachment, from: Entry | undefined): string | undefined {
    let path: string;
    if (!bundle) {
      path = `/${name.replace(/.*\//, toSegment)}`;
    } else {
      const owners = this.#owners.get(bundle)?.filter(({ live }) => live) ?? [];
      const owner = owners.find(({ language }) => language === from?.language) ?? owners[0];
      if (!owner) return undefined;
      path = decodePath(owner.folderUrl) + name;
    }
    const url = urlOfFile(path, { file }, this.#problems);
    if (url === undefined) return undefined;
    const known = this.#plan.find(url);
    if (known?.type !== 'copy' || known.source.file !== file) {
      this.#plan.add({ type: 'copy', url, source: { file, path: join(this.#root, file) } });
    }
    return url;
  }
}
