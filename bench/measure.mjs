// Whole-process timing, and the time from a save to a fresh page.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout } from 'node:timers/promises';

/** Seconds and peak megabytes of one command. GNU time reads the peak, threads included. */
export function measure(folder, [command, ...args]) {
  // Otherwise each run would pay for writing out the files of the one before it.
  spawnSync('sync');
  const start = performance.now();
  const run = spawnSync('time', ['-f', '%M', command, ...args], { cwd: folder, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0)
    throw new Error(`${command} failed in ${folder}: ${run.error ?? run.stderr}`);
  return { seconds, megabytes: Number(run.stderr.trim().split('\n').at(-1)) / 1024 };
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function waitFor(url, text, pause) {
  for (const end = Date.now() + 120_000; Date.now() < end; await setTimeout(pause)) {
    const page = await fetch(url).then((response) => response.text(), String);
    if (page.includes(text)) return;
  }
  throw new Error(`${url} never showed "${text}"`);
}

/** Starts a preview server, and gives the median seconds from each kind of save to a page that shows it. */
export async function measurePreview(folder, [command, ...args], { file, url, edits }) {
  const port = await freePort();
  const server = spawn(command, [...args, '--port', String(port)], {
    cwd: folder,
    stdio: 'ignore',
  });
  const address = `http://127.0.0.1:${port}${url}`;
  const original = fs.readFileSync(file, 'utf8');
  const medians = {};
  try {
    await waitFor(address, '<h1', 250);
    for (const [name, edit] of Object.entries(edits)) {
      const times = [];
      for (let save = 0; save < 7; save++) {
        await setTimeout(1500);
        const marker = `Saved ${name} ${save}.`;
        const start = performance.now();
        fs.writeFileSync(file, edit(original, marker));
        await waitFor(address, marker, 5);
        times.push((performance.now() - start) / 1000);
      }
      medians[name] = median(times);
    }
    return medians;
  } finally {
    server.kill('SIGKILL');
    await once(server, 'exit');
    fs.writeFileSync(file, original);
  }
}
