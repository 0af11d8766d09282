// A spec in a link's fragment: deflated, then in base64url. The checksum of the format tells of a damaged link.
const PREFIX = '#spec=';
const LONGEST_SPEC = 50_000;

/** Whether `specIn` would open a link to it. */
export const fitsInLink = (spec) => new Blob([spec]).size <= LONGEST_SPEC;

export async function fragmentFor(spec) {
  const packed = new Blob([spec]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export const holdsSpec = (fragment) => fragment.startsWith(PREFIX);

/** Rejects if the fragment is damaged, or unpacks to more than the playground takes. */
export async function specIn(fragment) {
  const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let spec = '';
  while (spec.length <= LONGEST_SPEC) {
    const { done, value } = await reader.read();
    if (done) return spec;
    spec += value;
  }
  await reader.cancel();
  throw new RangeError('The spec is too long.');
}
