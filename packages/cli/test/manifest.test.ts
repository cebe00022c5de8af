import fs from 'node:fs';
import { expect, test } from 'vitest';

const packages = new URL('../..', import.meta.url);
const read = (path) => fs.readFileSync(new URL(path, packages), 'utf8');
const dependenciesOf = (name) => JSON.parse(read(`${name}/package.json`)).dependencies ?? {};
const names = fs.readdirSync(packages).filter((name) => name !== 'theme');

test('the root has all that its bundle is made from, as npm installs no workspace', () => {
  const { dependencies, devDependencies } = JSON.parse(read('../package.json'));
  const needed = names.flatMap((name) => Object.entries(dependenciesOf(name)));
  const outside = needed.filter(([name]) => !name.startsWith('@stampwork/'));
  expect(Object.entries({ ...dependencies, ...devDependencies })).toEqual(
    expect.arrayContaining(outside),
  );
  expect(outside).toEqual(expect.arrayContaining(Object.entries(dependencies)));
});

test.each(names.filter((name) => /^re(?:mark|hype)-/.test(name)))(
  '%s needs no other package of ours',
  (name) => {
    expect(
      Object.keys(dependenciesOf(name)).filter((one) => one.startsWith('@stampwork/')),
    ).toEqual([]);
  },
);
