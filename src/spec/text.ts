import { getOwn, isMap, isString, type Values } from '../values/records.js';
import { parseJson } from './json.js';
import { SpecError } from './spec-error.js';

/** A spec as it is saved: text, or the bytes of a file. */
export type SpecText = string | ArrayBuffer | ArrayBufferView;

const MAX_BYTES = 2 * 1024 * 1024;

export const isSpecText = (source: unknown): source is SpecText =>
  isString(source) || source instanceof ArrayBuffer || ArrayBuffer.isView(source);

function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new SpecError('The spec is over the limit of 2 MB.');
}

/** JSON starts with an ASCII character, so a zero byte gives away UTF-16 even without a byte-order mark. */
function decode(source: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  checkSize(bytes.length / 2 - 1);
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0].split('\n').length;
    throw new SpecError(`Spec, line ${line}: this is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

/** JavaScript moves integer keys first, which would reorder `{"a": …, "0": …}`. Such a rule is renamed with a `#`. */
function inTextOrder(rules: unknown, keys?: string[]): unknown {
  if (!keys || Object.keys(rules as Values).every((key, index) => key === keys[index])) return rules;
  return Object.fromEntries(keys.map((key) => [/^\d+$/.test(key) ? `#${key}` : key, (rules as Values)[key]]));
}

/** Turns a spec's text or bytes into the value that was written. */
export function readSpecText(source: SpecText): unknown {
  const text = isString(source) ? source : decode(source);
  checkSize(text.length);
  if (text.length * 3 > MAX_BYTES) checkSize(new TextEncoder().encode(text).length);
  try {
    // The platform's parser is far quicker, and enough unless there are integer keys or very long numbers.
    if (!/"\d+"\s*:|\d{16}/.test(text)) return JSON.parse(text);
  } catch {
    // Ours takes comments and trailing commas, and says where a mistake is.
  }
  const keyOrder = new Map<unknown, string[]>();
  const spec = parseJson(text.replace(/^\ufeff/, ''), keyOrder);
  const rules = isMap(spec) && getOwn(spec, 'rules');
  if (rules) return { ...spec, rules: inTextOrder(rules, keyOrder.get(rules)) };
  return inTextOrder(spec, keyOrder.get(spec));
}
