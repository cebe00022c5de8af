import type { Element } from 'hast';
import { type Context, report } from './context.js';
import { bindFormat } from './format.js';
import type { Run } from './step.js';

export interface BoundAttribute {
  name: string;
  /** Gives `false` to leave out the attribute, and nothing to drop its element. */
  read(item: unknown, run: Run): string | false | undefined;
}

const holdsUrl = /^(?:(?:xlink[:-])?href|src|action|formaction|data|poster|cite)$/;

/** An attribute that is set by a format, such as `/img/{1:yyyy/MM}/{2}`. */
export function bindAttribute<T>(
  node: Element,
  name: string,
  format: string,
  context: Context<T>,
): BoundAttribute {
  const isUrl = holdsUrl.test(name);
  // An element that shows a field is meant to go without it, and one with a lone class may be.
  const isOneOfClasses =
    name === 'class' && node.properties.dataField === undefined && !/^\{[^{}]*\}$/.test(format);

  function suggestOptional(part: string): void {
    const optional = part.replace(/:|$/, '?$&');
    const reason = `This \`<${node.tagName}>\` is dropped where \`{${part}}\` is empty. To keep it, write \`{${optional}}\`.`;
    report(context, node, { ruleId: 'format', reason, level: 'info' });
  }

  const read = bindFormat(node, format, context, {
    inAttribute: true,
    isUrl: isUrl || name === 'srcset',
    encoderFor: isUrl ? encoderFor : undefined,
    onEmpty: isOneOfClasses ? suggestOptional : undefined,
  });
  return {
    name,
    read(item, run) {
      const value = read(item, run);
      // An empty `alt` says that an image is decoration; it is no reason to lose the image.
      if (name === 'alt') return value ?? '';
      if (value === undefined || format === '') return undefined;
      return value !== '' && (!isUrl || isSafeUrl(value)) && value;
    },
  };
}

/** How to encode a field that stands in a URL between these texts. One that starts a URL is one. */
function encoderFor(before: string, after: string): ((text: string) => string) | undefined {
  if (before === '') return undefined;
  if (/[?#].*=/.test(before)) return (text) => encodeURIComponent(wellFormed(text));
  // What is encoded already stays so, and a field that ends the URL may bring a query of its own.
  const unsafe =
    after === ''
      ? /%(?![\da-f]{2})|[^\w%!$&'()*+,./:;=@~?#-]/giu
      : /%(?![\da-f]{2})|[^\w%!$&'()*+,./:;=@~-]/giu;
  return (text) => wellFormed(text).replace(unsafe, encodeURIComponent);
}

function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}

/** A field is text, and may not turn into a script. */
function isSafeUrl(value: string): boolean {
  if (value.startsWith('/') || value.startsWith('http')) return true;
  // Browsers skip spaces and control characters when they look for the scheme.
  const url = value.replace(/[\p{Cc} ]/gu, '');
  return !/^(?:javascript:|vbscript:|data:(?!image\/(?:png|gif|jpeg|webp|avif)))/i.test(url);
}
