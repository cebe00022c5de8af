import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { run } from '../src/program.js';

export const cli = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** Runs a command on a site in this process, which is quick. */
export async function stampwork(root, ...args) {
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation(() => true),
  );
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue({ isTTY: true });
  try {
    const code = await run([...args, '--root', root], '0.0.0');
    const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
    return { code, out, err, json: () => JSON.parse(out) };
  } finally {
    for (const spy of [...spies, stdin]) spy.mockRestore();
    process.exitCode = undefined;
  }
}

/** Runs the bundle as a shell would, for what depends on the working directory or on pipes. */
export function spawned(cwd, args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { code: status, out: stdout, err: stderr };
}
