import { placeAt } from '@stampwork/files';
import type { Problem } from '@stampwork/problems';
import { type Fenced, findStrayStatus } from './fences.js';

const cutByComment =
  /^(?:(?:title|summary|description|series|tags):(?: [^"'#\n]*)?| *-) #[^\s#]+/im;

/**
 * Valid frontmatter that is unlikely to mean what it says, and so would lose text or leak a draft.
 */
export function likelyMistakes(text: string, fenced: Fenced): Problem[] {
  const mistakes: Problem[] = [];
  const warn = (line: number, message: string, rule = 'ignored-draft'): void => {
    mistakes.push({ severity: 'warning', rule, line, message });
  };

  const data = text.slice(fenced.start, fenced.end);
  const cut = fenced.format === 'yaml' && data.includes(' #') && cutByComment.exec(data);
  if (cut) {
    const word = cut[0].slice(cut[0].indexOf('#'));
    const { line } = placeAt(text, fenced.start + cut.index);
    warn(
      line,
      `YAML drops \`${word}\` and the rest of its line as a comment. Quote the value to keep it.`,
      'yaml-comment',
    );
  }

  const after = text.slice(fenced.bodyStart, fenced.bodyStart + 2000);
  const stray = /^\s*(?:---|\+\+\+)\s*\n/.test(after) && findStrayStatus(after);
  if (stray) {
    const { line } = placeAt(text, fenced.bodyStart + stray.index);
    warn(
      line,
      `\`${stray.key}\` is in a second block, which counts as text. Move it into the first.`,
    );
  }
  return mistakes;
}
