import { toMarkdown } from 'mdast-util-to-markdown';
import { hidden } from '../markdown/hidden-text.js';
import { withoutBlankLines } from '../markdown/html-content.js';
import { Unsupported } from '../templates/values.js';
import {
  block,
  type Call,
  type Definition,
  type Input,
  inline,
  type PageStore,
  type Piece,
  type Replacement,
  type ShortcodeBody,
} from './call.js';
import { type RenderedCall, snippetFor, writeOut } from './convert.js';
import { fallbackMarkdown, figure } from './fallback.js';
import { renderMarkdown } from './placeholders.js';
import { responsiveImage } from './responsive-image.js';
import { fillSlots, hasSlots, type Place, slot } from './slots.js';
import type { SnippetCandidate } from './snippet-names.js';
import { showsArguments, showsInner } from './visibility.js';

/** A call that did not become a snippet or plain Markdown. */
export interface Shortfall {
  /**
   * `reduced` keeps text, images and links, and `dropped` had none. The text of `unshown` was not in
   * its output, and that of `withheld` may not have been.
   */
  kind: 'written-out' | 'reduced' | 'dropped' | 'unshown' | 'withheld';
  call: Call;
  body: ShortcodeBody;
  template: string | undefined;
  /** What the template needs that an import cannot give. */
  need?: string;
}

export interface TranslatedBody {
  text: string;
  shortfalls: Shortfall[];
  /** What the page must show of the calls that were reduced. */
  kept: string[];
}

/** Replaces a body's shortcodes, some by marks of hidden text. `nameOf` says by what name to call a snippet, if it is to exist. */
export function translateBody(
  body: ShortcodeBody,
  nameOf: (candidate: SnippetCandidate) => string | undefined,
  unread: ReadonlySet<Call> = new Set(),
): TranslatedBody {
  const calls: Call[] = [];
  const shortfalls: Shortfall[] = [];
  const kept: string[] = [];
  const store: PageStore = new Map();
  /** The inner text of calls that put it aside for a later call, or for the old layout, to show. */
  const stored = new Map<Call, string>();

  function withSlots(pieces: readonly Piece[]): string {
    return pieces
      .map((one) => (typeof one === 'string' ? one : slot(calls.push(one) - 1)))
      .join('');
  }

  function fill(text: string, isHtml: boolean): string {
    return fillSlots(text, isHtml, (index, place) => {
      const replacement = replace(calls[index] as Call, place);
      return { ...replacement, text: fill(replacement.text, place.context === 'html') };
    });
  }

  function replace(call: Call, { context }: Place): Replacement {
    const input = { args: call.args, inner: call.inner && withSlots(call.inner) };
    const inContext = ({ text, isBlock }: Replacement): Replacement =>
      context === 'html' && /[[`*\n]/.test(text)
        ? inline(withoutBlankLines(renderMarkdown(text)))
        : { text, isBlock };
    // A diagram's template only wraps its text for a script, and Markdown has a fence for that.
    if (
      call.name === 'mermaid' &&
      input.inner?.trim() &&
      context !== 'code' &&
      !hasSlots(input.inner)
    ) {
      const value = input.inner.replace(/^[ \t]*\n|\s+$/g, '');
      return inContext(block(toMarkdown({ type: 'code', lang: 'mermaid', value }).trim()));
    }
    const definition = body.definitionOf(call);
    const builtIn = (): Replacement | undefined => body.builtIn?.(call, input, context);
    const usual = definition?.file ? undefined : builtIn();
    if (usual) return inContext(usual);

    const report = (kind: Shortfall['kind'], need?: string): void => {
      shortfalls.push({ kind, call, body, template: definition?.file, need });
    };
    try {
      if (!definition) throw new Unsupported();
      if (unread.has(call)) throw new Unsupported('a layout to show its text');
      const rendered = run(call, input, definition);
      const { output } = rendered;
      if (output.trim() === '' && input.inner?.trim() && !stored.has(call)) {
        report('unshown');
        return inline(hidden(call.typed));
      }
      // Markup in a code sample was never meant to be expanded.
      if (context === 'code' && /<\w/.test(output) && shows(output, input.inner ?? '')) {
        return inline(call.typed);
      }
      if (context === 'code' || context === 'url' || !output.trim()) return inline(output.trim());
      const image = responsiveImage(output);
      if (image) return inContext(image);
      if (context === 'html') return inline(withoutBlankLines(output.trim()));

      const [candidate, args] = snippetFor(rendered) ?? [];
      const name = candidate && nameOf(candidate);
      if (name) return inline(`{{${name}${args}}}`);
      const written = writeOut(rendered);
      if (!written.text.startsWith('> [!')) report('written-out');
      return written;
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      const wasShown = input.inner?.trim() ? showsInner : showsArguments;
      // Without a template, a call in a code sample is the sample.
      const isSample = context === 'code' && !definition;
      if (!isSample && !wasShown(call.name, definition?.template())) {
        report('withheld', error.message);
        return inline(hidden(call.typed));
      }
      if (context === 'code') return inline(call.typed);
      const reduced = builtIn() ?? reduce(call, input, body);
      report(reduced.text ? 'reduced' : 'dropped', error.message);
      kept.push(...(reduced.kept ?? []));
      return reduced.text ? inContext(reduced) : inline(hidden(call.typed));
    }
  }

  function run(call: Call, input: Input, definition: Definition): RenderedCall {
    const before = new Map(store);
    const output = definition.render(call, input, store);
    const { inner = '' } = input;
    // Tabs show what the calls within them stored, and those have not been run yet.
    const mayShow = (): boolean => !!output.trim() || showsInner(call.name, definition.template());
    if (hasSlots(inner) && !hasSlots(output) && mayShow()) {
      throw new Unsupported('the shortcodes within it');
    }
    const hasStored = [...store].some(([key, value]) => before.get(key) !== value);
    if (hasStored && inner.trim() && !shows(output, inner)) stored.set(call, inner);
    const isMarkdown = definition.isMarkdown ?? call.isMarkdown;
    const render = (other: Input): string => definition.render(call, other, new Map(before));
    return { call, input, output, isMarkdown, render };
  }

  const text = fill(withSlots(body.pieces), body.isHtml);
  const lost = [...stored].filter(([, inner]) => !shows(text, inner)).map(([call]) => call);
  if (lost.length > 0) return translateBody(body, nameOf, new Set([...unread, ...lost]));
  return { text, shortfalls, kept };
}

/** Whether an output holds the longest word of a text. */
function shows(output: string, text: string): boolean {
  const words = text.replace(/\]\([^()]*\)/g, ' ').match(/\p{L}+/gu) ?? [];
  return output.includes(words.reduce((a, b) => (b.length > a.length ? b : a), ''));
}

function reduce({ name }: Call, { args, inner }: Input, { images }: ShortcodeBody): Replacement {
  const kept = fallbackMarkdown(name, args, inner);
  if (
    !/galler|album|slideshow|carousel/i.test(name) ||
    hasSlots(kept.text) ||
    kept.text.includes('![')
  ) {
    return kept;
  }
  return block([kept.text, ...images().map((src) => figure({ src }))].join('\n\n').trim());
}
