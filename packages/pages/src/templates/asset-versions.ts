import { isRootPath } from '@stampwork/routes';
import type { Element } from 'hast';
import type { FieldContext } from '../fields/context.js';

/** The attribute by which each element names a style sheet or a script. */
const attributes = new Map([
  ['link', 'href'],
  ['script', 'src'],
]);

const versionLength = 10;

/** Adds `?v=HASH` to the URL of a local style sheet or script, unless it has a query already. */
export function addAssetVersion(
  { tagName, properties }: Element,
  { linker, files }: FieldContext,
): void {
  const name = attributes.get(tagName);
  const url = name && properties[name];
  if (!name || typeof url !== 'string') return;
  if (!isRootPath(url) || !/^[^?#]*\.(?:css|m?js)$/i.test(url)) return;
  const route = linker.find(linker.withoutBase(url));
  if (route?.type !== 'copy') return;
  const hash = files.hashOf(route.source.path).slice(0, versionLength);
  properties[name] = `${url}?v=${encodeURIComponent(hash)}`;
}
