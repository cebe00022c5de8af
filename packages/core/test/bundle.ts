import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const inRepository = (name) => new URL(`../../../${name}`, import.meta.url);

export const bundleUrl = inRepository('dist/index.js').href;

/** Runs Node in a process of its own, where Vitest has no hand in loading modules. */
export async function node(args, env = {}) {
  const options = { env: { ...process.env, ...env }, maxBuffer: Number.POSITIVE_INFINITY };
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}

/** Builds with the bundled command, and gives its report. */
export async function buildByCommand(root, args = [], env = {}) {
  const cli = fileURLToPath(inRepository('dist/cli.js'));
  return JSON.parse(await node([cli, 'build', '--root', root, '--json', ...args], env));
}

/** Lets a site import packages that the tests have, as if it had installed them. */
export function install(root, ...names) {
  for (const name of names) {
    fs.mkdirSync(path.dirname(path.join(root, 'node_modules', name)), { recursive: true });
    const folder = ['packages/core/', '']
      .map((from) => inRepository(`${from}node_modules/${name}`))
      .find((url) => fs.existsSync(url));
    fs.symlinkSync(fs.realpathSync(folder), path.join(root, 'node_modules', name), 'junction');
  }
}
