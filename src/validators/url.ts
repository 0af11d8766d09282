import { defineBuiltIn } from '../engine/define-built-in.js';
import { shareParams } from '../engine/define-validator.js';
import type { OptionalModules } from '../engine/modules.js';
import { isString, toList } from '../values/records.js';
import { countUtf8Bytes } from '../values/text-length.js';
import { patternOption } from './pattern-option.js';

const MAX_BYTES = 1999;
const MAX_PORT = 65535;

const HOST = '[a-z\\d][\\w-]*(?:\\.[a-z\\d][\\w-]*)+';

/** Only at the start: `example.com/login?next=https://example.org` has none. */
const SCHEME = /^[\w+.-]+:\/\//;

/** The scheme, the host and the port. What comes after them is not checked. */
const ORIGIN = /* @__PURE__ */ new RegExp(`^([\\w+.-]+)://${HOST}(?::(\\d{1,5}))?(?![^/?#])`, 'i');

/** A UTF-16 unit is one to three bytes, so most texts need no counting. */
const isShortEnough = (text: string): boolean =>
  text.length * 3 <= MAX_BYTES || (text.length <= MAX_BYTES && countUtf8Bytes(text) <= MAX_BYTES);

/** A host that cannot be converted is left out, which leaves no valid URL. */
const withAsciiHost = (text: string, toAscii: OptionalModules['idn']['toAscii']): string =>
  text.replace(/(?<=:\/\/)[^/?#:]*/, (host) => toAscii(host) ?? '');

function fillInSchemes(pattern: string | RegExp, schemes: readonly string[]): string | RegExp {
  const escaped = schemes.map((scheme) => scheme.replace(/[!-/]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`));
  const fill = (source: string): string => source.replaceAll('{schemes}', `(${escaped.join('|')})`);
  return isString(pattern) ? fill(pattern) : new RegExp(fill(pattern.source), pattern.flags);
}

/** Accepts an absolute URL with a named host. */
export const url = defineBuiltIn({
  name: 'url',
  options: { validSchemes: 'strings', defaultScheme: 'string', enableIDN: 'boolean', pattern: 'string|regexp' },
  defaults: { validSchemes: ['http', 'https'] },
  messages: { message: '{attribute} must be a full address, such as {example}.' },
  prepare({ validSchemes, defaultScheme, enableIDN, pattern: written }, rule) {
    rule.changesValue = !!defaultScheme;
    const pattern = patternOption(rule, 'pattern', written && fillInSchemes(written, toList(validSchemes)));
    const toAscii = enableIDN && rule.module('idn').toAscii;
    const schemes = toList(validSchemes).map((scheme) => scheme.toLowerCase());
    const params = shareParams({
      example: `${schemes.includes('https') ? 'https' : (schemes[0] ?? '')}://example.com`,
    });

    // Most addresses need none of their parts taken out: a port of up to four digits is always in range.
    const usual = schemes.filter((scheme) => /^[a-z]+$/.test(scheme));
    const usualOrigin = new RegExp(`^(?:${usual.join('|') || '(?!)'})://${HOST}(?::\\d{1,4})?(?![^/?#])`, 'i');

    function isValid(text: string): boolean {
      if (pattern) return pattern.test(text);
      if (usualOrigin.test(text)) return true;
      const origin = ORIGIN.exec(text);
      return !!origin && schemes.includes(origin[1].toLowerCase()) && +(origin[2] ?? 0) <= MAX_PORT;
    }

    return (value, context) => {
      if (!isString(value) || !isShortEnough(value)) return context.fail('message', params);
      const full = defaultScheme && !SCHEME.test(value) ? `${defaultScheme}://${value}` : value;
      if (!isValid(toAscii ? withAsciiHost(full, toAscii) : full)) context.fail('message', params);
      else if (full !== value) context.setValue(full);
    };
  },
});
