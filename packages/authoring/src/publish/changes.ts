import { resolve } from 'node:path';
import { contentFolders } from '@stampwork/content';
import { isLitter, nameFrom } from '@stampwork/files';
import { scribereLintFile } from '@stampwork/lint';
import type { Settings } from '@stampwork/settings';
import { workflowFile } from '../init/starter.js';
import type { Git } from './git.js';

interface Change {
  /** From the site's root. */
  file: string;
  isUntracked: boolean;
}

/** What a host needs in order to install Stampwork and build. */
const tooling =
  /^(?:package(?:-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|stampwork-[^/]*\.tgz|\.gitignore)$/;

/** The changed files in the site's folder: its own, and the others. */
export function findChanges(git: Git, settings: Settings): { own: Change[]; others: string[] } {
  const { root, theme } = settings;
  const places = [...contentFolders(settings), 'site', scribereLintFile, workflowFile];
  if (theme) places.push(nameFrom(root, resolve(root, theme)));
  function isOwn({ file, isUntracked }: Change): boolean {
    if (tooling.test(file)) return true;
    const place = places.find((one) => `${file}/`.startsWith(`${one}/`));
    return (
      place !== undefined && !(isUntracked && file.slice(place.length).split('/').some(isLitter))
    );
  }

  const prefix = git.ask('rev-parse', '--show-prefix') ?? '';
  const lines = git
    .run(['status', '--porcelain', '-z', '--untracked-files=all', '--no-renames', '--', '.'])
    .split('\0');
  const changes = lines
    .filter(Boolean)
    .map((line) => ({ file: line.slice(3 + prefix.length), isUntracked: line.startsWith('??') }));
  return {
    own: changes.filter(isOwn),
    others: changes.filter((change) => !isOwn(change)).map(({ file }) => file),
  };
}

/** The files in the content that git would never commit. */
export function findIgnored(git: Git, settings: Settings): Set<string> {
  const folders = contentFolders(settings);
  const flags = ['-z', '--others', '--ignored', '--exclude-standard'];
  return new Set(git.run(['ls-files', ...flags, '--', ...folders]).split('\0'));
}

/**
 * Commits these files alone. What else is staged stays staged; after a failure, nothing more is.
 */
export function commit(git: Git, changes: readonly Change[], message: string): void {
  const untracked = changes.filter(({ isUntracked }) => isUntracked).map(({ file }) => file);
  if (untracked.length > 0) git.run(['add'], untracked);
  try {
    git.run(
      ['commit', '--only', '--cleanup=whitespace', `--message=${message}`],
      changes.map(({ file }) => file),
    );
  } catch (error) {
    if (untracked.length > 0) git.attempt(['reset', '--quiet'], untracked);
    throw error;
  }
}
