import { decodePath, outputPathOf } from '@stampwork/urls';
import type { Address, Description } from './types.js';

type Aliased = Address & Pick<Description, 'names' | 'live'>;

/**
 * Makes a function that gives an entry's aliases, less those made from a name (`Other Name`) whose
 * URL is taken. In Obsidian a note may share a name with another, so that is no error here.
 */
export function createAliasFilter(entries: readonly Aliased[]): (entry: Aliased) => string[] {
  let taken: Set<string> | undefined;
  const keyOf = (url: string): string => outputPathOf(url).toLowerCase();

  return (entry) => {
    if (entry.names.length === 0 || !entry.live) return entry.aliases;
    const keys =
      taken ??
      new Set(
        entries
          .flatMap((one) =>
            one.live ? [one.url, ...one.aliases.filter((alias) => !isName(alias, one))] : [],
          )
          .map(keyOf),
      );
    taken = keys;
    return entry.aliases.filter((alias) => {
      if (!isName(alias, entry)) return true;
      const isFree = !keys.has(keyOf(alias));
      keys.add(keyOf(alias));
      return isFree;
    });
  };
}

/** Whether an alias comes from a name that, unlike `old-post`, does not look like a slug. */
function isName(alias: string, { names }: Aliased): boolean {
  const path = decodePath(alias).replace(/\/$|\.html$/, '');
  return names.some((name) => /[^a-z\d/._-]/.test(name) && path.endsWith(`/${name.normalize()}`));
}
