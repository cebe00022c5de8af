import type { Problem } from '@stampwork/problems';
import { applyEdits, modify } from 'jsonc-parser';
import { readSource } from '../source/source.js';
import type { Write } from '../transaction.js';
import { scripts } from './starter.js';

const file = 'package.json';

/** Adds to a site's `package.json` the scripts that it lacks. The rest of the file stays. */
export function withScripts(root: string, problems: Problem[]): Write[] {
  const { bytes: was, text } = readSource(root, file);
  const note = (message: string): unknown =>
    problems.push({ severity: 'info', rule: 'file-kept', file, message });
  const own = scriptsIn(text);
  if (!own) {
    note('This file is not valid, so no scripts were added to it.');
    return [];
  }

  const [, indent = '  '] = /^([ \t]+)"/m.exec(text) ?? [];
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  let changed = text;
  for (const [name, script] of Object.entries(scripts)) {
    if (!Object.hasOwn(own, name)) {
      changed = applyEdits(
        changed,
        modify(changed, ['scripts', name], script, { formattingOptions }),
      );
    } else if (own[name] !== script) {
      note(`The script \`${name}\` exists, and was left as it is. Stampwork's is \`${script}\`.`);
    }
  }
  if (changed === text) return [];
  const lineEnd = was.includes('\r\n') ? '\r\n' : '\n';
  return [{ file, was, bytes: Buffer.from(changed.replaceAll('\n', lineEnd)) }];
}

/** The scripts of a manifest, or nothing if it is not valid. */
function scriptsIn(text: string): Record<string, unknown> | undefined {
  try {
    const manifest = JSON.parse(text);
    const { scripts: own = {} } = manifest;
    return [manifest, own].every((value) => value?.constructor === Object) ? own : undefined;
  } catch {
    return undefined;
  }
}
