/** How much of a request is read, and the refusal of one that cannot be. */
import { MAX_DEPTH, splitName } from '../../values/paths.js';

export interface RequestLimits {
  /** Bytes in the body, or in the query of a GET. 10 MB unless given. */
  bodySize?: number;
  /**
   * Entries of a form, or values in JSON. 20,000 unless given. There may be five times as many lists and maps in JSON,
   * or levels below the first in a form's names.
   */
  fields?: number;
  /** Errors after which the run stops. 1,000 unless given. */
  errors?: number;
}

export const DEFAULT_LIMITS: Required<RequestLimits> = { bodySize: 10 * 1024 * 1024, fields: 20_000, errors: 1000 };

const CONTAINERS_PER_FIELD = 5;

/** Files that are past their rule's `maxSize` are read and thrown away, up to this many times `bodySize`. */
const DROPPED_BODIES = 10;

/** V8 hashes a longer key by its length alone, so many of them would take quadratic time. */
const MAX_NAME_LENGTH = 16_000;

/** A request that is the sender's fault. The message is sent back, and names the cause. */
export class UnreadableRequest extends Error {
  constructor(
    readonly status: 400 | 413 | 415,
    message: string,
  ) {
    super(message);
  }
}

export const tooLarge = (bodySize: number): UnreadableRequest =>
  new UnreadableRequest(413, `The request is over the body size limit of ${bodySize} bytes.`);

/** The limits given, with the defaults for the rest. */
export function limitsOf(given?: RequestLimits): Required<RequestLimits> {
  if (!given) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof RequestLimits)[]) {
    const limit = given[name];
    if (limit === undefined) continue;
    // With `errors: 0`, no field's error could ever be listed.
    const least = name === 'errors' ? 1 : 0;
    // No number compares as greater than a text such as "10mb", so that would switch the limit off.
    if (typeof limit !== 'number' || !(limit >= least)) {
      throw new TypeError(`limits.${name} must be a number, ${least} or more.`);
    }
    limits[name] = limit;
  }
  return limits;
}

/** Counts what one request has used up, and throws as soon as it is over a limit. */
export class Meter {
  readonly bodySize: number;
  readonly #fields: number;
  /** The bytes of dropped files that may come on top of `bodySize`. */
  #allowance = 0;
  #bytesSeen = 0;
  #bytesDropped = 0;
  #fieldsSeen = 0;
  #containersSeen = 0;

  constructor({ bodySize, fields }: Required<RequestLimits>) {
    this.bodySize = bodySize;
    this.#fields = fields;
  }

  get bytesSeen(): number {
    return this.#bytesSeen;
  }

  get fieldsSeen(): number {
    return this.#fieldsSeen;
  }

  /** Whether all that has arrived, other than dropped files, is too much to keep. */
  get isFull(): boolean {
    return this.#bytesSeen - this.#bytesDropped > this.bodySize;
  }

  /** Says that the request may hold files that will be dropped, so that its length alone does not refuse it. */
  allowDroppedFiles(): void {
    this.#allowance = DROPPED_BODIES * this.bodySize;
  }

  /** Checks the length of the whole request, as announced or so far. */
  checkLength(bytes: number): void {
    if (bytes > this.bodySize + this.#allowance) throw tooLarge(this.bodySize);
  }

  addBytes(count: number): void {
    this.#bytesSeen += count;
    this.checkLength(this.#bytesSeen);
  }

  /** Takes bytes that were added out of the count toward `bodySize`. */
  dropBytes(count: number): void {
    this.#bytesDropped += count;
    if (this.#bytesDropped > this.#allowance) throw tooLarge(this.bodySize);
  }

  /** To be called once the bytes that were added have had their chance to be dropped. */
  checkKeptBytes(): void {
    if (this.isFull) throw tooLarge(this.bodySize);
  }

  addField(): void {
    if (++this.#fieldsSeen > this.#fields) {
      throw new UnreadableRequest(413, `The request is over the limit of ${this.#fields} fields.`);
    }
  }

  /** A list or map takes more memory than a value, and a few bytes can open one. */
  addContainers(count: number): void {
    const limit = CONTAINERS_PER_FIELD * this.#fields;
    this.#containersSeen += count;
    if (this.#containersSeen > limit) {
      throw new UnreadableRequest(
        413,
        `The request is over the limit of ${limit} lists, maps and levels in its fields.`,
      );
    }
  }

  /** Counts the levels of a form's name. Each after the first may open a list or map. */
  addLevels(name: string): void {
    this.checkName(name.length);
    const levels = (/[.[\]]/.test(name) && splitName(name).length) || 1;
    this.checkDepth(levels);
    this.addContainers(levels - 1);
  }

  checkName(length: number): void {
    if (length > MAX_NAME_LENGTH) {
      throw new UnreadableRequest(413, `A field name is over the size limit of ${MAX_NAME_LENGTH} characters.`);
    }
  }

  checkDepth(levels: number): void {
    if (levels > MAX_DEPTH) {
      throw new UnreadableRequest(400, `The request is over the nesting limit of ${MAX_DEPTH} levels.`);
    }
  }
}
