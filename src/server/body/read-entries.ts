/** Reads a form that a framework has already parsed, such as the `FormData` of a server action, under the limits. */
import { isString } from '../../values/records.js';
import { countUtf8Bytes } from '../../values/text-length.js';
import type { FormEntry, Submission } from './body-parser.js';
import { droppedFile, shouldDrop, type FileLimits } from './dropped-files.js';
import type { Meter } from './limits.js';
import { baseNameOf } from './part-headers.js';

export type ParsedForm = FormData | URLSearchParams;

/** By its tag, since a framework may bring classes of its own. */
export const isParsedForm = (source: unknown): source is ParsedForm =>
  /^\[object (FormData|URLSearchParams)\]$/.test(Object.prototype.toString.call(source));

/** The file under the name that it would have from a request. */
function withBaseName(file: File): File {
  const { name, size, type } = file;
  // On its way to a React server action, a file input with nothing chosen gets one of these names.
  const isUnchosen = !size && (name === 'blob' || name === 'undefined');
  const baseName = isUnchosen ? '' : baseNameOf(name);
  return baseName === name ? file : new File([file], baseName, { type });
}

export function readEntries(form: ParsedForm, meter: Meter, fileLimits: FileLimits | undefined): Submission {
  const entries: FormEntry[] = [];
  const dropped: File[] = [];
  if (fileLimits) meter.allowDroppedFiles();

  function takeFile(name: string, file: File): File {
    meter.addBytes(file.size);
    const limit = fileLimits?.(name);
    if (!limit || !shouldDrop(file.size, limit, meter)) return file;
    meter.dropBytes(file.size);
    const standIn = droppedFile(file.name, file.type, file.size);
    dropped.push(standIn);
    return standIn;
  }

  form.forEach((value: string | File, name: string) => {
    meter.addField();
    meter.addLevels(name);
    meter.addBytes(countUtf8Bytes(name) + (isString(value) ? countUtf8Bytes(value) : 0));
    entries.push([name, isString(value) ? value : takeFile(name, withBaseName(value))]);
    meter.checkKeptBytes();
  });
  return { entries, dropped };
}
