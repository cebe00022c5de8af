import type { Entry } from '@stampwork/content';
import type { StoredBody } from '@stampwork/markdown';
import { toProblem } from '@stampwork/problems';
import { createTranslations, type Queries } from '@stampwork/queries';
import { createLinker, type Route } from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import { createBodies } from './bodies.js';
import { createChecker } from './check.js';
import { printFeed } from './feeds.js';
import { createPictures, type Pictures } from './pictures.js';
import { createPress, type Press, type PressContext } from './press.js';
import { relocate } from './relocate.js';
import { type Html, readTemplateFiles } from './template-files.js';
import type { HtmlRoute, Materials, Read } from './types.js';
import { createVersions, type Versions } from './versions.js';
import { createWording } from './wording.js';

/** The output of a site, made on demand. */
export interface Pages {
  /** Compiles each template in use, which reports its faults. */
  compile(): void;
  /** Binds every link, which adds the files that they name to the plan, and reads the images. */
  link(): Promise<void>;
  /** The text of a route. Adds what it read to `reads`. */
  print(route: Exclude<Route, { type: 'copy' | 'bytes' }>, reads?: Set<Read>): string;
  versionOf: Versions;
  /** Stands in for `print` where the last output is kept: it still needs its images. */
  keep(reads: readonly Read[]): void;
  /** The path of the template that stamps a route. */
  templateOf(route: HtmlRoute): string;
  /** Reports broken links: of one entry, or else of the whole site. */
  check(entry?: Entry): void;
  variants: Pictures['variants'];
  queriesOf(language: Language): Queries;
}

export function isHtmlRoute(route: Route): route is HtmlRoute {
  return route.type === 'page' || route.type === 'template' || route.type === 'alias';
}

export function createPages(materials: Materials): Pages {
  const { archive, bodies, glossary, problems } = materials;
  const files = readTemplateFiles(archive.settings, problems);
  const linker = createLinker(materials);
  const pictures = createPictures(materials);
  const printed = createBodies(materials, linker, pictures);
  const translationsOf = createTranslations(archive.languageSites);
  const found: PressContext['found'] = { links: [], wantsResizing: false };
  const samples = new Map<Html, HtmlRoute>();
  let versions: Versions | undefined;
  const owners = (): (Entry | StoredBody)[] => [...bodies.keys(), ...glossary.values()];

  const presses = new Map(
    archive.languageSites.map((languageSite) => {
      const wording = createWording(languageSite.language);
      const shared = {
        archive,
        bodies,
        problems,
        files,
        linker,
        pictures,
        printed,
        translationsOf,
        found,
      };
      return [languageSite.language, createPress({ ...shared, languageSite, wording })];
    }),
  );
  const pressOf = (language: Language): Press => presses.get(language) as Press;

  function stamp(route: HtmlRoute, reads = new Set<Read>()): string {
    const template = files.templateFor(route);
    try {
      return pressOf(route.language).compile(template)(route, reads);
    } catch (error) {
      problems.push(toProblem(error, template.path));
      return '';
    }
  }
  const checker = createChecker(materials, linker, stamp);

  return {
    variants: pictures.variants,
    queriesOf: (language) => pressOf(language).queries,
    templateOf: (route) => files.templateFor(route).path,
    compile() {
      for (const route of archive.plan.routes.filter(isHtmlRoute)) {
        const template = files.templateFor(route);
        pressOf(route.language).compile(template);
        if (!samples.has(template)) samples.set(template, route);
      }
    },
    async link() {
      for (const owner of owners()) {
        const { links, thumbnail } = linker.linksOf(owner);
        for (const { link, url, place } of thumbnail ? [...links, thumbnail] : links) {
          if (url && link.kind === 'image') pictures.notice(url, place);
        }
      }
      for (const { url, isImage, place } of found.links) if (isImage) pictures.notice(url, place);
      archive.plan.checkFolders();
      if (found.wantsResizing && materials.resize) await pictures.tryResizing();
    },
    versionOf(route, reads) {
      versions ??= createVersions(materials, files, linker, pictures);
      return versions(route, reads);
    },
    keep(reads) {
      for (const read of reads) {
        if (read.startsWith('srcset:')) pictures.srcsetOf(read.slice('srcset:'.length));
      }
    },
    print(route, reads) {
      if (route.type === 'text') return route.print();
      if (route.type !== 'feed') return relocate(stamp(route, reads), route, archive);
      const { languageSite, queries } = pressOf(route.language);
      const items = queries.feedItems(route.term);
      for (const { file } of items) reads?.add(`body:${file}`);
      return printFeed(route, items, { archive, languageSite, printed });
    },
    check(entry) {
      for (const owner of entry ? [entry] : owners()) checker.checkBody(owner);
      if (!entry) checker.checkTemplates(found.links, samples.values());
    },
  };
}
