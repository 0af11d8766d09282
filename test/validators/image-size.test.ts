import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { imageSize as referenceSize } from 'image-size';
import { readBytes } from '../../src/validators/file/bytes.js';
import { imageSize } from '../../src/validators/file/image-size.js';
import * as samples from './image-samples.js';

const { box, bytes, crop, exif, extendedWebp, extent, heif, jpeg, png, pngChunk, riffChunk, segment } = samples;
const sizeOf = async (content, file = new Blob([content])) => imageSize(await readBytes(file, 0), file);
const exifSegment = (...parameters: Parameters<typeof exif>) => segment(0xe1, bytes('Exif\0\0', exif(...parameters)));
const side = fc.integer({ min: 1, max: 16383 });

for (const [name, make] of Object.entries(samples.SAMPLES)) {
  test(`${name}: agrees with image-size`, () =>
    fc.assert(
      fc.asyncProperty(side, side, async (width, height) => {
        const reference = referenceSize(make(width, height));
        assert.deepEqual(await sizeOf(make(width, height)), [reference.width, reference.height]);
      }),
      { seed: 3, numRuns: 40 },
    ));
}

const ROTATED = [
  jpeg(30, 20, exifSegment(6)),
  jpeg(30, 20, exifSegment(8, true), segment(0xe1, bytes('other data'))),
  png(30, 20, pngChunk('tEXt', bytes('note')), pngChunk('eXIf', exif(5))),
  heif('heic', extent(512, 512), extent(64, 64), crop(30, 20), box('irot', [3])),
];

test('a WebP is as it is stored, since browsers ignore its EXIF orientation', async () => {
  const turned = extendedWebp(30, 20, riffChunk('VP8 ', bytes('odd')), riffChunk('EXIF', exif(7)));
  assert.deepEqual(await sizeOf(turned), [30, 20]);
});

test('a quarter turn swaps the sides, and a half turn does not', async () => {
  for (const content of ROTATED) assert.deepEqual(await sizeOf(content), [20, 30]);
  assert.deepEqual(await sizeOf(jpeg(30, 20, exifSegment(3))), [30, 20]);
  assert.deepEqual(await sizeOf(heif('avif', box('irot', [1]), extent(30, 20), box('irot', [2]))), [30, 20]);
});

test('finds a JPEG frame wherever a read ends, and after padding', async () => {
  for (let length = 4055; length < 4080; length++) {
    const content = jpeg(30, 20, segment(0xc4, Buffer.alloc(length)), '\xff\xff', exifSegment(6));
    assert.deepEqual(await sizeOf(content), [20, 30]);
  }
});

test('hops over JPEG metadata, and gives up on endless padding', async (context) => {
  const slice = context.mock.method(Blob.prototype, 'slice');
  const bytesRead = () => slice.mock.calls.reduce((sum, { result }) => sum + result!.size, 0);
  const metadata = Array(40).fill(segment(0xe2, Buffer.alloc(65000)));
  assert.deepEqual(await sizeOf(jpeg(30, 20, ...metadata)), [30, 20]);
  assert.ok(bytesRead() < 200_000);
  assert.equal(await sizeOf(jpeg(30, 20, Buffer.alloc(8e6, 0xff))), undefined);
  assert.ok(bytesRead() < 3e6);
});

const ALL = [...Object.values(samples.SAMPLES).map((make) => make(30, 20)), ...ROTATED];

test('a truncated file has no size, or one that it states', async () => {
  for (const content of ALL) {
    for (let length = 0; length < content.length; length++) {
      assert.match(String(await sizeOf(content.subarray(0, length))), /^(undefined|30,20|20,30)$/);
    }
  }
});

test('a garbled file has no size, or one in whole pixels', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...ALL), fc.array(fc.tuple(fc.nat(), fc.nat(255))), async (sample, changes) => {
      const content = Buffer.from(sample);
      for (const [position, byte] of changes) content[position % content.length] = byte;
      const size = await sizeOf(content);
      assert.ok(!size || size.every((pixels) => Number.isInteger(pixels) && pixels > 0));
    }),
    { seed: 3, numRuns: 1500 },
  ));
