/** Derives a theme from the built pages of a site that has just been imported. */

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Progress } from '@stampwork/core';
import { defaultTheme } from '@stampwork/files';
import { count, type Problem } from '@stampwork/problems';
import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { type BuiltFolder, parsePage } from '../built/folder.js';
import { surveySite } from '../built/open-site.js';
import type { Table } from '../markdown/site/values.js';
import { staticPathOf } from '../planner/paths.js';
import { type Trial, tryBuild } from '../trial.js';
import { agreement, followAddresses, type Targets, wordsOf } from './check.js';
import { readLetters, writeContent } from './content.js';
import type { Derivation } from './derivation.js';
import { createDateParts } from './formats.js';
import { openKnownSite } from './known.js';
import { deriveTemplate } from './merge.js';
import { htmlOf, type Kind, readKinds } from './old-pages.js';
import { extractPartials, printNodes } from './print.js';
import { contains, element, median, walk } from './samples.js';

export interface LookOptions {
  /** The new site, with all its content written. */
  root: string;
  built: BuiltFolder;
  baseUrl?: string;
  now: Date;
  onProgress?: (progress: Progress) => void;
}

export interface Look {
  /** A build of the site with its theme, unless none could be derived. */
  trial?: Trial;
  problems: Problem[];
}

interface Template extends Kind {
  html: Element | undefined;
  notes: Derivation['notes'];
  /** How far its pages agree with the old ones in their words, from 0 to 1. */
  score?: number;
}

/** A template is kept if its pages show this share of the old ones' words. */
const leastScore = 0.6;
/** The page size of a list that had all its items on one page. */
const unpaged = 1000;

export async function deriveLook(options: LookOptions): Promise<Look> {
  const { root, built, now, onProgress } = options;
  onProgress?.({ stage: 'deriving the theme' });
  const known = await openKnownSite(root, now);
  if (!known) return { problems: [] };
  const old = await surveySite(built, options);
  const work = startDerivation(root, known);
  const { kinds, bodyLook, scripts } = await readKinds(old, built, work);
  const templates = kinds.map((kind): Template => {
    const notes = { leftOut: new Set<string>(), staticLists: new Set<string>(), mostItems: 0 };
    const html = deriveTemplate(kind.samples, kind.isSingular, { ...work, notes });
    const isUsable = html && (kind.isSingular || contains(html, isMain));
    return { ...kind, notes, html: isUsable ? completePage(html, bodyLook.stylesheet) : undefined };
  });
  const model = ['page', 'article']
    .map((name) => templates.find((one) => one.name === name && one.html))
    .find(Boolean);
  if (!model?.html) return { problems: [noTheme('No design is common to the old posts or pages')] };
  const frame = frameOf(model.html);

  const settingsFile = join(root, 'site/site.json');
  const settings = fs.readFileSync(settingsFile, 'utf8');
  const added = {
    theme: 'theme',
    ...findPageSizes(templates, JSON.parse(settings)),
    ...work.settings,
  };
  fs.writeFileSync(
    settingsFile,
    `${JSON.stringify({ ...JSON.parse(settings), ...added, ...JSON.parse(settings) }, undefined, 2)}\n`,
  );

  // Each round gives up at least one template, so this ends.
  for (;;) {
    onProgress?.({ stage: 'checking the theme' });
    const targets: Targets = { needed: new Set(), dead: new Set(), foreign: new Set() };
    const follow = (nodes: ElementContent[]): ElementContent[] =>
      followAddresses(structuredClone(nodes), targets, {
        known: {
          ...known,
          resolve: (url) => (url === bodyLook.stylesheet ? url : known.resolve(url)),
        },
        old,
        folder: built.folder,
      });
    const theme = new Map([
      ...printTheme(templates, frame, follow, work),
      ...Object.entries(bodyLook.files),
    ]);
    const copies = [...targets.needed]
      .map((name) => [staticPathOf(`/${name}`), name] as const)
      .filter(([path]) => !fs.existsSync(join(root, path)));
    for (const [path, text] of theme) write(root, `theme/${path}`, text);
    for (const [path, name] of copies) write(root, path, built.folder.bytes(name));
    const content = writeContent(root, [...theme.values()].join('\n'), work);

    const result = await tryBuild({ root, now });
    const faults = result.errors.filter(({ file }) => file?.startsWith('theme/'));
    const kept = templates.filter(({ html }) => html);
    for (const template of kept) template.score = await scoreOf(template, result.read);
    const failed = kept.filter(({ name, score = 0 }) =>
      faults.length > 0
        ? faults.some(({ file }) => file === `theme/templates/${name}.html`)
        : score < leastScore,
    );
    if (faults.length === 0 && failed.length === 0) {
      return {
        trial: result,
        problems: [...describeLook(templates, targets, scripts, content), ...bodyLook.problems],
      };
    }

    content.undo();
    for (const path of ['theme', ...copies.map(([one]) => one)])
      fs.rmSync(join(root, path), { recursive: true });
    for (const template of failed) template.html = undefined;
    if (failed.length === 0) {
      fs.writeFileSync(settingsFile, settings);
      return {
        problems: [noTheme(`The theme that was derived does not build (${faults[0]?.message})`)],
      };
    }
  }
}

function startDerivation(root: string, known: Derivation['known']): Derivation {
  const letters = new Map<string, string>();
  return {
    known,
    bodyClass: '',
    oldBodies: new Map(),
    newBodyOf(file) {
      if (!letters.has(file)) letters.set(file, readLetters(root, file));
      return letters.get(file) ?? '';
    },
    sightings: new Map(),
    pageCount: 0,
    frameLinks: new Set(),
    datePartsOf: createDateParts(known.language),
    views: new Map(),
    queries: {},
    settings: {},
    frontmatter: new Map(),
    leads: new Map(),
    headingDepths: [],
    notes: { leftOut: new Set(), staticLists: new Set(), mostItems: 0 },
  };
}

const isMain = (node: Element): boolean => 'isMain' in node;
const isItems = (node: Element): boolean =>
  /^(?:page-items|items-in-order)/.test(String(node.properties.dataQuery));
const isPaged = (html: Element): boolean =>
  contains(html, ({ properties }) => /^(?:pagination|next)$/.test(String(properties.dataQuery)));

/** The settings by which lists hold as many items as the old ones, where those held more than the site's. */
function findPageSizes(templates: readonly Template[], { pageSize }: Table): Table {
  const lists = templates.filter(({ html }) => html && contains(html, isItems));
  if (!pageSize && !lists.some(({ html }) => html && isPaged(html))) return { pageSize: unpaged };
  const sizes = lists.flatMap(({ name, html, samples, notes: { mostItems } }) => {
    const scopes = samples.map(({ scope }) => scope);
    const key = name === 'archive' ? name : name !== 'terms' && scopes[0]?.taxonomy;
    const isLonger = scopes.every(({ lists: own }) => (own['page-items']?.length ?? 0) < mostItems);
    const keepsPages = scopes.every(
      ({ fields }) => (Number(fields.currentPage) - 1) * mostItems < Number(fields.count),
    );
    return key && isLonger && keepsPages
      ? [[key, html && isPaged(html) ? mostItems : unpaged]]
      : [];
  });
  return sizes.length > 0 ? { pageSizes: Object.fromEntries(sizes) } : {};
}

/** Adds each page's own metadata, the stylesheet for bodies, and a pager if the old lists were too short for one. */
function completePage(html: Element, stylesheet: string): Element {
  const needsPager = !isPaged(html);
  walk(html, (node, path) => {
    if (node.tagName === 'head') {
      node.children.unshift(element('meta', { charSet: 'utf-8' }), {
        type: 'comment',
        value: ' meta:head ',
      });
      if (stylesheet)
        node.children.push(element('link', { rel: ['stylesheet'], href: stylesheet }));
    }
    if (!needsPager || !isItems(node)) return;
    const at = path.findLastIndex(
      (one) => one !== node && !/^(?:[uod]l|table|tbody)$/.test(one.tagName),
    );
    const { children } = path[at] as Element;
    children.splice(
      children.indexOf(path[at + 1] as Element) + 1,
      0,
      element('template', { dataPartial: 'pagination' }),
    );
  });
  return html;
}

/** A page without its own content. As the partial `layout`, it goes around the default theme's templates. */
function frameOf(page: Element): Element {
  const html = structuredClone(page);
  const isTitle = (one: Element): boolean => one.properties.dataField === 'title';
  walk(html, (node, path) => {
    if (node.tagName === 'head') node.children.push(element('template', { dataOutlet: 'head' }));
    if (!isMain(node)) return;
    const near = path.slice(-4, -1).filter(({ tagName }) => !/^(?:html|body)$/.test(tagName));
    const parent = path.at(-2) as Element;
    const holder = near.findLast(
      (one) =>
        contains(one, isTitle) &&
        !contains(
          one,
          (inner) => /^(?:nav|aside)$/.test(inner.tagName) && !inner.properties.dataOmitEmpty,
        ),
    );
    if (holder)
      holder.children = [
        holder === parent ? element('slot') : { ...parent, children: [element('slot')] },
      ];
    else parent.children[parent.children.indexOf(node)] = element('slot');
  });
  return html;
}

/** The theme's files, by their paths in it. */
function printTheme(
  templates: readonly Template[],
  frame: Element,
  follow: (nodes: ElementContent[]) => ElementContent[],
  work: Derivation,
): Map<string, string> {
  const pages = [
    ...templates.flatMap(({ name, html }) =>
      html ? [[`templates/${name}.html`, html] as const] : [],
    ),
    ['partials/layout.html', frame] as const,
  ].map(([path, html]) => [path, follow([html])[0] as Element] as const);
  const partials = extractPartials(pages.map(([, html]) => html));
  const files = new Map<string, string>([
    ...pages.map(([path, html]) => [path, printNodes([html])] as const),
    ...[...partials].map(([name, text]) => [`partials/${name}.html`, text] as const),
  ]);
  // The theme's `summary-index.html` would otherwise stand in for these.
  for (const name of files.has('templates/summary-index.html') ? ['home', 'terms'] : []) {
    const path = `templates/${name}.html`;
    if (!files.has(path)) files.set(path, fs.readFileSync(join(defaultTheme(), path), 'utf8'));
  }
  // A map's iterator also gives what is added meanwhile, here the views that views name.
  for (const text of files.values()) {
    for (const [, name = ''] of text.matchAll(/ data-view(?:-even)?="([^"]+)"/g)) {
      const view = work.views.get(name);
      if (view && !files.has(`views/${name}.html`))
        files.set(`views/${name}.html`, printNodes(follow(view)));
    }
  }
  const depths = work.headingDepths.toSorted();
  const contents = { source: 'headings', depth: { from: depths[0], to: depths.at(-1) } };
  const all = [...files.values()].join('\n');
  const queries = Object.entries({ ...work.queries, contents }).filter(
    ([name]) => all.includes(`data-query="${name}"`) || all.includes(`site.counts.${name}`),
  );
  if (queries.length > 0)
    files.set('queries.json', `${JSON.stringify(Object.fromEntries(queries), undefined, 2)}\n`);
  return files;
}

async function scoreOf(
  { words }: Template,
  read: (url: string) => Promise<string | undefined>,
): Promise<number> {
  const scores: number[] = [];
  for (const [url, old] of words) {
    const page = (await read(url)) ?? (await read(decodePath(url))) ?? '';
    scores.push(agreement(old, wordsOf(htmlOf(parsePage(page)))));
  }
  return median(scores);
}

function write(root: string, path: string, content: string | Uint8Array): void {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
  fs.writeFileSync(join(root, path), content);
}

function noTheme(reason: string): Problem {
  return {
    severity: 'warning',
    rule: 'import-look',
    message: `${reason}, so the site has the default theme.`,
  };
}

function describeLook(
  templates: readonly Template[],
  targets: Targets,
  scripts: { foreign: Set<string>; hydrates: boolean },
  content: { keys: string[]; leads: number },
): Problem[] {
  const problems: Problem[] = [];
  const add = (severity: Problem['severity'], rule: string, message: string, file?: string): void =>
    void problems.push({ severity, rule, file, message });
  const quote = (values: Iterable<string>, most = Infinity): string => {
    const all = [...values]
      .filter(Boolean)
      .map((one) => `\`${one.length > 50 ? `${one.slice(0, 50)}…` : one}\``);
    return (
      all.slice(0, most).join(', ') + (all.length > most ? ` and ${all.length - most} more` : '')
    );
  };

  const matched = templates.flatMap(({ html, label, score = 0 }) =>
    html ? `${label} (${Math.round(score * 100)}%)` : [],
  );
  add(
    'info',
    'import-look',
    `The old look is in \`theme/\`. These kinds of page matched, with the share of the old words that they show: ${matched.join(', ') || 'none'}. Any other has the old frame around the default theme's content.`,
  );
  for (const { html, name, label, notes } of templates) {
    const file = `theme/templates/${name}.html`;
    if (!html) {
      add(
        'warning',
        'import-look',
        `No template matched ${label}, so they have the old frame around the default theme's content. To change that, write \`${file}\`.`,
      );
      continue;
    }
    if (quote(notes.staticLists))
      add(
        'warning',
        'import-look',
        `No query gives the list of posts that starts with ${quote(notes.staticLists, 3)}, so new posts will not join it. Edit it by hand, or put a query in its place.`,
        file,
      );
    if (quote(notes.leftOut))
      add(
        'warning',
        'import-look',
        `Left out, since it differs among the old pages and no field explains it: ${quote(notes.leftOut, 5)}. Add what you miss.`,
        file,
      );
  }
  if (content.keys.length > 0)
    add(
      'info',
      'import-look',
      `What else the old pages showed of each post is in its frontmatter: ${quote(content.keys)}. A new post can do without these keys.`,
    );
  if (content.leads > 0)
    add(
      'info',
      'import-look',
      `\`<!--more-->\` now marks where the old lists cut short ${count(content.leads, 'post')}.`,
    );
  if (targets.dead.size > 0)
    add(
      'warning',
      'import-look',
      `The old design names addresses that nothing answers, which were taken out: ${quote(targets.dead, 5)}.`,
    );
  if (scripts.hydrates)
    add(
      'warning',
      'import-script',
      "The site's own scripts were left out, since they would replace each page with stored data. Menus and switches that needed them do nothing now.",
    );
  if (targets.foreign.size > 0)
    add(
      'warning',
      'import-script',
      `The theme keeps scripts from ${quote(targets.foreign)}. Remove those that you no longer want.`,
    );
  const lost = [...scripts.foreign].filter((host) => !targets.foreign.has(host));
  if (lost.length > 0)
    add(
      'warning',
      'import-script',
      `Scripts from ${quote(lost)} are not in the theme, since few pages had them, or each had its own. Add those that you need.`,
    );
  return problems;
}
