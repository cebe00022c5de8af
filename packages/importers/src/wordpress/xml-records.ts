import { createReadStream } from 'node:fs';
import { encodingOf, megabyte, type SiteFile } from '@stampwork/files';
import { type Problem, ProblemError } from '@stampwork/problems';
import { SaxesParser } from 'saxes';
import { limits } from '../limits.js';
import { readPart } from '../read-part.js';

/** An element of an export. */
export interface XmlRecord {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlRecord[];
}

/** Elements whose text is dropped as it is read, so that no later step can copy it. */
const personal = /^wp:(?:comment_author_(?:email|url|IP)|author_email)$/;

export function childText({ children }: XmlRecord, name: string): string {
  return children.find((child) => child.name === name)?.text.trim() ?? '';
}

export function childrenNamed({ children }: XmlRecord, name: string): XmlRecord[] {
  return children.filter((child) => child.name === name);
}

/** Streams the children of an export's `channel`: its settings, terms and items. */
export async function* readRecords(
  source: SiteFile,
  problems: Problem[],
): AsyncGenerator<XmlRecord> {
  const { file } = source;
  const parser = new SaxesParser();
  const open: XmlRecord[] = [];
  const ready: XmlRecord[] = [];
  let isWhole = false;

  const addText = (text: string): void => {
    const record = open.at(-1);
    if (record && open.length > 2 && !personal.test(record.name)) record.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, attributes: attributes as Record<string, string>, text: '', children: [] });
  });
  parser.on('closetag', () => {
    const record = open.pop() as XmlRecord;
    if (open.length > 2) open.at(-1)?.children.push(record);
    if (open.length === 2) ready.push(record);
    if (record.name === 'channel') isWhole = true;
  });
  parser.on('error', ({ message }) => {
    // Plugins print before and after an export, and leave HTML's entities in it. Those stay as typed.
    if (open.length === 0 || isWhole || message.includes('undefined entity')) return;
    throw new ProblemError(
      `This is not valid XML: ${message.replace(/^[\d:]+ /, '')} Mend it here, or export the site again.`,
      { rule: 'import-source', file, line: parser.line, column: parser.column },
    );
  });

  let length = 0;
  const mend = createMender();
  for await (const text of readChunks(source)) {
    if (text.includes('\uFFFD')) problems.push(describeGarbled(file, parser.line, text));
    parser.write(mend(text));
    length = ready.length > 0 ? 0 : length + text.length;
    if (length > limits.textBytes) {
      const message = `This item is over ${limits.textBytes / megabyte} MB, which is the limit. Remove it from the export.`;
      throw new ProblemError(message, { rule: 'import-limit', file, line: parser.line });
    }
    yield* ready.splice(0);
  }
  if (isWhole) return;
  const message =
    'This export stops before its end, so posts are missing. Export the site again, in parts if need be.';
  throw new ProblemError(message, { rule: 'import-source', file, line: parser.line });
}

async function* readChunks({ file, path }: SiteFile): AsyncGenerator<string> {
  const start = readPart(path, 0, 200);
  const declared = /<\?xml[^>]*encoding=["']([\w-]+)/.exec(start.toString('latin1'))?.[1];
  const found = encodingOf(start);
  const encoding = found.startsWith('utf-16') ? found : (declared ?? 'utf-8');
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    const message = `The encoding \`${encoding}\` is unknown. Save this as UTF-8, and say so on its first line.`;
    throw new ProblemError(message, { rule: 'import-source', file });
  }
  for await (const bytes of createReadStream(path)) yield decoder.decode(bytes, { stream: true });
}

/** Gives a function that mends what WordPress writes and XML forbids: controls, and a bare `&`. */
function createMender(): (chunk: string) => string {
  let held = '';
  let isData = false;
  return (chunk) => {
    const text = held + chunk.replace(/[^\P{Cc}\t\n\r\x80-\x9f]|[\uFFFE\uFFFF]/gu, '');
    // No mark or entity spans a `>`, so what follows the last one waits for the next chunk.
    const end = chunk.includes('>') ? text.lastIndexOf('>') + 1 : 0;
    held = text.slice(end);
    return text.slice(0, end).replace(/<!\[CDATA\[|\]\]>|&(?!#?\w+;)/g, (mark) => {
      if (mark === '&') return isData ? mark : '&amp;';
      isData = mark !== ']]>';
      return mark;
    });
  };
}

function describeGarbled(file: string, firstLine: number, text: string): Problem {
  const line = firstLine + text.slice(0, text.indexOf('\uFFFD')).split('\n').length - 1;
  const message =
    'Characters here are not in the encoding that the export declares. Look for `\uFFFD` in the posts, and retype them.';
  return { severity: 'warning', rule: 'import-source', file, line, message };
}
