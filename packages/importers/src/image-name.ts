import { posix } from 'node:path';
import { decodePath, splitUrl } from '@stampwork/urls';

/** What WordPress, Hugo and Stampwork add to the name of a resized copy. */
const resized = /(?:-\d+x\d+|-scaled|_hu[\da-f_]{8,}.*)$/;

/** The name of the file at an address, less what tells one size of an image from another. */
export function imageName(address: string): { stem: string; extension: string } {
  // An image service has the original's address, percent-encoded, as the last part of its own.
  // To a browser, a backslash is as good as a slash.
  const [path] = splitUrl(decodePath(splitUrl(address)[0].replaceAll('\\', '/')));
  const { name, ext } = posix.parse(path.replace(/\.\d+w\.webp$/, ''));
  const stem = name
    .replace(resized, '')
    .normalize()
    .replace(/[^\p{L}\p{N}\p{M}_-]+/gu, '-');
  return { stem: [...stem].slice(0, 60).join(''), extension: ext.toLowerCase() };
}
