import type { VFile } from 'vfile';
import type { Position } from './types.js';

type Message = VFile['messages'][number];

/** Where a message belongs: at the call in the file, however deep the fault lies. */
export interface Site {
  file: VFile;
  place: Position;
}

export const source = 'remark-snippets';

export function warn({ file, place }: Site, ruleId: string, reason: string): Message {
  return file.message(reason, { place, ruleId, source });
}

export function inform({ file, place }: Site, ruleId: string, reason: string): Message {
  return file.info(reason, { place, ruleId, source });
}

export function fail({ file, place }: Site, ruleId: string, reason: string): never {
  return file.fail(reason, { place, ruleId, source });
}

/** Passes on a fault in a snippet's HTML, and names its place there too. */
export function relay(site: Site, key: string, fault: Message): void {
  const where = [fault.file || key, fault.line, fault.column].filter(Boolean).join(':');
  const message = warn(site, fault.ruleId ?? 'template', `In \`${where}\`: ${fault.reason}`);
  Object.assign(message, { fatal: fault.fatal, cause: fault });
}
