import fs from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const packages = new URL('../..', import.meta.url);
const read = (path) => fs.readFileSync(new URL(path, packages), 'utf8');
const manifestOf = (name) => JSON.parse(read(`${name}/package.json`));
const names = fs.readdirSync(packages).filter((name) => name !== 'theme');

test('the root has all that its bundle is made from, as npm installs no workspace', () => {
  const { dependencies, devDependencies } = JSON.parse(read('../package.json'));
  const needed = names.flatMap((name) => Object.entries(manifestOf(name).dependencies ?? {}));
  const outside = needed.filter(([name]) => !name.startsWith('@stampwork/'));
  expect(Object.entries({ ...dependencies, ...devDependencies })).toEqual(
    expect.arrayContaining(outside),
  );
  expect(outside).toEqual(expect.arrayContaining(Object.entries(dependencies)));
});

const sources = names.flatMap((name) =>
  fs
    .readdirSync(new URL(`${name}/src`, packages), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${name}/src/${file.replaceAll('\\', '/')}`),
);

/** What a file imports: our own modules as paths from `packages/`, and others as they are named. */
function importsOf(file) {
  const statements = /^(?:im|ex)port [^;]*?from '([^']+)';|\bimport\('([^']+)'\)/gm;
  return [...read(file).matchAll(statements)].map(([, name, dynamic]) => {
    const specifier = name ?? dynamic;
    if (specifier.startsWith('.')) return posix.join(file, '..', specifier).replace(/js$/, 'ts');
    return specifier.replace(/^@stampwork\/(.*)/, '$1/src/index.ts');
  });
}

/** The packages that a package's source imports, by the names that a manifest gives them. */
function packagesUsedBy(name) {
  const used = sources
    .filter((file) => file.startsWith(`${name}/`))
    .flatMap((file) => importsOf(file))
    .filter((one) => !one.startsWith('node:') && !one.startsWith(`${name}/src/`))
    .map((one) => one.replace(/^([^/]+)\/src\/.*\.ts$/, '@stampwork/$1'))
    .map((one) =>
      /^(?:@[^/]+\/)?[^/]+/.exec(one)[0].replace(/^(?:[hx]|md)ast$|^unist$/, '@types/$&'),
    );
  return [...new Set(used)];
}

/** A path that leads back to where it started, if the graph has one. */
function findCircle(nodes, next) {
  const cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    cleared.add(node);
    return next(node).reduce((found, one) => found ?? visit(one, [...path, node]), undefined);
  }
  return nodes.reduce((found, node) => found ?? visit(node, []), undefined);
}

test.each(names)('%s declares all that it imports', (name) => {
  const { dependencies, peerDependencies, devDependencies } = manifestOf(name);
  const declared = { ...dependencies, ...peerDependencies, ...devDependencies };
  expect(packagesUsedBy(name).filter((one) => !(one in declared))).toEqual([]);
});

test('the six plugins import nothing of ours, but for one that is bundled into another', () => {
  const plugins = names.filter((name) => /^re(?:mark|hype)-/.test(name));
  const ours = plugins.flatMap((name) =>
    packagesUsedBy(name).flatMap((one) => (one.startsWith('@stampwork/') ? `${name}: ${one}` : [])),
  );
  expect(plugins).toHaveLength(6);
  expect(ours).toEqual(['remark-snippets: @stampwork/rehype-query-slots']);
  expect(Object.keys(manifestOf('remark-snippets').dependencies).join()).not.toMatch('stampwork');
});

test('no module imports itself, however indirectly', () => {
  expect(findCircle(['a'], (node) => [{ a: 'b', b: 'a' }[node]])).toEqual(['a', 'b', 'a']);
  const own = (file) => importsOf(file).filter((one) => sources.includes(one));
  expect(findCircle(sources, own)).toBeUndefined();
});
