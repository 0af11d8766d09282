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

/** The buffer, or a longer one that starts with the same bytes. Doubling keeps the copying linear. */
export function withRoom(buffer: Uint8Array, length: number): Uint8Array {
  if (length <= buffer.length) return buffer;
  const longer = new Uint8Array(Math.max(length, 2 * buffer.length));
  longer.set(buffer);
  return longer;
}

/** Whether `pattern` stands in `bytes` at `start`. */
export function startsWith(bytes: Uint8Array, pattern: Uint8Array, start: number): boolean {
  for (let index = 0; index < pattern.length; index++) if (bytes[start + index] !== pattern[index]) return false;
  return true;
}
