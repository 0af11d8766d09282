/* eslint-disable no-control-regex -- signatures and the test for text are about control bytes */
/** What a file is, by its first bytes. */
import { getOwn } from '../../values/records.js';
import { HEADER_LENGTH } from './bytes.js';
import {
  BINARY_TYPES,
  LIKELY_TYPES,
  MORE_TEXT_TYPES,
  MORE_ZIP_TYPES,
  SVG,
  TEXT_TYPES,
  TYPE_ALIASES,
  UNOFFICIAL_TYPES,
  ZIP,
  ZIP_TYPES,
  type FileType,
} from './known-types.js';

export interface Content {
  /** The media types that it has, in lower case. */
  types: string[];
  /** Whether the name's extension does not contradict the content. */
  fitsExtension: boolean;
}

const UNKNOWN = 'application/octet-stream';

/** Binary formats whose content is not identified, but is neither text nor ZIP. */
const OTHER_BINARY = /^(exe|dll|ico|psd|tar|bz2|xz)$/;

/** Windows, ELF, Mach-O and Java programs, and the only extensions and types that they may have. */
const PROGRAM = /^(MZ|\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xfe\xed\xfa|\xca\xfe\xba\xbe)/;
const PROGRAM_EXTENSION = /^(exe|dll|sys|scr|com|efi|[ks]?o|elf|bin|run|out|appimage|dylib|class|node|\d*)$/;
const PROGRAM_TYPE = /^application\/.*(exec|msdo|mach|elf|lib|java-vm)/;

/** The types that a format built on ZIP or text may have. A vendor's type is not text unless it says so. */
const ON_ZIP = /^(application|model)\//;
const ON_TEXT = /^(text|message|model)\/|^application\/(.*\+(xml|json)$|(?!vnd\.|.*zip))/;

/** What may come before the root element of an XML file: space, instructions, comments and a document type. */
const XML_PROLOG = /^(\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(\[.*?\]\s*)?>)*/s;

/** The header as text, if it is text. Only ASCII matters here, and every encoding but UTF-16 has its bytes. */
function asText(header: string): string | undefined {
  let text = header.replace(/^\xef\xbb\xbf/, '');
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(header)) text = header.replace(/(.)\0|..?/gs, '$1');
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(header)) text = header.replace(/\0(.)|..?/gs, '$1');
  // WordPad ends an RTF file with a NUL, and RTF may hold pictures as raw bytes.
  if (text.startsWith('{\\rtf')) return text;
  return /[\0-\x06\x0e-\x19\x1c-\x1f]/.test(text) ? undefined : text;
}

/** The media type that a binary file's signature gives it. */
export const signatureType = (header: string): string | undefined =>
  BINARY_TYPES.find(([, , signature]) => signature!.test(header))?.[0];

/** The official name of a media type. */
export const officialType = (type: string): string => getOwn(UNOFFICIAL_TYPES, type) ?? type;

const lists = (types: readonly FileType[], wanted: string): boolean =>
  types.some(([type]) => type === wanted || TYPE_ALIASES[type] === wanted);

/**
 * `extension` is the name's last, in lower case. Where the content leaves the type open, two things may settle it: the
 * `declared` type, and those of the `allowed` types that are named after the extension, as `application/gpx+xml` is.
 */
export function identify(header: string, extension: string, declared: string, allowed: string[]): Content {
  if (!header) return { types: ['application/x-empty'], fitsExtension: false };
  const byExtension = (types: readonly FileType[]): string[] =>
    types.filter(([, extensions]) => extensions.split(' ').includes(extension)).map(([type]) => type);
  const identifiable: FileType[] = [...BINARY_TYPES, ...ZIP_TYPES, ...TEXT_TYPES, [SVG, 'svg']];
  const known = [...identifiable, ...MORE_ZIP_TYPES, ...MORE_TEXT_TYPES, ...LIKELY_TYPES];
  const promised = byExtension(identifiable);
  const namesakes = allowed.filter((type) => type.split('+')[0].split(/[/.-]/).pop() === extension);
  // The sender chooses this text, and a very long one would be slow to match against the rule's wildcards.
  declared = /^[\w.+/-]{0,127}/.exec(declared.trim())![0];

  /** Countless formats are text or ZIP inside, so an extension that is not listed, such as `gpx`, fits either. */
  function carrierOf(plain: string, types: readonly FileType[], more: readonly FileType[], possible: RegExp): Content {
    const [type = plain] = byExtension(types);
    const named = byExtension(known);
    if (named.length || OTHER_BINARY.test(extension)) {
      const found = [type, ...byExtension(more)];
      return { types: found, fitsExtension: found.includes(named[0]) };
    }
    const isPossible = (claim: string): boolean => possible.test(claim) && claim !== UNKNOWN && !lists(known, claim);
    return { types: [plain, ...[declared, ...namesakes].filter(isPossible)], fitsExtension: true };
  }

  const type = signatureType(header);
  if (type === ZIP) return carrierOf(ZIP, ZIP_TYPES, MORE_ZIP_TYPES, ON_ZIP);
  if (type) return { types: [type], fitsExtension: promised.includes(type) };

  const text = asText(header);
  if (text !== undefined) {
    const root = text.replace(XML_PROLOG, '');
    const isRootUnseen = header.length >= HEADER_LENGTH && /^(<[!?]|.{0,4}$)/.test(root);
    const isSvg = /^<(\w+:)?svg[\s/>]/.test(root) || (isRootUnseen && extension === 'svg');
    if (isSvg) return { types: [SVG], fitsExtension: /^(svg|xml)$/.test(extension) };
    return carrierOf('text/plain', TEXT_TYPES, MORE_TEXT_TYPES, ON_TEXT);
  }

  if (PROGRAM.test(header)) {
    const types = [PROGRAM_TYPE.test(declared) ? declared : UNKNOWN];
    return { types, fitsExtension: PROGRAM_EXTENSION.test(extension) };
  }

  const isDisproved = declared.startsWith('text/') || lists(identifiable, officialType(declared));
  const likely = LIKELY_TYPES.filter(([, , signature]) => signature!.test(header));
  const [named] = byExtension(likely);
  const found = named ? [named, ...namesakes] : likely.slice(0, 1).map(([first]) => first);
  return { types: [(!isDisproved && declared) || UNKNOWN, ...found], fitsExtension: !promised.length };
}
