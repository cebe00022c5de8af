/** A file or folder name as it stands in a URL or a logical path. */
export function toSegment(name: string): string {
  return /^[a-z\d._-]*$/.test(name) ? name : name.normalize().toLowerCase().replace(/\s+/g, '-');
}

export function trimSlashes(path: string): string {
  return path.replace(/^\/+|(?<!\/)\/+$/g, '');
}

/** A title as a URL segment, as Hugo makes it. */
export function slugify(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}\s/._+~@-]/gu, '')
    .replace(/^[\s./]+/, '')
    .replace(/[\s/]+/g, ' ')
    .trim()
    .replace(/ ?- ?| /g, '-')
    .normalize();
}

/** A tag or series as a URL segment, with `separator` between its words. */
export function termSegment(label: string, separator: string): string {
  return label
    .normalize()
    .toLowerCase()
    .trim()
    .replace(/^\.(?=[\p{L}\p{N}])/u, 'dot')
    .replaceAll('+', 'plus')
    .replaceAll('#', 'sharp')
    .replace(/[^\p{L}\p{N}\p{M}\p{So}\s/._-]/gu, '')
    .replace(/^[\s/._-]+|(?<![\s/._-])[\s/._-]+$/g, '')
    .replace(/[\s/_-]+/g, separator)
    .normalize();
}

/** What all spellings of a tag or series share. */
export function termId(label: string): string {
  return /^[a-z\d]+$/.test(label) ? label : termSegment(label, '');
}

/** A name as Jekyll puts it in a URL: with its capitals, and hyphens for what a path cannot hold. */
export function casedSlug(name: string): string {
  return name
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-')
    .replace(/^[-.]+|-$/g, '');
}
