/* eslint-disable no-control-regex -- signatures are made of control bytes */
/** The formats that are known by name. Others are judged by the rules in `file-types.ts`. */

/** A media type, and its extensions with spaces between. */
export type FileType = readonly [type: string, extensions: string, signature?: RegExp];

export const ZIP = 'application/zip';
export const SVG = 'image/svg+xml';

export const BINARY_TYPES: readonly FileType[] = [
  ['image/png', 'png apng', /^\x89PNG\r\n\x1a\n/],
  ['image/jpeg', 'jpg jpeg jpe jfif', /^\xff\xd8\xff/],
  ['image/gif', 'gif', /^GIF8[79]a/],
  ['image/webp', 'webp', /^RIFF.{4}WEBP/s],
  ['image/bmp', 'bmp', /^BM.{12}[\f\x10(48@l|]\0\0\0/s],
  ['image/avif', 'avif', /^\0\0..ftyp(avi[fs]|m[is]f1(.{4}){1,8}avi[fs])/s],
  ['image/heic', 'heic heif hif', /^\0\0..ftyp(he[iv][cxms]|m[is]f1(.{4}){1,8}he[iv][cxms])/s],
  ['image/heif', 'heic heif hif', /^\0\0..ftypm[is]f1/s],
  ['application/pdf', 'pdf ai', /^(\xef\xbb\xbf)?\s*%PDF-/],
  ['application/gzip', 'gz tgz svgz', /^\x1f\x8b/],
  [ZIP, 'zip', /^PK(\x03\x04|\x05\x06|\x07\x08)/],
];

/** Formats that are ZIP archives inside. */
export const ZIP_TYPES: readonly FileType[] = [
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'docx'],
  ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'xlsx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.presentation', 'pptx'],
  ['application/vnd.oasis.opendocument.text', 'odt'],
  ['application/vnd.oasis.opendocument.spreadsheet', 'ods'],
  ['application/vnd.oasis.opendocument.presentation', 'odp'],
  ['application/vnd.oasis.opendocument.graphics', 'odg'],
  ['application/epub+zip', 'epub'],
  ['application/java-archive', 'jar'],
];

export const TEXT_TYPES: readonly FileType[] = [
  ['text/plain', 'txt text log'],
  ['text/csv', 'csv'],
  ['text/tab-separated-values', 'tsv'],
  ['text/markdown', 'md markdown'],
  ['text/html', 'html htm'],
  ['text/css', 'css'],
  ['text/javascript', 'js mjs'],
  ['text/calendar', 'ics'],
  ['text/vcard', 'vcf'],
  ['text/xml', 'xml'],
  ['text/rtf', 'rtf'],
  ['application/json', 'json'],
  ['application/yaml', 'yaml yml'],
];

/** Formats that have the type of a plain ZIP archive too. A system without their programs declares no type for them. */
export const MORE_ZIP_TYPES: readonly FileType[] = [
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.template', 'dotx'],
  ['application/vnd.openxmlformats-officedocument.spreadsheetml.template', 'xltx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.template', 'potx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.slideshow', 'ppsx'],
  ['application/vnd.ms-word.document.macroenabled.12', 'docm'],
  ['application/vnd.ms-excel.sheet.macroenabled.12', 'xlsm'],
  ['application/vnd.ms-powerpoint.presentation.macroenabled.12', 'pptm'],
  ['application/vnd.oasis.opendocument.text-template', 'ott'],
  ['application/vnd.oasis.opendocument.spreadsheet-template', 'ots'],
  ['application/vnd.oasis.opendocument.presentation-template', 'otp'],
];

/** The same for plain text. */
export const MORE_TEXT_TYPES: readonly FileType[] = [['message/rfc822', 'eml']];

/** Signatures that several formats share, or that a format need not start with. They add a type, and deny none. */
export const LIKELY_TYPES: readonly FileType[] = [
  ['video/mp4', 'mp4', /^\0\0..ftyp(?!M4A|qt)/s],
  ['audio/mp4', 'm4a', /^\0\0..ftyp(?!qt)/s],
  ['video/quicktime', 'mov', /^\0\0..ftyp/s],
  ['audio/mpeg', 'mp3', /^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/],
  ['audio/wav', 'wav', /^RIFF.{4}WAVE/s],
  ['video/x-msvideo', 'avi', /^RIFF.{4}AVI/s],
  ['audio/ogg', 'ogg', /^OggS/],
  ['audio/flac', 'flac', /^fLaC/],
  ['video/webm', 'webm', /^\x1aE\xdf\xa3/],
  ['video/x-matroska', 'mkv', /^\x1aE\xdf\xa3/],
  ['image/tiff', 'tif tiff', /^(II\*\0|MM\0\*)/],
  ['application/x-7z-compressed', '7z', /^7z\xbc\xaf/],
  ['application/vnd.rar', 'rar', /^Rar!/],
  ['application/x-ole-storage', 'msi', /^\xd0\xcf\x11\xe0/],
  ['application/msword', 'doc', /^\xd0\xcf\x11\xe0/],
  ['application/vnd.ms-excel', 'xls', /^\xd0\xcf\x11\xe0/],
  ['application/vnd.ms-powerpoint', 'ppt', /^\xd0\xcf\x11\xe0/],
];

/** Second names that are in as common use as the first. */
export const TYPE_ALIASES: Readonly<Record<string, string>> = {
  'text/xml': 'application/xml',
  'text/rtf': 'application/rtf',
  'image/heic': 'image/heif',
};

/** Other names that browsers and systems give a type, as Windows does a ZIP archive. They count only if named in full. */
export const UNOFFICIAL_TYPES: Readonly<Record<string, string>> = {
  'application/x-zip-compressed': ZIP,
  'application/x-zip': ZIP,
  'application/x-gzip': 'application/gzip',
  'application/x-pdf': 'application/pdf',
  'application/x-rar-compressed': 'application/vnd.rar',
  'application/x-rar': 'application/vnd.rar',
  'application/csv': 'text/csv',
  'application/javascript': 'text/javascript',
  'application/x-javascript': 'text/javascript',
  'application/x-yaml': 'application/yaml',
  'text/yaml': 'application/yaml',
  'text/comma-separated-values': 'text/csv',
  'text/x-csv': 'text/csv',
  'text/x-markdown': 'text/markdown',
  'text/x-vcard': 'text/vcard',
  'image/jpg': 'image/jpeg',
  'image/pjpeg': 'image/jpeg',
  'image/x-png': 'image/png',
  'image/x-bmp': 'image/bmp',
  'image/x-ms-bmp': 'image/bmp',
  'audio/mp3': 'audio/mpeg',
  'audio/x-m4a': 'audio/mp4',
  'audio/x-wav': 'audio/wav',
  'audio/wave': 'audio/wav',
  'audio/x-flac': 'audio/flac',
  'video/avi': 'video/x-msvideo',
};
