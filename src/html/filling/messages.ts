import { findMessage, type Catalogue } from '../../messages/catalogues.js';
import type { Values } from '../../values/records.js';

/** The texts that only a filled page has, so that no browser fetches them in English. Their keys start with `form.`. */
export const FILLING_MESSAGES = {
  fileNotKept: '"{file}" was not kept. Choose it again.',
  tooManyRows: 'There were too many rows to show. The last ones are missing.',
};

export function fillingMessage(
  code: keyof typeof FILLING_MESSAGES,
  about: { locale: string; messages?: Catalogue },
  params?: Values,
): string {
  const format = findMessage([`form.${code}`], about.locale, about.messages, FILLING_MESSAGES[code]);
  return format(params, { label: '', value: '' });
}
