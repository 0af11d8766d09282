/** Files that are too big for their rule. Their bytes are thrown away, so that the rest of the form can be read. */
import type { Meter } from './limits.js';

/** What the rules' `maxSize` options come to for one input name. Each is `Infinity` if there is no such rule. */
export interface FileLimit {
  /** A bigger file is sure to be refused. */
  certain: number;
  /** A bigger file may be refused, as by a rule that has a `when`. */
  possible: number;
}

/** Gives the limit for an input name, if a rule sets one. */
export type FileLimits = (name: string) => FileLimit | undefined;

/** A file that a rule may still accept is dropped only if the request would otherwise be refused as a whole. */
export const shouldDrop = (size: number, { certain, possible }: FileLimit, meter: Meter): boolean =>
  size > certain || (size > possible && meter.isFull);

/** Stands for a dropped file: it has the name, type and size that were sent, and no content. */
export function droppedFile(name: string, type: string | undefined, size: number): File {
  return Object.defineProperty(new File([], name, { type }), 'size', { value: size });
}
