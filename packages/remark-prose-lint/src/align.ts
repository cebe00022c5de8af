import { decodeString } from 'micromark-util-decode-string';

type Emit = (character: string, start: number, end: number) => void;

/**
 * Calls `emit` with each UTF-16 unit of a text node's `value` and its range in `source`, and
 * returns where the text ends. The two differ by escapes, character references and indentation.
 */
export function align(value: string, source: string, from: number, emit: Emit): number {
  const encoded = /\\.|&#?\w{1,31};/y;
  let offset = from;
  let index = 0;
  while (index < value.length) {
    const written = source.charAt(offset);
    let read = value.charAt(index);
    let length = 1;
    if (written === '\\' || written === '&') {
      encoded.lastIndex = offset;
      const code = encoded.exec(source)?.[0] ?? written;
      const decoded = decodeString(code);
      if (decoded !== code && value.startsWith(decoded, index)) {
        read = decoded;
        length = code.length;
      }
    } else if (written !== read && /[\s*_~[|#>]/.test(written)) {
      // Indentation, or a marker before text that has no position of its own (as beside an
      // address that GFM has made into a link).
      offset++;
      continue;
    }
    for (const unit of read.split('')) emit(unit, offset, offset + length);
    index += read.length;
    offset += length;
  }
  return offset;
}
