/** Sources that no reader can read. Each is refused by its name, and with another way to import the site. */

import { posix } from 'node:path';
import { count, ProblemError } from '@stampwork/problems';
import { byFrequency } from './group-by.js';
import type { Export, OldSite } from './model.js';
import { readPart } from './read-part.js';
import type { SourceFolder } from './source-folder.js';

interface Generator {
  name: string;
  /** The folder that it builds into. */
  output: string;
  /** The name of its settings file, and that of its package in `package.json`. */
  file?: RegExp;
  dependency?: string;
}

const generators: Generator[] = [
  { name: 'Hexo', output: 'public', file: /^scaffolds$/, dependency: 'hexo' },
  {
    name: 'Eleventy',
    output: '_site',
    file: /^(?:\.eleventy|eleventy\.config)\./,
    dependency: '@11ty/eleventy',
  },
  { name: 'Astro', output: 'dist', file: /^astro\.config\./, dependency: 'astro' },
  { name: 'Gatsby', output: 'public', file: /^gatsby-config\./, dependency: 'gatsby' },
  { name: 'Docusaurus', output: 'build', file: /^docusaurus\.config\./ },
  { name: 'VitePress', output: '.vitepress/dist', file: /^\.vitepress$/, dependency: 'vitepress' },
  { name: 'Next.js', output: 'out', file: /^next\.config\./, dependency: 'next' },
  { name: 'Nuxt', output: '.output/public', file: /^nuxt\.config\./ },
  { name: 'Lume', output: '_site', file: /^_config\.[jt]s$/ },
  { name: 'Pelican', output: 'output', file: /^pelicanconf\.py$/ },
  { name: 'MkDocs', output: 'site', file: /^mkdocs\.ya?ml$/ },
  { name: 'Quarto', output: '_site', file: /^_quarto\.ya?ml$/ },
  { name: 'Hakyll', output: '_site', file: /^site\.hs$/ },
];

/** The generator of a folder, if it is one whose source we know and cannot read. */
export function otherGeneratorOf(folder: SourceFolder): Generator | undefined {
  const names = folder.names();
  const textOf = (file: string): string => (folder.isFile(file) ? folder.text(file) : '');
  const [config, manifest] = [textOf('_config.yml'), textOf('package.json')];
  // Hexo's settings have the name of Jekyll's. So do Octopress's, which say `source`.
  const isHexo =
    /^source_dir:/m.test(config) ||
    (folder.isFolder('source/_posts') && !/^source:/m.test(config) && !names.includes('_posts'));
  if (isHexo) return generators[0];
  // A site that has moved to Hugo, Zola or Jekyll may have files left from its earlier generator.
  if (names.some((name) => /^(?:hugo|zola|_?config)\.(?:toml|ya?ml)$/.test(name))) return undefined;
  return generators.find(
    ({ file, dependency }) =>
      names.some((name) => file?.test(name)) ||
      (dependency && manifest.includes(`"${dependency}":`)),
  );
}

export function refuseOtherGenerators(folder: SourceFolder, path: string): void {
  const { name, output } = otherGeneratorOf(folder) ?? {};
  if (!output) return;
  const built = posix.join(path, output);
  throw new ProblemError(
    `\`${path}\` is the source of a site made with ${name}, which Stampwork reads together with its built pages. Build the site, and then run \`stampwork import ${path} --built ${built}\`.`,
    { rule: 'import-source' },
  );
}

/** The exports that we cannot read, by the name of one of their files and by how that file starts. */
const services: { name: string; file: RegExp; start?: RegExp }[] = [
  { name: 'Ghost', file: /\.json$/i, start: /"meta"\s*:\s*\{[^{}]*"exported_on"/ },
  {
    name: 'Blogger',
    file: /\.(?:atom|xml)$/i,
    start: /<id>tag:blogger\.com,1999:blog-[^<]*\.archive<|schemas\.google\.com\/blogger\/2018/,
  },
  { name: 'Blogger', file: /(?:^|\/)Blogger\/Blogs\/[^/]+\/feed\.atom$/ },
  {
    name: 'Medium',
    file: /^(?:[^/]+\/)?posts\/(?:\d{4}-\d\d-\d\d|draft)_.*-[\da-f]{10,12}\.html$/,
  },
];

export function refuseOtherExports({ folder, names }: Export, path: string): void {
  // An export has these files at its top. Deeper down, they may be files that a site published.
  const startOf = (file: string): string =>
    !file.includes('/') && folder.isFile(file)
      ? readPart(folder.locate(file), 0, 4096).toString()
      : '';
  const service = services.find(({ file, start }) =>
    names.some((name) => file.test(name) && (start?.test(startOf(name)) ?? true)),
  );
  if (!service || names.some((name) => name === 'index.html')) return;
  throw new ProblemError(
    `\`${path}\` is an export from ${service.name}, which Stampwork cannot read. Save the published site with \`wget --mirror --page-requisites --adjust-extension ADDRESS\`, and import that folder. For drafts too, import the export into WordPress, and then WordPress's export into Stampwork.`,
    { rule: 'import-source' },
  );
}

/** Folders whose Markdown belongs to themes and libraries. */
const borrowed = /(?:^|\/)(?:\.[^/]+|themes|_?vendor|archetypes|exampleSite|_site|public)\//;

/**
 * Refuses a source if its reader found less than half of its pages, since that is most likely the
 * wrong reader. If the user chose the reader, this is only a warning.
 */
export function checkMarkdownRead(site: OldSite, folder: SourceFolder, isChosen: boolean): OldSite {
  const read = new Set([
    ...site.pages.flatMap(({ document }) => document?.file ?? []),
    ...[...site.files, ...site.supportFiles].flatMap((file) =>
      file.kind === 'copy' ? file.from : [],
    ),
  ]);
  // Jekyll names its files from the folder in its `source` setting.
  const isRead = (file: string): boolean =>
    read.has(file) || (file.includes('/') && isRead(file.slice(file.indexOf('/') + 1)));
  const hasFrontmatter = (file: string): boolean =>
    /^\uFEFF?(?:---|\+\+\+)/.test(readPart(folder.locate(file), 0, 8).toString());
  const all = folder
    .files()
    .filter((file) => /\.(?:mdx?|markdown)$/i.test(file) && !borrowed.test(file));
  const unread = all.filter((file) => !isRead(file) && hasFrontmatter(file));
  const found = site.pages.length;
  if (unread.length <= found || (found > 0 && unread.length < 10)) return site;

  const [file] = byFrequency(unread.map((one) => posix.dirname(one)));
  const fault = `Only ${count(found, 'page')} can be imported. That leaves ${count(unread.length, 'Markdown file')} behind, most of them in this folder.`;
  if (isChosen) {
    const warning = { severity: 'warning', rule: 'import-skipped', file, message: fault } as const;
    return { ...site, problems: [...site.problems, warning] };
  }
  throw new ProblemError(
    `${fault} If another generator made the site, add \`--built\` with the folder of its built pages. If those files were not published, name the generator with \`--from\`.`,
    { rule: 'import-source', file },
  );
}
