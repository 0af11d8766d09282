/* eslint-disable no-control-regex -- the signature is made of control bytes */
/** With a password, an Office document is no ZIP archive, but a compound file as `.doc` and `.xls` are. */
import { integerAt, readBytes } from './bytes.js';
import type { Content } from './file-types.js';
import { MORE_ZIP_TYPES, ZIP_TYPES } from './known-types.js';

const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/;

/** The start of a compound file's list of streams. Their names are in UTF-16, so the NULs are dropped. */
async function readDirectory(header: string, file: Blob): Promise<string> {
  const sectorSize = 2 ** integerAt(header, 30, 2, true);
  const start = (integerAt(header, 48, 4, true) + 1) * sectorSize;
  return start < file.size ? (await readBytes(file, start)).replaceAll('\0', '') : '';
}

/** What a file is, if it is named like an Office document and nothing contradicts that it is one with a password. */
export async function encryptedOffice(header: string, extension: string, file: Blob): Promise<Content | undefined> {
  if (!COMPOUND_FILE.test(header)) return;
  const [type] = [...ZIP_TYPES, ...MORE_ZIP_TYPES].find(([, extensions]) => extensions === extension) ?? [];
  if (!type || !/officedocument|vnd\.ms-/.test(type)) return;
  // An old `.xls` or an installer that was merely renamed has other streams.
  const directory = await readDirectory(header, file);
  const isOtherFormat = directory.startsWith('Root Entry') && !/Encrypt|DataSpaces/.test(directory);
  return isOtherFormat ? undefined : { types: [type], fitsExtension: true };
}
