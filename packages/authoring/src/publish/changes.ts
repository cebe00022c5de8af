import { basename } from 'node:path';
import { contentFolders } from '@stampwork/content';
import { isLitter, nameFrom } from '@stampwork/files';
import { scribereLintFile } from '@stampwork/lint';
import { findPluginFiles } from '@stampwork/plugins';
import type { SiteIndex } from '@stampwork/routes';
import { workflowFile } from '../init/workflow.js';
import type { Git } from './git.js';
import { linksIn, type Repository, submoduleAt } from './repository.js';

/** A file that differs from the last commit, or that git ignores. */
export interface Change {
  /** From the top of the repository. */
  path: string;
  /** `removed` also stands for a file that git was told to forget and to ignore. */
  state: 'untracked' | 'modified' | 'removed' | 'ignored';
  /** The submodule that it lies in. */
  submodule?: string;
}

/** What a host needs in order to check the site out, install Stampwork and build. */
const tooling =
  /^(?:package(?:-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|stampwork-[^/]*\.tgz|\.git(?:ignore|attributes))$/;
const toolingAtTop = [workflowFile, '.gitattributes', '.gitmodules', '.lfsconfig'];

/** The changes to the site's own files, and the names of the other changed files in its folder. */
export function findChanges(
  { git, fileOf, pathOf }: Repository,
  index: SiteIndex,
): { own: Change[]; others: string[] } {
  const places = placesOf(index);
  const isOwn = ({ path, state }: Change): boolean => {
    const file = fileOf(path);
    if (tooling.test(file) || toolingAtTop.includes(path)) return true;
    const isNew = state === 'untracked' || state === 'ignored';
    return places.some((place) =>
      `${file}/`.startsWith(`${place}/`)
        ? !(isNew && file.slice(place.length).split('/').some(isLitter))
        : // A submodule or an ignored folder may hold one of the places.
          place.startsWith(`${file}/`),
    );
  };

  const changes = changesIn(git, [pathOf('.'), ...toolingAtTop, ...places.map(pathOf)]);
  return {
    own: changes.filter(isOwn),
    others: changes
      .filter((change) => change.state !== 'ignored' && !isOwn(change))
      .map(({ path }) => fileOf(path)),
  };
}

/** The files and folders that a site is built from, less those that a package manager installs. */
function placesOf({ settings, data }: SiteIndex): string[] {
  const { root, themes } = settings;
  // A hidden file that a module reads, such as `.env`, is likely to hold a secret.
  const modules = [...(findPluginFiles(root)?.files ?? []), ...(data.dependencies ?? [])].filter(
    (path) => !basename(path).startsWith('.'),
  );
  const paths = [...themes.slice(0, -1), ...modules];
  return [
    ...contentFolders(settings),
    'site',
    scribereLintFile,
    workflowFile,
    ...paths.map((path) => nameFrom(root, path)),
  ].filter((file) => file !== '' && !file.split('/').includes('node_modules'));
}

/** The changes at or below some paths, with those inside submodules. */
function changesIn(git: Git, paths: readonly string[]): Change[] {
  const lines = git.list([
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--ignored=matching',
    // A submodule itself is a change only if it is at another commit.
    '--ignore-submodules=dirty',
    '--',
    ...paths.filter((path) => !path.startsWith('../')).map((path) => `:(literal)${path}`),
  ]);
  // A file that is out of the index and still on the disk has two lines, the untracked one last.
  const states = new Map<string, Change['state']>();
  const ignored: Change[] = [];
  for (const line of lines) {
    const path = line.slice(3).replace(/\/$/, '');
    if (line.startsWith('!!')) ignored.push({ path, state: 'ignored' });
    else if (line.startsWith('??')) states.set(path, 'untracked');
    else states.set(path, line.slice(0, 2).includes('D') ? 'removed' : 'modified');
  }

  const nested = linksIn(git, 'submodule').flatMap(({ path: submodule }) => {
    const inner = submoduleAt(git, submodule);
    return (inner ? changesIn(inner, ['.']) : []).map(
      ({ path, state }): Change => ({ path: `${submodule}/${path}`, state, submodule }),
    );
  });
  return [...[...states].map(([path, state]) => ({ path, state })), ...ignored, ...nested];
}
