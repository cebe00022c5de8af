import { posix } from 'node:path';
import { type Problem, ProblemError } from '@stampwork/problems';
import { type FileContent, joinSite, type OldSite, type ReadOptions } from '../model.js';
import type { SourceFolder } from '../source-folder.js';
import { createRenderer } from './liquid/engine.js';
import { readContent } from './model/content.js';
import { placeEntries, postsFolder } from './model/content-paths.js';
import { readFeeds } from './model/feeds.js';
import { dataFiles, readFiles, readRedirects } from './model/files.js';
import { readArchives, readLists } from './model/lists.js';
import { readMenus } from './model/menu.js';
import { describeOmissions } from './model/omissions.js';
import { assignRoles, withRole } from './model/roles.js';
import { readSettings, usesMath } from './model/settings.js';
import { readConfig } from './site/config.js';
import { type JekyllSite, readSite } from './site/site.js';

/** Reads a site as Jekyll would, renders its Liquid once, and tells what the result published. */
export function readJekyll(source: SourceFolder, { baseUrl, now }: ReadOptions): OldSite {
  const problems: Problem[] = [];
  const config = readConfig(source, baseUrl, problems);
  const inner = config.folders.source;
  if (!source.isFolder(inner)) {
    const message = `\`source\` names \`${inner}\`, which is no folder here. Correct or remove it.`;
    throw new ProblemError(message, { rule: 'import-source', file: config.file });
  }
  const site = readSite(openInnerFolder(source, inner), config, now, problems);
  return withOuterPaths(modelSite(site), source, inner);
}

function modelSite(site: JekyllSite): OldSite {
  const render = createRenderer(site);
  const roles = assignRoles(site, render);
  const entries = placeEntries(withRole(roles, 'entry'));
  const math = usesMath(site);
  const { feeds, feedIdOf } = readFeeds(roles, site);
  return joinSite([
    readSettings(site, math),
    readContent(entries, { math, feedIdOf }, site),
    readLists(entries, site),
    readArchives(site),
    readFiles(roles, site),
    {
      postSections: [postsFolder],
      feeds,
      redirects: readRedirects(roles, site),
      menus: readMenus(site, render),
      supportFiles: dataFiles(site),
    },
    // The steps above have added to these.
    { problems: [...site.problems, ...describeOmissions(site)] },
  ]);
}

/** A view of the folder that the `source` setting names, as Octopress sites have. */
function openInnerFolder(source: SourceFolder, inner: string): SourceFolder {
  if (!inner) return source;
  const outer = (path = ''): string => posix.join(inner, path);
  return {
    ...source,
    isFile: (path) => source.isFile(outer(path)),
    isFolder: (path) => source.isFolder(outer(path)),
    names: (path) => source.names(outer(path)),
    files: (path) => source.files(outer(path)).map((file) => posix.relative(inner, file)),
    text: (path) => source.text(outer(path)),
    bytes: (path) => source.bytes(outer(path)),
    locate: (path) => source.locate(outer(path)),
  };
}

/** A model that was made from that view, with its paths from the top of the source. */
function withOuterPaths(site: OldSite, source: SourceFolder, inner: string): OldSite {
  if (!inner) return site;
  const outer = (path: string): string => {
    const moved = posix.join(inner, path);
    return source.isFile(moved) || source.isFolder(moved) ? moved : path;
  };
  const moved = <File extends FileContent>(file: File): File =>
    file.kind === 'copy' ? { ...file, from: outer(file.from) } : file;
  return {
    ...site,
    files: site.files.map(moved),
    supportFiles: site.supportFiles.map(moved),
    problems: site.problems.map((one) => ({ ...one, file: one.file && outer(one.file) })),
  };
}
