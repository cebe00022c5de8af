import type { VFile } from 'vfile';
import type { Position } from './lines.js';

/** Reports text that is lost or garbled. */
export function warn(file: VFile, ruleId: string, reason: string, place?: Position): void {
  file.message(reason, { place, ruleId, source: 'stampwork' });
}

/** Reports something that the author may well have meant. */
export function inform(file: VFile, ruleId: string, reason: string, place?: Position): void {
  file.info(reason, { place, ruleId, source: 'stampwork' });
}

/** A piece of the source as code in a message: on one line, and cut if it is long. */
export function quote(typed: string): string {
  const characters = [...typed.trim().slice(0, 400).replace(/\s+/g, ' ')];
  const line = characters.slice(0, 40).join('') + (characters.length > 40 ? '…' : '');
  return line.includes('`') ? `\`\` ${line} \`\`` : `\`${line}\``;
}
