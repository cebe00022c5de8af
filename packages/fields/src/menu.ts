import type { DataFile } from '@stampwork/content';
import type { Place, Problem } from '@stampwork/problems';
import { fieldOf } from '@stampwork/routes';
import { hasScheme, isRootPath, resolveAgainst, splitUrl } from '@stampwork/urls';
import type { FieldContext } from './context.js';

export interface MenuItem {
  title: string;
  /** An item that only groups its children has none. */
  url?: string;
  children: MenuItem[];
}

/** The rows of the menu file, in the page's language. A faulty one is reported and left out. */
export function readMenu(
  { file, rows }: DataFile,
  { site, languageSite, wording }: FieldContext,
  problems: Problem[],
): MenuItem[] {
  const { prefix } = languageSite.language;

  /** The translation of the page at a URL, if there is one, or else that page. */
  function locate(typed: string): string | undefined {
    if (hasScheme.test(typed) || typed.startsWith('#')) return typed;
    const url = site.withoutBase(isRootPath(typed) ? typed : resolveAgainst(typed, '/'));
    return [prefix + url, url].find((one) => site.find(splitUrl(one)[0]));
  }

  function itemsOf(row: unknown, place: Place): MenuItem[] {
    const textOf = (key: string): string => {
      const value = fieldOf(row, key);
      return typeof value === 'string' ? value.trim() : '';
    };
    const [title, typed] = [textOf('title'), textOf('url')];
    const rows = fieldOf(row, 'children');
    const children = Array.isArray(rows) ? rows.flatMap((one) => itemsOf(one, place)) : [];
    if (!title || (!typed && !Array.isArray(rows))) {
      const message = `This item of the menu has no \`${title ? 'url' : 'title'}\`. Give it a \`title\` and a \`url\`.`;
      problems.push({ severity: 'warning', rule: 'invalid-menu', ...place, message });
      return children;
    }
    const url = typed ? locate(typed) : undefined;
    if (typed && !url) {
      const message = `\`${typed}\` leads nowhere, so the menu leaves out \`${title}\`. Correct it, or add the page.`;
      problems.push({ severity: 'warning', rule: 'broken-link', ...place, message });
      return children;
    }
    return [{ title: wording.translate(title), url, children }];
  }

  return rows.flatMap(({ value, line }) => itemsOf(value, { file, line }));
}

/** Each item of a menu, followed by those below it. */
export function flattenMenu(items: readonly MenuItem[]): MenuItem[] {
  return items.flatMap((item) => [item, ...flattenMenu(item.children)]);
}
