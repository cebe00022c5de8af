import { count, type Problem } from '@stampwork/problems';

export function withheldNote(file: string, reason: string): Problem {
  return { severity: 'info', rule: 'import-withheld', file, message: `Not published: ${reason}.` };
}

/** Text that was behind a password or a payment is now in plain files. */
export function confidentialNotes(posts: number): Problem[] {
  if (posts === 0) return [];
  const message = `\`content/\` holds the full text of ${count(posts, 'post')} that only some could read. No build publishes a draft, but a public repository would: keep it private, or remove those files.`;
  return [{ severity: 'warning', rule: 'import-withheld', message }];
}

/** A feed is a file, and the old one had the address of a folder. */
export const feedNote: Problem = {
  severity: 'warning',
  rule: 'import-url',
  message:
    'Subscribers ask for `/feed/`, and the feed is the file `/feed/index.xml`. Have your host serve `index.xml` for a folder, or redirect to it.',
};
