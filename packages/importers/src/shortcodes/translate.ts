import { count, type Problem } from '@stampwork/problems';
import { withoutHidden } from '../markdown/hidden-text.js';
import type { NewFile } from '../model.js';
import type { ShortcodeBody } from './call.js';
import { nameSnippets, type SnippetCandidate, snippetName } from './snippet-names.js';
import { type Shortfall, type TranslatedBody, translateBody } from './translate-body.js';

export interface Translation {
  /** Each body, in their order. */
  translated: TranslatedBody[];
  snippets: NewFile[];
  problems: Problem[];
}

/**
 * Replaces the shortcodes of a site. Each template is run, and becomes a snippet where one can give
 * the same HTML. Otherwise its output is written into the page or, if it cannot be run, the call is
 * reduced to its text, images and links. Text that the old site may not have shown is withheld.
 */
export function translateShortcodes(bodies: readonly ShortcodeBody[]): Translation {
  // Which snippets are worth having is known only when all calls have been seen.
  const candidates: SnippetCandidate[] = [];
  for (const body of bodies) translateBody(body, (candidate) => String(candidates.push(candidate)));
  const { nameOf, snippets } = nameSnippets(candidates);
  const translated = bodies.map((body) => translateBody(body, nameOf));

  return {
    translated,
    snippets: [...snippets].map(([name, html]) => ({
      kind: 'text',
      path: `site/snippets/${name.replace(':', '.')}.html`,
      text: `${withoutHidden(html)}\n`,
    })),
    problems: describe(translated.flatMap(({ shortfalls }) => shortfalls)),
  };
}

/** One problem for each shortcode and kind of shortfall, at the first call. */
function describe(shortfalls: readonly Shortfall[]): Problem[] {
  const groups = new Map<string, [first: Shortfall, calls: number]>();
  for (const one of shortfalls) {
    const key = `${one.kind} ${one.call.name}`;
    const [first = one, calls = 0] = groups.get(key) ?? [];
    groups.set(key, [first, calls + 1]);
  }
  return [...groups.values()].map(([first, calls]) => ({
    severity: first.kind === 'written-out' || first.kind === 'unshown' ? 'info' : 'warning',
    rule: 'import-template',
    file: first.body.file,
    line: first.body.linesAbove + first.call.line,
    message: messageFor(first, `The shortcode \`${first.call.name}\` (${count(calls, 'call')})`),
  }));
}

function messageFor({ kind, call, template, need }: Shortfall, subject: string): string {
  if (kind === 'written-out') {
    return `${subject} does more than a snippet can, so its output was written into the page.`;
  }
  if (kind === 'unshown') {
    return `${subject} showed nothing on the published site, so its text stays unpublished.`;
  }
  const cause = need
    ? `needs ${need}, which an import cannot give`
    : 'has no template in the source, as when a theme is a module or a submodule that is not checked out';
  if (kind === 'withheld') {
    return `${subject} ${cause}. It may have hidden its text, so that is not published. To show it, take it out of its \`%%\` comment or, if it stood in code or in a tag, copy it from the source.`;
  }
  const snippet = `site/snippets/${snippetName(call.name)}.html`;
  const cure = `${template ? `port \`${template}\` to` : 'write'} \`${snippet}\``;
  return kind === 'dropped'
    ? `${subject} ${cause}. Nothing shows in its place. To bring it back, ${cure}.`
    : `${subject} ${cause}. Its text, images and links were kept. For the rest, ${cure}.`;
}
