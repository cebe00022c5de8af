/** Pairs the pages of the new site with their old ones, and sorts them by the template that they need. */

import { setImmediate } from 'node:timers/promises';
import { decodePath } from '@stampwork/urls';
import type { Element, Root } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { BuiltFolder } from '../built/folder.js';
import type { SurveyedSite } from '../built/open-site.js';
import { lettersOf } from '../built/survey.js';
import { groupBy } from '../group-by.js';
import { loadMedia } from '../html/restore.js';
import { attribute, elementsIn } from '../html/tree.js';
import { takeBody, takeContents, takeIntroduction } from './bodies.js';
import { type BodyLook, deriveBodyLook } from './body/index.js';
import { foreignHosts, readStylesheets, type Words, wordsOf } from './check.js';
import { cleanPage, markCurrentItems } from './clean.js';
import type { Derivation } from './derivation.js';
import { type Scope, urlOfPage } from './known.js';
import { findFrameLinks } from './lists.js';
import { type Sample, shownText, walk } from './samples.js';
import { valueKey } from './values.js';

/** The old pages that one template has to make. */
export interface Kind {
  /** The template's name, and what the report calls its pages. */
  name: string;
  label: string;
  isSingular: boolean;
  samples: Sample[];
  /** The words of a few of the pages, by URL, to hold the new ones against. */
  words: Map<string, Words>;
}

export interface OldPages {
  kinds: Kind[];
  bodyLook: BodyLook;
  scripts: { foreign: Set<string>; hydrates: boolean };
}

/** How many pages of a kind are read. Posts and the home page hold values that go into frontmatter. */
const mostPages: Record<string, number> = { article: 500, home: 50 };
const usualPages = 40;
const checkedPages = 9;

const labels: Record<string, string> = {
  article: 'posts',
  page: 'plain pages',
  home: 'the home page',
  tag: 'tags',
  terms: 'indexes of terms',
  archive: 'archives',
  section: 'sections',
  'summary-index': 'other lists',
  404: 'the 404 page',
};

export function htmlOf(tree: Root): Element {
  return tree.children.find((node) => node.type === 'element') as Element;
}

/** A page with the real addresses of its pictures. Unlike in a body, what it shows without scripts stays. */
function readPage(built: BuiltFolder, name: string): Root {
  const tree = built.read(name);
  const kept = elementsIn(tree).filter(
    (one) => one.tagName === 'noscript' && !/<(?:img|iframe)/i.test(toText(one)),
  );
  for (const one of kept) one.tagName = 'script';
  loadMedia(tree);
  for (const one of kept) one.tagName = 'noscript';
  return tree;
}

function templateOf({ kind, taxonomy }: Scope): string {
  if (taxonomy && kind !== 'terms') return taxonomy === 'tags' ? 'tag' : taxonomy;
  if (kind === 'year' || kind === 'month') return 'archive';
  return kind === 'query' ? 'summary-index' : kind;
}

export async function readKinds(
  old: SurveyedSite,
  built: BuiltFolder,
  work: Derivation,
): Promise<OldPages> {
  const { known } = work;
  const names = new Map(
    old.surveys.flatMap(({ url, name, redirect }) => (redirect ? [] : [[url, name] as const])),
  );
  const notFound: Scope = { kind: '404', fields: { url: '/404.html' }, lists: {}, pages: [] };
  const pairs = [...known.pages, notFound].flatMap((scope) => {
    const url = decodePath(urlOfPage(scope));
    const name = names.get(url);
    return name ? { scope, url, name } : [];
  });
  const age = ({ scope }: (typeof pairs)[number]): number =>
    Date.parse(scope.fields.isoDate ?? '') || Number.MAX_SAFE_INTEGER;
  const groups = groupBy(
    pairs.sort((a, b) => age(b) - age(a)),
    ({ scope }) => templateOf(scope),
  );

  const written = [...(groups.get('article') ?? []), ...(groups.get('page') ?? [])];
  const bodyLook = await deriveBodyLook({
    pages: (function* () {
      for (const { name } of written) {
        const tree = old.read(name);
        const { element: body, margins } = old.bodyOf(tree);
        yield { tree, body, margins };
      }
    })(),
    stylesheets: written
      .slice(0, 1)
      .flatMap(({ name, url }) =>
        readStylesheets(htmlOf(old.read(name)), url, { old, folder: built.folder }),
      ),
  });
  work.bodyClass = bodyLook.className;
  const scripts = { foreign: new Set<string>(), hydrates: false };

  function readSample({ scope, url, name }: (typeof pairs)[number], words?: Kind['words']): Sample {
    const tree = readPage(built, name);
    const sample = { root: htmlOf(tree), scope };
    const letters = scope.file ? work.newBodyOf(scope.file) : '';
    words?.set(urlOfPage(scope), wordsOf(sample.root));
    const isWritten = scope.kind === 'article' || scope.kind === 'page';
    const body = isWritten ? takeBody(old.bodyOf(tree), scope, work.bodyClass) : [];
    if (isWritten) work.oldBodies.set(scope.file ?? '', lettersOf(body.map(shownText).join('')));
    else if (letters) takeIntroduction(sample, letters, work.bodyClass);
    walk(sample.root, (node) => {
      if (node.tagName !== 'script' || old.addresses.locate(attribute(node, 'src') || 'a:', url))
        return;
      for (const host of foreignHosts(node)) scripts.foreign.add(host);
    });
    const onHydration = (): void => void Object.assign(scripts, { hydrates: true });
    cleanPage(sample.root, { url, addresses: old.addresses, known, onHydration });
    countValues(sample.root, work);
    if (isWritten) takeContents(sample, body, work);
    return sample;
  }

  const kinds: Kind[] = [];
  for (const [name, all] of groups) {
    const chosen = all.slice(0, mostPages[name] ?? usualPages);
    const step = Math.ceil(chosen.length / checkedPages);
    const kind: Kind = {
      name,
      label: labels[name] ?? name,
      isSingular: name === 'home' || name === '404',
      samples: [],
      words: new Map(),
    };
    for (const [at, pair] of chosen.entries()) {
      // A signal is only handled between tasks.
      await setImmediate();
      kind.samples.push(readSample(pair, at % step === 0 ? kind.words : undefined));
    }
    kinds.push(kind);
  }
  work.frameLinks = findFrameLinks(kinds.find(({ name }) => name === 'article')?.samples ?? []);
  markCurrentItems(kinds.flatMap(({ samples }) => samples));
  // The first kinds get the plainest names for their views, and the home page's excerpts win.
  const order = ['home', ...Object.keys(labels).filter((name) => name !== '404')];
  const rank = ({ name }: Kind): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return { kinds: kinds.sort((a, b) => rank(a) - rank(b)), bodyLook, scripts };
}

function countValues(html: Element, work: Derivation): void {
  const keys = new Set<string>();
  walk(html, (node) => {
    if (/^(?:script|style|svg)$/.test(node.tagName)) return false;
    for (const child of node.children)
      if (child.type === 'text') keys.add(valueKey(node, child.value));
    for (const value of Object.values(node.properties)) keys.add(valueKey(node, String(value)));
    return true;
  });
  work.pageCount++;
  for (const key of keys) work.sightings.set(key, (work.sightings.get(key) ?? 0) + 1);
}
