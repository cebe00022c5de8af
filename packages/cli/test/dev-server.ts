import { spawn } from 'node:child_process';
import http from 'node:http';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const bundled = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

/** Runs `stampwork dev` on a free port until the test ends. */
export async function startDev(root, cli = bundled) {
  const child = spawn(process.execPath, [cli, 'dev', '--root', root, '--port', '0']);
  onTestFinished(() => void child.kill());
  let output = '';
  const url = await new Promise<URL>((resolve, reject) => {
    const hear = (chunk) => {
      output += chunk;
      const [, address] = /Previewing at (\S+)/.exec(output) ?? [];
      if (address) resolve(new URL(address));
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('exit', () => reject(new Error(output)));
  });

  /** Sends the path as it is, which `fetch` would tidy. */
  const get = (path, headers = {}) =>
    new Promise<{ status; headers; text }>((resolve, reject) => {
      http
        .get({ host: url.hostname, port: url.port, path, headers }, async (response) => {
          const text = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode, headers: response.headers, text });
        })
        .on('error', reject);
    });
  return { url, get, text: async (path) => (await get(path)).text };
}
