// A build for a child process, which kills itself at a given change to the disk.
import fs from 'node:fs';
import path from 'node:path';
import { openCache } from '@stampwork/cache';
import { openOutput } from '@stampwork/output';

const { root, pages, steps } = JSON.parse(process.argv[2]);
let left = steps;
for (const name of ['writeFileSync', 'renameSync', 'unlinkSync', 'rmdirSync'] as const) {
  const original = fs[name];
  fs[name] = (...parameters) => {
    if (left-- > 0) return original(...parameters);
    if (name === 'writeFileSync') original(parameters[0], 'ha');
    process.kill(process.pid, 'SIGKILL');
  };
}

const cache = openCache(path.join(root, '.stampwork'), '1');
const output = await openOutput({ root, out: path.join(root, 'build'), cache });
for (const [name, content] of Object.entries<string>(pages)) await output.write(name, content);
await output.commit();
