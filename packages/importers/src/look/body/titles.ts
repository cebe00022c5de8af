import fs from 'node:fs';
import { join } from 'node:path';
import { defaultTheme } from '@stampwork/files';

/**
 * Bodies keep their first-level headings for the old look, but the default templates show such a
 * heading in place of the title. So where no template was derived, this writes one that shows both.
 */
export function showTitles(root: string): void {
  const folder = join(root, fs.existsSync(join(root, 'theme')) ? 'theme' : 'site', 'templates');
  const lacking = ['article.html', 'page.html'].filter(
    (name) => !fs.existsSync(join(folder, name)),
  );
  const content = join(root, 'content');
  if (lacking.length === 0 || !fs.existsSync(content)) return;
  const hasHeading = fs
    .readdirSync(content, { recursive: true, withFileTypes: true })
    .filter((file) => file.isFile() && file.name.endsWith('.md'))
    .some((file) =>
      /^[ >-]*# |<h1\b/m.test(fs.readFileSync(join(file.parentPath, file.name), 'utf8')),
    );
  for (const name of hasHeading ? lacking : []) {
    const template = fs.readFileSync(join(defaultTheme(), 'templates', name), 'utf8');
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(join(folder, name), template.replace('"fallbackTitle"', '"title"'));
  }
}
