/**
 * The size of an image as it is displayed, from its headers. Whatever is cut off or garbled reads as NaN. No count or
 * length in a file is trusted: the work is bounded by the bytes that are there.
 */
import { integerAt, readBytes, type Size } from './bytes.js';
import { signatureType } from './file-types.js';
import { heifSize } from './heif-size.js';

/** Where some bytes lie in a file. */
type Span = [start: number, length: number];

type SizeReader = (header: string, file: Blob) => Size | undefined | Promise<Size | undefined>;

/** How often a file is read in search of a header. A JPEG has a segment for each 64 kB of its metadata. */
const MAX_READS = 500;

/** The most that is read as EXIF data, or as the description of the items in an AVIF or HEIC file. */
const METADATA_LENGTH = 65536;

/** Enough of a segment or chunk to know its kind, its length and, for a JPEG frame, the size. */
const PART_HEAD_LENGTH = 10;

const EXIF_PREFIX = 'Exif\0\0';
const ORIENTATION_TAG = 0x112;

const pairAt = (bytes: string, start: number, length: number, isLittleEndian?: boolean): Size => [
  integerAt(bytes, start, length, isLittleEndian),
  integerAt(bytes, start + length, length, isLittleEndian),
];

/** Swaps the sides if the EXIF orientation is a quarter turn: 5 to 8. */
async function oriented([width, height]: Size, file: Blob, [from, length]: Span = [0, 0]): Promise<Size> {
  const exif = length > 0 ? await readBytes(file, from, Math.min(length, METADATA_LENGTH)) : '';
  const tiff = exif.startsWith(EXIF_PREFIX) ? exif.slice(EXIF_PREFIX.length) : exif;
  const read = (start: number, count: number): number => integerAt(tiff, start, count, tiff[0] === 'I');
  const directory = read(4, 4);
  const end = Math.min(directory + read(directory, 2) * 12, tiff.length);
  for (let entry = directory + 2; entry < end; entry += 12) {
    const value = read(entry + 8, 2);
    if (read(entry, 2) === ORIENTATION_TAG && value > 4 && value < 9) return [height, width];
  }
  return [width, height];
}

/** Looks at the part of a file that starts at `at` in `bytes`. Gives the distance to the next part, or 0 to stop. */
type Visitor = (bytes: string, at: number, position: number) => number;

/** Hops from part to part, starting at `position`. Parts that lie close together share one read. */
async function hop(header: string, file: Blob, position: number, visit: Visitor): Promise<void> {
  let bytes = header;
  let start = 0;
  for (let reads = 0, distance = 1; distance && position < file.size && reads < MAX_READS; position += distance) {
    if (start + bytes.length < Math.min(position + PART_HEAD_LENGTH, file.size)) {
      start = position;
      bytes = await readBytes(file, start);
      reads++;
    }
    distance = visit(bytes, position - start, position);
  }
}

async function jpeg(header: string, file: Blob): Promise<Size | undefined> {
  let size: Size | undefined;
  let exif: Span | undefined;
  await hop(header, file, 2, (bytes, at, position) => {
    // Decoders pass over padding, stray bytes and the markers that have no segment.
    const stray = bytes.slice(at).search(/\xff[\xc0-\xcf\xd9-\xfe]|.$/s);
    if (stray) return stray;
    const marker = bytes.charCodeAt(at + 1);
    const length = integerAt(bytes, at + 2, 2);
    if (marker === 0xe1 && bytes.startsWith(EXIF_PREFIX, at + 4)) exif ??= [position + 4, length - 2];
    if (marker < 0xd0 && ![0xc4, 0xc8, 0xcc].includes(marker)) size = pairAt(bytes, at + 5, 2).reverse() as Size;
    // The end of the image, or the start of the pixels.
    return size || marker === 0xd9 || marker === 0xda ? 0 : length + 2;
  });
  return size && oriented(size, file, exif);
}

/** Looks through the chunks of a PNG, up to its pixels. */
async function exifChunk(header: string, file: Blob): Promise<Span | undefined> {
  let exif: Span | undefined;
  await hop(header, file, 33, (bytes, at, position) => {
    const length = integerAt(bytes, at, 4);
    const name = bytes.slice(at + 4, at + 8);
    if (name === 'eXIf') exif = [position + 8, length];
    return exif || name === 'IDAT' ? 0 : length + 12;
  });
  return exif;
}

async function png(header: string, file: Blob): Promise<Size | undefined> {
  if (header.startsWith('IHDR', 12)) return oriented(pairAt(header, 16, 4), file, await exifChunk(header, file));
}

/** Chromium and Firefox show a WebP as it is stored, whatever its EXIF orientation. */
function webp(header: string): Size | undefined {
  const kind = header.slice(12, 16);
  if (kind === 'VP8 ') return pairAt(header, 26, 2, true).map((side) => side % 2 ** 14) as Size;
  if (kind === 'VP8L') {
    const bits = integerAt(header, 21, 4, true);
    return [(bits % 2 ** 14) + 1, ((bits >> 14) & (2 ** 14 - 1)) + 1];
  }
  if (kind === 'VP8X') return pairAt(header, 24, 3, true).map((side) => side + 1) as Size;
}

function bmp(header: string): Size {
  const isOldest = header.charCodeAt(14) === 12;
  const [width, height] = pairAt(header, 18, isOldest ? 2 : 4, true);
  // Both are signed, and a negative height means that the rows run from the top.
  return [width | 0, Math.abs(height | 0)];
}

const heif: SizeReader = async (_, file) => heifSize(await readBytes(file, 0, METADATA_LENGTH));

const READERS: Record<string, SizeReader | undefined> = {
  'image/png': png,
  'image/jpeg': jpeg,
  'image/gif': (header) => pairAt(header, 6, 2, true),
  'image/webp': webp,
  'image/bmp': bmp,
  'image/avif': heif,
  'image/heic': heif,
  'image/heif': heif,
};

/** `header` is the start of the file. Gives nothing for a file that is no image, or whose size cannot be read. */
export async function imageSize(header: string, file: Blob): Promise<Size | undefined> {
  const size = await READERS[signatureType(header) ?? '']?.(header, file);
  return size?.every((side) => side > 0) ? size : undefined;
}
