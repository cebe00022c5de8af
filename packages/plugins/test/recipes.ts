import fs from 'node:fs';

const page = fs.readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8');

/** Each recipe by its title: the files that it shows, and its commands. */
export const recipes = Object.fromEntries(
  page
    .split(/^## (?=.*\n\n)/m)
    .slice(1)
    .map((text) => {
      const shown = text.matchAll(/^`([^`\n]+)`\n\n(`{3,})\w+\n(.*?)^\2$/gms);
      const files = Object.fromEntries([...shown].map(([, name, , content]) => [name, content]));
      return [text.split('\n', 1)[0], { files, commands: /^```sh\n(.*?)^```$/ms.exec(text)?.[1] }];
    }),
);
