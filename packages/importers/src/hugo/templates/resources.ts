import { posix } from 'node:path';
import picomatch from 'picomatch';
import { imageFile } from '../../shortcodes/fallback.js';
import { Struct, toText } from '../../templates/values.js';

/** A file of a bundle, or of `assets/`. */
export interface Resource {
  name: string;
  /** Its entry in the frontmatter's `resources`, if any. */
  described?: { name?: unknown; title?: unknown; params?: unknown };
  /** What it is to a template, if it is Markdown. */
  page?(): Struct;
  link(): string;
  text(): string;
}

/** Hugo's `.Resources`, which is a list with methods. */
export function resourceList(resources: readonly Resource[]): Struct[] {
  const namesOf = ({ name, described }: Resource): string[] => [
    name,
    toText(described?.name ?? name),
  ];
  const where = (test: (name: string) => boolean): Struct[] =>
    resources.filter((one) => namesOf(one).some((name) => test(name))).map(resourceObject);
  const wanted = (path: unknown): string => posix.join('.', toText(path)).toLowerCase();
  const match = (glob: unknown): Struct[] => where(picomatch(wanted(glob), { nocase: true }));
  return Object.assign(resources.map(resourceObject), {
    Get: (path: unknown) => where((name) => name.toLowerCase() === wanted(path))[0],
    GetMatch: (glob: unknown) => match(glob)[0],
    Match: match,
    ByType: (type: unknown) =>
      where((name) =>
        type === 'page' ? name.endsWith('.md') : type === 'image' && imageFile.test(name),
      ),
  });
}

/** Stampwork resizes images itself and writes their sizes, so processing one gives the original, with no size. */
function resourceObject(resource: Resource): Struct {
  const { name, described, link, text } = resource;
  if (resource.page)
    return new Struct({ ...resource.page().fields, Name: name, ResourceType: 'page' });
  const same = (): Struct => resourceObject(resource);
  const SubType = posix.extname(name).slice(1).toLowerCase();
  const ResourceType = imageFile.test(name) ? 'image' : 'application';
  return new Struct({
    Name: described?.name ?? name,
    Title: described?.title ?? name,
    Params: described?.params ?? {},
    ResourceType,
    MediaType: { MainType: ResourceType, SubType, Type: `${ResourceType}/${SubType}` },
    RelPermalink: link,
    Permalink: link,
    Content: text,
    Width: '',
    Height: '',
    Resize: same,
    Fit: same,
    Fill: same,
    Crop: same,
    Process: same,
    Filter: same,
  });
}
