/** What the parsers of the three kinds of body have in common. */
import type { Values } from '../../values/records.js';

export type FormEntry = readonly [name: string, value: string | File];

export interface Submission {
  /** What was sent, in order. The values in JSON get the names that inputs would have. */
  entries: FormEntry[];
  json?: Values;
  /** The files among the entries whose content was thrown away. */
  dropped?: File[];
}

/** Takes a body piece by piece. Either method throws an `UnreadableRequest` as soon as it knows of a fault. */
export interface BodyParser {
  write(bytes: Uint8Array): void;
  end(): Submission;
}

const POOL_SIZE = 32 * 1024;
let pool = new ArrayBuffer(0);
let poolUsed = 0;

/** Allocating takes longer than reading a small form, so small buffers are cut from a larger one, as Node's are. */
function allocate(length: number): Uint8Array {
  if (length > POOL_SIZE / 8) return new Uint8Array(length);
  if (poolUsed + length > pool.byteLength) {
    pool = new ArrayBuffer(POOL_SIZE);
    poolUsed = 0;
  }
  poolUsed += length;
  return new Uint8Array(pool, poolUsed - length, length);
}

/** The buffer, or a longer one that starts with the same bytes. Doubling keeps the copying linear. */
export function withRoom(buffer: Uint8Array, length: number): Uint8Array {
  if (length <= buffer.length) return buffer;
  const longer = allocate(Math.max(length, 2 * buffer.length));
  if (buffer.length) longer.set(buffer);
  return longer;
}

/** Whether `pattern` stands in `bytes` at `start`. */
export function startsWith(bytes: Uint8Array, pattern: Uint8Array, start: number): boolean {
  for (let index = 0; index < pattern.length; index++) if (bytes[start + index] !== pattern[index]) return false;
  return true;
}
