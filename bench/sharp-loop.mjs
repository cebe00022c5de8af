// Usage: sharp-loop.mjs <jobs.json>
// Makes each `{source, width, file}` with sharp's default WebP settings, on every core.
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';

const jobs = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
await Promise.all(
  jobs.map(({ source, width, file }) => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return sharp(source).autoOrient().resize({ width }).webp().toFile(file);
  }),
);
