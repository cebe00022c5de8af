// A site of real images, beside a plain loop that makes the same copies with `sharp`.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { cold, runStampwork } from './generators.mjs';
import { median } from './measure.mjs';

const imageCount = 150;

/** Writes a post for each of some images, which are taken at even steps from those in `folder`. */
function writeSite(site, folder) {
  const all = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:jpe?g|png)$/i.test(name))
    .sort();
  const step = Math.max(1, all.length / imageCount);
  fs.cpSync(new URL('sites/stampwork-blog', import.meta.url), site, { recursive: true });
  for (let index = 0; index * step < all.length; index++) {
    const name = all[Math.floor(index * step)];
    const [post, image] = [`${site}/content/post-${index}`, `image${path.extname(name)}`];
    fs.mkdirSync(post, { recursive: true });
    fs.copyFileSync(path.join(folder, name), `${post}/${image}`);
    fs.writeFileSync(`${post}/index.md`, `---\ndate: 2026-01-01\n---\n![An image](${image})\n`);
  }
}

/** The peak signal-to-noise ratio of a copy against its original at that width, in decibels. */
async function fidelityOf(file, { source, width }) {
  const pixels = (image) => image.flatten().toColourspace('srgb').raw().toBuffer();
  const { height } = await sharp(file).metadata();
  const original = sharp(source).autoOrient().resize({ width, height, fit: 'fill' });
  const [one, other] = await Promise.all([pixels(sharp(file)), pixels(original)]);
  const error = one.reduce((sum, value, at) => sum + (value - other[at]) ** 2, 0) / one.length;
  return 10 * Math.log10(255 ** 2 / error);
}

export function imageCases(work, folder) {
  const [site, loop] = [path.join(work, 'images'), path.join(work, 'loop')];
  writeSite(site, folder);
  // A first build tells which copies there are to make.
  runStampwork(site);
  const jobs = fs.readdirSync(`${site}/build`, { recursive: true }).flatMap((name) => {
    const [, original, width] = /^(.*)\.(\d+)w\.webp$/.exec(name) ?? [];
    const source = `${site}/content/${original}`;
    return original ? { source, width: Number(width), file: `build/${name}` } : [];
  });
  fs.mkdirSync(loop);
  fs.writeFileSync(`${loop}/jobs.json`, JSON.stringify(jobs));

  const command = [process.execPath, fileURLToPath(new URL('sharp-loop.mjs', import.meta.url))];
  const peer = {
    title: `\`sharp\`, ${jobs.length} copies`,
    folder: loop,
    run: () => cold(loop, [...command, 'jobs.json']),
  };
  const ours = {
    title: 'the whole site, no cache',
    folder: site,
    run: () => runStampwork(site),
    peers: [[peer, '`sharp`']],
  };

  /** Notes the size and the fidelity of what each case made. */
  async function describe(cases) {
    for (const one of cases) {
      let bytes = 0;
      const ratios = [];
      for (const job of jobs) {
        bytes += fs.statSync(`${one.folder}/${job.file}`).size;
        ratios.push(await fidelityOf(`${one.folder}/${job.file}`, job));
      }
      one.note = `${(bytes / 1e6).toFixed(2)} MB of WebP, median PSNR ${median(ratios).toFixed(1)} dB`;
    }
  }

  return { cases: [peer, ours], describe };
}
