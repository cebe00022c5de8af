import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { buildSite, markdown } from '../../core/test/site.js';
import { box, bytes, gps, locatedPhoto, picture, plainPhoto, video, zip } from './media.js';

/** The seconds of the latitude in `gps`, as EXIF stores them, and the latitude as text. */
const position = /\xd0\v\0\0d\0\0\0|48[.,]8584/;
const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF><rdf:Description
  exif:GPSLatitude="48,8584N" dc:title="Harbour"/></rdf:RDF></x:xmpmeta>`;
const androidVideo = video(box('udta', box('\xa9xyz', '\0\x12\x15\xc7+48.8584+002.2945/')));
const takeout = (latitude) =>
  JSON.stringify({ title: 'a.jpg', geoData: { latitude, longitude: 0 } });
const gpx = '<?xml version="1.0"?>\n<gpx version="1.1"><trkpt lat="48.8584" lon="2.2945"/></gpx>';

const buildBundle = (files, body = 'Text.', fields = {}) =>
  buildSite({
    'content/a/index.md': markdown(fields, body),
    ...Object.fromEntries(Object.entries(files).map(([name, data]) => [`content/a/${name}`, data])),
  });
const filesOf = (site) =>
  Object.fromEntries(
    Object.entries(site.files())
      .filter(([name]) => name.startsWith('a/') && name !== 'a/index.html')
      .map(([name, content]) => [name.slice(2), content]),
  );
const asPublished = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString('latin1')]),
  );

describe('a position that can be erased', () => {
  const files = {
    'a.jpg_original': locatedPhoto,
    'a.pjpeg': locatedPhoto,
    'no-extension': locatedPhoto,
    'a.xmp': xmp,
    'a.gif': bytes('GIF89a\0\0!\xff\vXMP DataXMP', xmp),
    'comment.jpg': bytes(plainPhoto, 'Latitude: 48.8584'),
    'a.mp4': androidVideo,
    'motion.jpg': bytes(plainPhoto, androidVideo),
    'preview.jpg': bytes(plainPhoto, locatedPhoto),
    'a.pdf': bytes('%PDF-1.4\nstream\n', locatedPhoto, '\nendstream'),
    'a.mp3': bytes('ID3\x03\0\0\0\0\x7f\x7fAPIC', locatedPhoto),
    'a.webm': bytes('\x1aE\xdf\xa3E\xa3\x88LOCATIOND\x87\x92+48.8584+002.2945/'),
  };

  test('is, whatever the name of the file, and nothing moves', async () => {
    const site = await buildBundle(files);
    expect(site.messages).toEqual([]);
    for (const [name, original] of Object.entries(asPublished(files))) {
      expect(original, name).toMatch(position);
      expect(filesOf(site)[name], name).not.toMatch(position);
      expect(filesOf(site)[name], name).toHaveLength(original.length);
    }
    expect(filesOf(site)['a.xmp']).toContain('Harbour');
  });

  test('stays with `keepLocation`', async () => {
    const site = await buildBundle(files, 'Text.', { keepLocation: true });
    expect(filesOf(site)).toEqual(asPublished(files));
  });

  test('is erased in `site/static/` too', async () => {
    const site = await buildSite({ 'site/static/a.jpg': locatedPhoto });
    expect(site.files()['a.jpg']).not.toMatch(position);
  });

  test.each(['jpeg', 'png', 'webp'])('is erased in a %s within an SVG', async (format) => {
    const photo = await picture().withExif(gps).toFormat(format).toBuffer();
    const lines = photo.toString('base64').replace(/.{76}/g, '$&&#10;');
    const site = await buildBundle({
      'a.svg': `<svg><image href="data:image/${format};base64,${lines}"/></svg>`,
      'a.photo': photo,
    });
    const [, text] = /base64,([^"]*)/.exec(filesOf(site)['a.svg']);
    const embedded = Buffer.from(text.replaceAll('&#10;', ''), 'base64').toString('latin1');
    expect(embedded).not.toMatch(position);
    expect(embedded).toBe(filesOf(site)['a.photo']);
  });
});

describe('a position that cannot be erased', () => {
  const stsd = box('stsd', Buffer.alloc(8), box('gpmd'));
  const files = {
    'a.jpg.json': takeout(48.8584),
    'action.mp4': video(box('trak', box('mdia', box('minf', box('stbl', stsd))))),
    'photos.zip': zip({ 'notes.txt': 'Notes.', 'inner.zip': zip({ 'a.jpg': locatedPhoto }) }),
    'a.jpg.gz': gzipSync(locatedPhoto),
    'a.ogg': bytes('OggS\0\x02location=+48.8584+002.2945/'),
    'unknown.bin': bytes('NEW\0', locatedPhoto),
  };

  test('withholds its file, with a warning', async () => {
    const site = await buildBundle(files);
    expect(filesOf(site)).toEqual({});
    expect(site.problems).toMatchObject(
      Object.keys(files)
        .sort()
        .map((name) => ({ severity: 'warning', rule: 'withheld-file', file: `content/a/${name}` })),
    );
  });

  test('is named at each link to its file', async () => {
    const site = await buildBundle({ 'a.zip': zip({ 'a.jpg': locatedPhoto }) }, '[All](a.zip)');
    expect(filesOf(site)).toEqual({});
    expect(site.messages).toEqual([
      'content/a/a.zip:1:1: warning: This is not published, since `a.jpg` in it holds a GPS position. Pack it again without the position, or set `keepLocation: true` on its page.',
      'content/a/index.md:3:1: warning: `content/a/a.zip` is withheld, as it may hold a GPS position, so this leads nowhere. Remove the position from the file, or set `keepLocation: true` on this page.',
    ]);
  });

  test('takes a file that was published out of the output', async () => {
    const site = await buildBundle(files, 'Text.', { keepLocation: true });
    expect(filesOf(site)).toEqual(asPublished(files));
    expect(filesOf(await site.rebuild({ 'content/a/index.md': 'Text.' }))).toEqual({});
  });
});

test('a track, or a file that cannot be searched, is published only if a page links to it', async () => {
  const files = {
    'walk.gpx': gpx,
    'wide.gpx': Buffer.from(`\uFEFF${gpx}`, 'utf16le'),
    'tracks.zip': zip({ 'walk.gpx': gpx }),
    'tags.txt': 'GPS Latitude : 48 deg 51\' 30.24" N',
    'drone.srt': '1\n00:00:00,000 --> 00:00:00,033\n[latitude: 48.8584] [longitude: 2.2945]',
    'a.7z': bytes("7z\xbc\xaf'\x1c"),
    'cut.zip': zip({ 'a.txt': 'Text.' }).subarray(0, 40),
  };
  const names = Object.keys(files);
  const unlinked = await buildBundle(files);
  expect(filesOf(unlinked)).toEqual({});
  expect(unlinked.problems.map(({ rule }) => rule)).toEqual(names.map(() => 'withheld-file'));

  const linked = await unlinked.rebuild({
    'content/a/index.md': names.map((name) => `[File](${name})`).join(' '),
  });
  expect(linked.messages).toEqual([]);
  expect(filesOf(linked)).toEqual(asPublished(files));
});

test('ordinary files are copied as they are, with no message', async () => {
  const files = {
    'a.jpg': plainPhoto,
    'a.mp4': video(),
    'a.mp3': bytes('ID3\x03\0\0\0\0\0\0\xff\xfb'),
    'a.pdf': '%PDF-1.4\n(Latitude: 48.8584) Tj',
    'a.zip': zip({ 'a.jpg': plainPhoto, 'empty/': '' }),
    'a.jpg.json': takeout(0),
    'cities.csv': 'name,latitude,longitude\nParis,48.8584,2.2945',
    'cities.json': '[{"name": "Paris", "latitude": 48.8584}]',
    'map.kml': '<kml><Point><coordinates>2.2945,48.8584</coordinates></Point></kml>',
    'tags.js': 'const tags = { GPSLatitude: 2 };',
    empty: '',
  };
  const site = await buildBundle(files);
  expect(site.messages).toEqual([]);
  expect(filesOf(site)).toEqual(asPublished(files));
});

test('BigTIFF, with its wider offsets, loses its position', async () => {
  const wide = (...numbers) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
  const entry = (tag, type, count, value) => bytes(tag, type, wide(count, value));
  const directory = (...fields) => bytes(wide(1), entry(...fields), wide(0));
  const tiff = bytes(
    'II+\0\b\0\0\0',
    wide(16),
    directory('%\x88', '\x12\0', 1, 52),
    directory('\x02\0', '\x05\0', 2, 88),
    '0\0\0\0\x01\0\0\0\xd0\v\0\0d\0\0\0',
  );
  expect(tiff.toString('latin1')).toMatch(position);
  expect(filesOf(await buildBundle({ 'a.tif': tiff }))['a.tif']).not.toMatch(position);
});
