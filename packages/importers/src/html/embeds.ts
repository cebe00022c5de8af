import type { Element } from 'hast';
import { h } from 'hastscript';

/** The players that a body calls as `{{YouTube|ID}}`, so that each is edited in one place. */
export const embedSnippets = {
  YouTube: player('https://www.youtube-nocookie.com/embed/', 'YouTube'),
  Vimeo: player('https://player.vimeo.com/video/', 'Vimeo'),
};

export type EmbedName = keyof typeof embedSnippets;

const addresses: Record<EmbedName, RegExp> = {
  YouTube:
    /^(?:https?:)?\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:watch\?(?:[^#]*&)?v=|embed\/(?!videoseries)|shorts\/|v\/)|youtu\.be\/)([\w-]{11})(?![\w-])/,
  Vimeo: /^(?:https?:)?\/\/(?:www\.|player\.)?vimeo\.com\/(?:video\/)?(\d+)(?:$|\?(?!.*\bh=))/,
};

function player(address: string, name: string): string {
  return `<iframe data-format-src="${address}{1}" title="${name} video" loading="lazy" allowfullscreen style="width: 100%; aspect-ratio: 16 / 9; border: 0"></iframe>\n`;
}

/** The call of a player for a video's address. One that starts at a set time has none. */
export function playerFor(address: string): Element | undefined {
  if (/[?&#](?:t|start)=[1-9]/.test(address)) return undefined;
  for (const [name, pattern] of Object.entries(addresses)) {
    const id = pattern.exec(address)?.[1];
    if (id) return h('snippet-call', { name, value: id });
  }
  return undefined;
}

/** A player for an address, or else a link to it. */
export function embed(address: string): Element {
  return playerFor(address) ?? h('a', { href: address }, address);
}
