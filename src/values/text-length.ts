/** Counts an emoji as one character, and so a surrogate without its partner. */
export function countCodePoints(text: string): number {
  if (!/[\ud800-\udbff]/.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

export const countUtf8Bytes = (text: string): number => new TextEncoder().encode(text).length;

/** As `minlength` and `maxlength` count: in UTF-16 units, and a line break as one, though it is sent as two. */
export const countAsHtml = (text: string): number => text.replaceAll('\r\n', '\n').length;

/** How many characters of a value a message shows. */
export const MAX_QUOTED = 200;

/** A text for a message: whole, or its start and an ellipsis. The rest is never read. */
export function shorten(text: string): string {
  if (text.length <= MAX_QUOTED) return text;
  // A character is one or two UTF-16 units.
  const start = [...text.slice(0, 2 * MAX_QUOTED)].slice(0, MAX_QUOTED).join('');
  return start.length < text.length ? `${start}…` : text;
}
