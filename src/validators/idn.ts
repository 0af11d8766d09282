/** Internationalised names in their ASCII form, by way of the platform's `URL`. */

const NON_ASCII = /[^\0-\x7f]/;
const MAX_LABEL = 63;
/** With a dot after each label. */
const MAX_NAME = 255;
/** No longer text becomes a label of 63 characters, and converting it would take more than linear time. */
const MAX_UNCONVERTED_LABEL = 4 * MAX_LABEL;

/** Outside ASCII: punctuation, loose accents, spaces and invisible marks. `URL` would encode most, and drop the rest. */
const NOT_IN_NAMES = /(?![\0-\x7f])[\p{P}\p{Sk}\p{Z}\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

/** The few of those that a language spells words with, each where IDNA (RFC 5892) allows it. */
const SPELLING_MARKS = /* @__PURE__ */ new RegExp(
  [
    '(?<=l)\u00b7(?=l)', // Catalan
    '\u0375(?=\\p{sc=Greek})',
    '(?<=\\p{sc=Hebrew})[\u05f3\u05f4]',
    '(?<=\\p{sc=Tibetan})\u0f0b',
    '(?<=[\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Han}])\u30fb',
    '(?<=\\p{sc=Arabic})\u200c(?=\\p{sc=Arabic})', // Persian
    '(?<=\\p{Mn})[\u200c\u200d]', // After a virama, in the scripts of India
  ].join('|'),
  'giu',
);

function labelToAscii(label: string): string | undefined {
  if (!NON_ASCII.test(label)) return label;
  if (label.length > MAX_UNCONVERTED_LABEL || /^-|-$/.test(label)) return;
  if (NOT_IN_NAMES.test(label.replace(SPELLING_MARKS, ''))) return;
  // `URL` would read punctuation as syntax. Punycode keeps ASCII in order, so it can be taken out and put back.
  const punctuation: string[] = [];
  const masked = label.replace(/[^a-zA-Z\d\x80-\uffff-]/g, (mark) => {
    punctuation.push(mark);
    return '_';
  });
  try {
    // Without `.a`, the full-width `１２` would be read as the IP address 0.0.0.12.
    const ascii = new URL(`http://${masked}.a`).hostname.slice(0, -2);
    // Chromium percent-encodes some characters on which other engines throw.
    if (ascii.length > MAX_LABEL || ascii.includes('%')) return;
    return ascii.replaceAll('_', (mask) => punctuation.shift() ?? mask);
  } catch {
    return;
  }
}

/** Turns each non-ASCII label into Punycode and leaves the others alone. `undefined` if that gives no name. */
export function toAscii(name: string): string | undefined {
  const labels: string[] = [];
  let length = 0;
  for (const label of name.split(/[.\u3002\uff0e\uff61]/)) {
    const ascii = labelToAscii(label);
    if (ascii === undefined) return;
    length += ascii.length + 1;
    if (length > MAX_NAME) return;
    labels.push(ascii);
  }
  return labels.join('.');
}
