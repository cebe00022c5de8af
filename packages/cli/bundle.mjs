// Compiles each package into its own `dist/`, and bundles them all into the root's. The root cannot
// simply depend on them: npm refuses `workspace:` ranges when it installs from a git URL. Libraries in
// the root's `devDependencies` go into the bundle too, which spares each thread some 500 files to load.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

function compilePackages() {
  const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck', '--outDir', 'dist/compiled'], {
    stdio: 'inherit',
  });
  for (const name of fs.readdirSync('dist/compiled')) {
    fs.rmSync(`packages/${name}/dist`, { recursive: true, force: true });
    fs.renameSync(`dist/compiled/${name}/src`, `packages/${name}/dist`);
  }
  fs.rmSync('dist/compiled', { recursive: true });
}

/** Copies a declaration file and those that it imports, from whichever package. */
function copyTypes(name, file) {
  const target = `dist/types/${name}/${file}.d.ts`;
  if (fs.existsSync(target)) return;
  const text = fs.readFileSync(`packages/${name}/dist/${file}.d.ts`, 'utf8');
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const up = '../'.repeat(file.split('/').length);
  fs.writeFileSync(target, text.replace(/'@stampwork\/([\w-]+)'/g, `'${up}$1/index.js'`));
  for (const [, other] of text.matchAll(/'@stampwork\/([\w-]+)'/g)) copyTypes(other, 'index');
  for (const [, other] of text.matchAll(/'(\.[^']+)\.js'/g)) {
    copyTypes(name, path.posix.join(file, '..', other));
  }
}

/** Bundles into a package's `dist/` all that it does not list as a dependency, and `inlined`. */
function bundle(folder, entryPoints, inlined = []) {
  const { dependencies } = JSON.parse(fs.readFileSync(`${folder}/package.json`));
  return build({
    outdir: `${folder}/dist`,
    external: Object.keys(dependencies).filter((name) => !inlined.includes(name)),
    bundle: true,
    // Keeps each `import()` lazy.
    splitting: true,
    format: 'esm',
    platform: 'node',
    // Node loads it, with what it imports, as some 40 files. Its grammars stay where they are.
    alias: { 'refractor/core': fileURLToPath(import.meta.resolve('refractor/core')) },
    mainFields: ['module', 'main'],
    metafile: true,
    target: 'node20.19',
    logLevel: 'warning',
    entryPoints,
  });
}

/** The licence of each library that has code in the bundle. */
function notices(inputs) {
  const folders = new Set(
    inputs.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
  );
  const texts = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`));
    const file = fs.readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version}\n\n${file ? fs.readFileSync(`${folder}/${file}`, 'utf8').trim() : license}\n`;
  });
  return texts.sort().join(`\n${'-'.repeat(80)}\n\n`);
}

fs.rmSync('dist', { recursive: true, force: true });
compilePackages();
copyTypes('core', 'public');

// So that this plugin can be installed alone, it carries the one that it builds on.
for (const file of fs.readdirSync('packages/remark-snippets/dist')) {
  if (file.endsWith('.js')) fs.rmSync(`packages/remark-snippets/dist/${file}`);
}
await bundle('packages/remark-snippets', ['packages/remark-snippets/src/index.ts']);

const entryPoints = {
  cli: 'packages/cli/src/cli.ts',
  index: 'packages/core/src/public.ts',
  'stat-thread': 'packages/cache/src/stat-thread.ts',
  'write-thread': 'packages/output/src/write-thread.ts',
  worker: 'packages/markdown/src/threads/worker.ts',
  'reload-hook': 'packages/plugins/src/reload-hook.ts',
  schemas: 'packages/settings/src/schemas.ts',
};
// These are dependencies only for their types, which the type of the plugins file names.
const { metafile } = await bundle('.', entryPoints, ['remark-rehype', 'unified', 'vfile']);

fs.writeFileSync('dist/NOTICES.txt', notices(Object.keys(metafile.inputs)));

const { schemas } = await import(pathToFileURL('dist/schemas.js'));
fs.rmSync('dist/schemas.js');
for (const [name, schema] of Object.entries(schemas)) {
  fs.writeFileSync(`dist/${name}.schema.json`, `${JSON.stringify(schema, undefined, 2)}\n`);
}
