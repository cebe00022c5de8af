/** Holds a derived theme against the old pages, and against the files that the new site has. */

import { posix } from 'node:path';
import { decodePath } from '@stampwork/urls';
import type { Element, ElementContent } from 'hast';
import { toString as toText } from 'hast-util-to-string';
import type { SurveyedSite } from '../built/open-site.js';
import { attribute } from '../html/tree.js';
import type { SourceFolder } from '../source-folder.js';
import { cssUrl } from './clean.js';
import type { KnownSite } from './known.js';
import { shownText, walk } from './samples.js';

/** How often a page shows each word. */
export type Words = Map<string, number>;

export function wordsOf(root: Element): Words {
  const words: Words = new Map();
  walk(root, (node) => {
    if (/^(?:head|script|style|svg|noscript|pre|math)$/.test(node.tagName)) return false;
    const own = node.children
      .map((child) => (child.type === 'text' ? shownText(child) : ' '))
      .join('');
    for (const word of own
      .toLowerCase()
      .match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\p{L}+/gu) ?? []) {
      words.set(word, (words.get(word) ?? 0) + 1);
    }
    return true;
  });
  return words;
}

/** The share of an old page's words that the new one has, from 0 to 1. */
export function agreement(a: Words, b: Words): number {
  const sum = (counts: Iterable<number>): number =>
    [...counts].reduce((total, one) => total + one, 0);
  const shared = sum([...a].map(([word, count]) => Math.min(count, b.get(word) ?? 0)));
  return shared / sum(a.values()) || 0;
}

/** What the addresses in a theme lead to. */
export interface Targets {
  /** Built files that the new site lacks so far, by their path in the built folder. */
  needed: Set<string>;
  /** Addresses on the site that nothing answers. They have been taken out. */
  dead: Set<string>;
  /** Scripts of other hosts. */
  foreign: Set<string>;
}

interface Sites {
  known: KnownSite;
  old: SurveyedSite;
  folder: SourceFolder;
}

/** Follows the addresses in a template or a view, and takes out those that lead nowhere. */
export function followAddresses(
  nodes: ElementContent[],
  targets: Targets,
  sites: Sites,
): ElementContent[] {
  const { known, folder } = sites;

  function answers(address: string): boolean {
    if (!/^\/(?!\/)/.test(address)) return true;
    const url = address.replace(/[?#].*/, '');
    const name = decodePath(url).slice(1);
    if (known.resolve(url) || targets.needed.has(name)) return true;
    if (/(?:^|\/|\.html?)$/.test(name) || !folder.isFile(name)) return false;
    targets.needed.add(name);
    if (name.endsWith('.css'))
      for (const inner of addressesInCss(folder.text(name), url, sites)) answers(inner);
    return true;
  }

  return nodes.filter((node) => {
    if (node.type !== 'element') return true;
    const { tagName, properties } = node;
    const css = tagName === 'style' ? toText(node) : attribute(node, 'style');
    for (const inner of addressesInCss(css, '/', sites)) answers(inner);
    if (
      properties.srcSet &&
      !attribute(node, 'srcSet')
        .split(/,\s+/)
        .every((one) => answers(one.split(' ')[0] ?? ''))
    )
      delete properties.srcSet;
    if (tagName === 'script') for (const host of foreignHosts(node)) targets.foreign.add(host);
    for (const key of ['href', 'src', 'poster', 'action']) {
      if (answers(attribute(node, key))) continue;
      targets.dead.add(attribute(node, key));
      if (!/^(?:a|form|video)$/.test(tagName)) return false;
      delete properties[key];
    }
    node.children = followAddresses(node.children, targets, sites);
    return true;
  });
}

/** The hosts from which a script loads code. */
export function foreignHosts(script: Element): string[] {
  const code = toText(script);
  const addresses = [
    attribute(script, 'src'),
    ...(/\.src\s*=|createElement|getScript|import\b/.test(code)
      ? (code.match(/(?:\/\/|['"]\.)[\w.-]+\.[a-z]{2,}\/[^\s'"]*\.js/g) ?? [])
      : []),
  ];
  return addresses.flatMap((one) => /^(?:(?:https?:)?\/\/|['"]\.)([^/]+)/.exec(one)?.[1] ?? []);
}

/** The site's own files that some CSS names, from the site's root. */
function addressesInCss(css: string, from: string, { old }: Pick<Sites, 'old'>): string[] {
  const named = [...css.matchAll(cssUrl), ...css.matchAll(/@import\s*(["'])(.+?)\1/g)];
  return named.flatMap(
    ([, , address = '']) => old.addresses.locate(address, decodePath(from))?.url ?? [],
  );
}

/** The texts of the local stylesheets that a page links, each after those that it imports. */
export function readStylesheets(
  html: Element,
  url: string,
  sites: Pick<Sites, 'old' | 'folder'>,
): string[] {
  const seen = new Set<string>();
  function read(path: string): string[] {
    const name = posix.normalize(path).slice(1);
    if (seen.has(name) || !name.endsWith('.css') || !sites.folder.isFile(name)) return [];
    seen.add(name);
    const css = sites.folder.text(name);
    return [...addressesInCss(css, path, sites).flatMap(read), css];
  }
  const texts: string[] = [];
  walk(html, (node) => {
    if (node.tagName !== 'link' || !attribute(node, 'rel').includes('stylesheet')) return;
    texts.push(...read(sites.old.addresses.locate(attribute(node, 'href'), url)?.url ?? ''));
  });
  return texts;
}
