/**
 * Each country's postal codes. The patterns and examples are Google's address metadata (libaddressinput, CC BY 4.0),
 * as postal-code-checker packages it. Here their separators are made optional, and prefixes are added.
 */
import { COUNTRIES } from 'postal-code-checker';
import { memoize } from '../values/memoize.js';
import { getOwn } from '../values/records.js';

export interface PostalFormat {
  example: string;
  /** The usual written form of a plain text, or `undefined` if it is no code of the country. */
  read(text: string): string | undefined;
}

/** In the shape of postal-code-checker's data, where a pattern stands between slashes. */
interface Metadata {
  patterns: string[];
  example: string[];
}

/** The places that postal-code-checker lacks, and Sweden, whose examples there lack the space that is written. */
const OWN_METADATA: Record<string, Metadata> = {
  AC: { patterns: ['/^ASCN 1ZZ$/'], example: ['ASCN 1ZZ'] },
  SE: { patterns: ['/^\\d{3} \\d{2}$/'], example: ['114 55'] },
  TA: { patterns: ['/^TDCU 1ZZ$/'], example: ['TDCU 1ZZ'] },
  XK: { patterns: ['/^[1-7]\\d{4}$/'], example: ['10000'] },
};

/** Codes that are reserved or withdrawn, each with the country whose format applies. */
const ALIASES: Record<string, string> = { UK: 'GB', EL: 'GR', IC: 'ES', EA: 'ES', CS: 'RS', YU: 'RS' };

/** What may stand before a code, besides the country's own two letters. Most are the letters on its cars. */
const PREFIXES: Record<string, string> = {
  AT: 'A',
  AX: 'FI',
  BE: 'B',
  DE: 'D',
  ES: 'E',
  FI: 'FIN',
  FR: 'F',
  HU: 'H',
  IT: 'I',
  JP: '〒',
  LI: 'FL',
  LU: 'L',
  NO: 'N',
  PT: 'P',
  SE: 'S',
  SI: 'SLO',
  SM: 'RSM',
  SV: 'CP',
  VA: 'V',
};

/** The prefixes that the metadata has as part of the code. They may be left out too, but the written form has them. */
const WRITTEN_PREFIXES: Record<string, string> = { AD: 'AD', BB: 'BB', LV: 'LV', SV: 'CP', VC: 'VC', VG: 'VG' };

/** After how many characters people put a separator that the metadata lacks: 01.310-100, 834-0457, 110 034, 100-01. */
const CUSTOMARY_GAPS: Record<string, number> = { BR: 2, CL: 3, IN: 3, TW: 3 };

const SEPARATORS = /[ .-]+/;

/** In a pattern: a separator, else a class, in which a hyphen is none, else the start of a capturing group. */
const PATTERN_TOKEN = /(\[ \\-\]|[ -])\??|\[.*?\]|\((?!\?)/g;

const metadataOf = (country: string): Metadata | undefined =>
  getOwn(OWN_METADATA, country) ?? getOwn(COUNTRIES, country);

/** Whether two capitals name a country, with postal codes or without. */
export const isKnownCountry = (country: string): boolean => !!metadataOf(getOwn(ALIASES, country) ?? country);

/** Makes a pattern for codes without separators. Each separator becomes an empty group, which tells where it belongs. */
function compilePattern({ patterns }: Metadata): { pattern: RegExp; separators: string[] } {
  const separators: string[] = [];
  const source = patterns.map((pattern) => pattern.slice(1, -1)).join('|');
  const compact = source.replace(PATTERN_TOKEN, (token, separator?: string) => {
    if (!separator) return token === '(' ? '(?:' : token;
    separators.push(separator === ' ' ? ' ' : '-');
    return '()';
  });
  return { pattern: new RegExp(compact, 'd'), separators };
}

function createFormat(country: string, metadata: Metadata): PostalFormat {
  const { pattern, separators } = compilePattern(metadata);
  const prefix = new RegExp(`^(?:${PREFIXES[country] ?? country}|${country})(?![A-Z])[ .-]*`);
  const writtenPrefix = WRITTEN_PREFIXES[country] ?? '';
  // France's pattern allows 75 001, but 75001 is what is written.
  const writesSeparators = metadata.example.some((example) => SEPARATORS.test(example));

  /** A separator may be missing, but not misplaced: 12 345 is no ZIP code. */
  function readCode(text: string): string | undefined {
    const groups = text.split(SEPARATORS);
    const code = groups.join('');
    const gaps = pattern.exec(code)?.indices?.slice(1);
    if (!gaps) return;
    const separatorAt = (index: number): string | undefined => separators[gaps.findIndex((gap) => gap?.[0] === index)];
    let index = 0;
    for (const group of groups.slice(0, -1)) {
      index += group.length;
      if (!separatorAt(index) && index !== CUSTOMARY_GAPS[country]) return;
    }
    return writesSeparators ? code.replace(/./g, (character, at) => (separatorAt(at) ?? '') + character) : code;
  }

  return {
    example: metadata.example[0],
    read(text) {
      // Only ASCII letters, since the capital of another may be ASCII: that of ß is SS.
      const capitals = text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
      // What looks like a prefix may belong to the code, as in JE2 3AB.
      return readCode(writtenPrefix + capitals.replace(prefix, '')) ?? readCode(capitals);
    },
  };
}

/** The format of a country, by its two capitals. It is `null` if the country is not known, or has no postal codes. */
export const postalFormatOf = /* @__PURE__ */ memoize((code): PostalFormat | null => {
  const country = getOwn(ALIASES, code) ?? code;
  const metadata = metadataOf(country);
  return metadata?.patterns.length ? createFormat(country, metadata) : null;
});
