import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import {
  type Context,
  type Liquid,
  Tag,
  type TagToken,
  type TopLevelToken,
  TypeGuards,
} from 'liquidjs';
import { hidden } from '../../markdown/hidden-text.js';
import { isTable, type Table, textOf } from '../../markdown/site/values.js';
import { showsArguments, showsInner } from '../../shortcodes/visibility.js';
import { renderingOf } from './rendering.js';

const argument = /(?:([\w-]+)(?:=|:(?!\/)\s*))?(?:"([^"]*)"|'([^']*)'|(\S+))/g;
const imageFile = /\.(?:avif|gif|jpe?g|png|svg|webp)(?:[?#].*)?$/i;
const videoFile = /\.(?:mp4|ogv|webm)$/i;
const address = /^(?:https?:)?\/\/\S+$/;
const wording = /^(?:caption|title|description|text|content|label|quote|message)$/;

const link = (href: string, text = href): string => toHtml(h('a', { href }, text));

function player(base: string): (id: string) => string {
  return (typed) => {
    const id = /([\w-]+)\/?$/.exec(typed.replace(/&.*/, ''))?.[1] ?? '';
    const size = { width: 560, height: 315 };
    return toHtml(h('iframe', { src: base + id, title: 'Video', ...size, allowFullScreen: true }));
  };
}

/** The HTML of common plugin tags that only need their first argument, by name. */
const knownTags: Record<string, (first: string) => string> = {
  gist: (id) => toHtml(h('script', { src: `https://gist.github.com/${id}.js` })),
  youtube: player('https://www.youtube-nocookie.com/embed/'),
  vimeo: player('https://player.vimeo.com/video/'),
  // The new theme has its own tags for the head, and its own table of contents.
  seo: () => '',
  feed_meta: () => '',
  toc: () => '',
};

/** A plugin's tag. The plugin is never run. The text up to its end tag stays where it is, unless it may have been hidden. */
export class PluginTag extends Tag {
  /** The tag and its text as they were typed, if they are withheld. */
  private readonly withheld: string | undefined;

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid) {
    super(token, rest, liquid);
    if (this.name.startsWith('end')) return;
    const length = lengthOfBlock(this.name, rest);
    if (length > 0 ? showsInner(this.name) : showsArguments(this.name)) return;
    this.withheld = token.input.slice(token.begin, (rest.splice(0, length).at(-1) ?? token).end);
  }

  render(context: Context): string {
    if (this.name.startsWith('end')) return '';
    if (this.withheld) {
      const message = `\`{% ${this.name} %}\` is a plugin's tag, and plugins are not run. It may have hidden its text, so that is not published. To show it, take it out of its \`%%\` comment.`;
      renderingOf(context).warn(this.token, message);
      return hidden(this.withheld);
    }
    const typed = String(this.liquid.parseAndRenderSync(this.token.args, context));
    const values = [...typed.matchAll(argument)].map(([, key, double, single, bare], index) => [
      key ?? (bare === undefined ? `text${index}` : `word${index}`),
      double ?? single ?? bare,
    ]);
    if (Object.hasOwn(knownTags, this.name))
      return knownTags[this.name]?.(values[0]?.[1] ?? '') ?? '';
    const message = `\`{% ${this.name} %}\` is a plugin's tag, and plugins are not run. Its text, image or link was kept: check the page, and write a snippet if it needs more.`;
    renderingOf(context).warn(this.token, message);
    return standInFor(this.name, Object.fromEntries(values));
  }
}

/** How many of the tokens after a tag belong to it, with its end tag. It is 0 if there is none. */
function lengthOfBlock(name: string, tokens: readonly TopLevelToken[]): number {
  let depth = 1;
  return (
    tokens.findIndex((token) => {
      const own = TypeGuards.isTagToken(token) ? token.name : '';
      depth += Number(own === name) - Number(own === `end${name}`);
      return depth === 0;
    }) + 1
  );
}

/** HTML with the images, links and wording among the arguments of a tag or include that is missing. */
export function standInFor(name: string, values: Table): string {
  const id = textOf(values.id);
  const provider = /youtube|vimeo/.exec(`${name} ${textOf(values.provider)}`)?.[0];
  if (id && provider) return knownTags[provider]?.(id) ?? '';

  const texts = Object.entries(values).flatMap(([key, value]) => {
    const text = textOf(value);
    return text ? [{ key: key.replace(/\d+$/, ''), text }] : [];
  });
  const words = texts.filter(({ key, text }) => wording.test(key) && !imageFile.test(text));
  const alt = textOf(values.alt) ?? '';
  const image = texts.findLast(({ text }) => imageFile.test(text))?.text;
  const video = texts.find(({ text }) => videoFile.test(text))?.text;
  const url = texts.find(
    ({ text }) => address.test(text) && text !== image && text !== video,
  )?.text;
  const items = Object.values(values).flat().filter(isTable);
  return [
    image && toHtml(h('img', { src: image, alt })),
    video && toHtml(h('video', { src: video, controls: true })),
    ...items.map((item) => standInFor(name, item)),
    ...words.map(({ text }) => text).filter((text) => text !== url),
    url && link(url),
  ]
    .filter(Boolean)
    .join(' ');
}
