import { randomInt } from 'node:crypto';
import svgCaptcha from 'svg-captcha';

/** A word for each letter that a code may have. Letters that are easily mistaken for others are left out. */
const WORDS = 'apple chair dog egg fish house kitten moon nose pencil river table umbrella violin window yellow'.split(
  ' ',
);
const ALPHABET = WORDS.map((word) => word[0].toUpperCase());
const CODE_LENGTH = 5;

export const CAPTCHA_SIZE = { width: 240, height: 76 };

export const CAPTCHA_LIMITS = { count: 1000, lifeMs: 10 * 60 * 1000 };

/** The package's types leave out its main function, the only one that takes a code of ours. */
const draw = svgCaptcha as unknown as (code: string, options: object) => string;

/** Draws a code as outlines, so that the image holds no text. */
export const drawCaptcha = (code: string): string => draw(code, { ...CAPTCHA_SIZE, fontSize: 72, noise: 2 });

/** A code for those who cannot see its picture: words that start with its letters. */
export const spellCaptcha = (code: string): string =>
  [...code].map((letter) => WORDS[ALPHABET.indexOf(letter)]).join(', ');

/** The codes that are waiting for an answer, by challenge id. Past the limit, the oldest go. */
export class CaptchaStore {
  /** In order of age. */
  readonly #challenges = new Map<string, { code: string; expires: number }>();

  constructor(private readonly onIssue?: (code: string, id: string) => void) {}

  /** The code of a challenge, made when it is first asked for. */
  codeFor(id: string): string {
    this.#prune();
    const known = this.#challenges.get(id);
    if (known) return known.code;
    const code = Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
    this.#challenges.set(id, { code, expires: Date.now() + CAPTCHA_LIMITS.lifeMs });
    this.#prune();
    this.onIssue?.(code, id);
    return code;
  }

  /** Whether a challenge still waits for its answer. */
  has(id: string): boolean {
    this.#prune();
    return this.#challenges.has(id);
  }

  /** Judges an answer. Right or wrong, it uses the challenge up. */
  redeem(id: string, answer: string): boolean {
    this.#prune();
    const challenge = this.#challenges.get(id);
    this.#challenges.delete(id);
    return challenge?.code === answer.toUpperCase();
  }

  #prune(): void {
    for (const [id, { expires }] of this.#challenges) {
      if (expires > Date.now() && this.#challenges.size <= CAPTCHA_LIMITS.count) return;
      this.#challenges.delete(id);
    }
  }
}
