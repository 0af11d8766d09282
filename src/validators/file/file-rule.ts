/** What `file` and `image` share. */
import { sizeBounds } from '../../engine/constraints.js';
import type { Check, OptionsOf, RuleSetup } from '../../engine/define-validator.js';
import { readBytes } from './bytes.js';
import { encryptedOffice } from './encrypted-office.js';
import { identify, officialType } from './file-types.js';
import { filesIn, withoutBlanks } from './files-in.js';
import { TYPE_ALIASES } from './known-types.js';
import { memoize } from '../../values/memoize.js';
import { getOwn, isString, type Values } from '../../values/records.js';

export const FILE_OPTIONS = {
  extensions: 'strings',
  checkExtensionByMimeType: 'boolean',
  mimeTypes: 'strings',
  minSize: 'number',
  maxSize: 'number',
  minFiles: 'number',
  maxFiles: 'number',
} as const;

export const FILE_MESSAGES = {
  uploadRequired: 'Choose a file for {attribute}.',
  tooMany: 'Choose at most {limit, plural, one {# file} other {# files}}.',
  tooFew: 'Choose at least {limit, plural, one {# file} other {# files}}.',
  tooBig: '"{file}" is too big. Choose a file of at most {formattedLimit}.',
  tooSmall: '"{file}" is too small. Choose a file of at least {formattedLimit}.',
  wrongExtension: '"{file}" is the wrong kind of file. Choose one of these: {extensions}.',
  wrongMimeType: '"{file}" is the wrong kind of file. Choose one of these: {mimeTypes}.',
};

export const FILE_VARIANTS = {
  wrongContent: 'The content of "{file}" does not match its name. Choose another file, or correct its extension.',
  empty: '"{file}" is empty. Choose another file.',
};

/** What is wrong with one file, if anything: a code, its placeholders other than `{file}`, and a wording. */
export type Problem = [code: string, params?: Values, variant?: string] | undefined;

/** Whatever a file of no bytes fails for, another name or type would not help, so the message says that it is empty. */
const namingEmpty = (file: File, problem: Problem): Problem =>
  problem && !file.size ? [problem[0], problem[1], 'empty'] : problem;

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Counts in 1000s or 1024s, whichever the limit seems written in: 2,000,000 and 2,097,152 are both 2 MB. */
function formatSize(bytes: number, locale: string): string {
  const base = bytes % 1000 ? 1024 : 1000;
  let power = 0;
  while (bytes >= base ** (power + 1) && UNITS[power + 1]) power++;
  return (bytes / base ** power).toLocaleString([locale, 'en'], {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 2,
  });
}

const listOption = (written: string | readonly string[] = []): string[] =>
  (isString(written) ? (written.match(/[^\s,]+/g) ?? []) : written).map((item) => item.toLowerCase());

/** `inspect` judges the content of a file that has passed the other checks. */
export function prepareFileRule(
  options: OptionsOf<typeof FILE_OPTIONS> & { skipOnEmpty?: boolean },
  rule: RuleSetup,
  inspect?: (header: string, file: File) => Promise<Problem>,
): Check {
  const { minSize = 0, maxSize = Infinity, minFiles = 0, maxFiles = 1 } = options;
  rule.expectsList = maxFiles !== 1;
  rule.requiresValue = options.skipOnEmpty === false;
  rule.constraints.fileSize = sizeBounds(minSize, maxSize);
  rule.constraints.items = {
    ...sizeBounds(minFiles, maxFiles || Infinity),
    measure: (value) => filesIn(value).files.length,
  };

  // `accept` writes an extension with its dot, and people copy that.
  const extensions = listOption(options.extensions).map((extension) => extension.replace(/^\./, ''));
  const mimeTypes = listOption(options.mimeTypes);
  const allowedTypes = [...mimeTypes, ...mimeTypes.map(officialType)];
  const typePattern = RegExp(
    `^(${allowedTypes.map((type) => type.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')).join('|')})$`,
  );
  const checksExtension = extensions.length > 0 && options.checkExtensionByMimeType !== false;
  const extensionParams = { extensions: extensions.join(', ') };
  const isAllowed = (type: string): boolean =>
    typePattern.test(type) || typePattern.test(getOwn(TYPE_ALIASES, type) ?? type);
  const sizeProblem = (code: string, limit: number): ((locale: string) => Problem) =>
    memoize((locale): Problem => [code, { limit, formattedLimit: formatSize(limit, locale) }]);
  const tooBig = sizeProblem('tooBig', maxSize);
  const tooSmall = sizeProblem('tooSmall', minSize);

  const needsContent = checksExtension || mimeTypes.length > 0 || !!inspect;

  function judgeUnread(file: File, locale: string): Problem {
    if (file.size > maxSize) return tooBig(locale);
    if (file.size < minSize) return namingEmpty(file, tooSmall(locale));
    const name = file.name.toLowerCase();
    const isListed = (extension: string): boolean => (extension ? name.endsWith(`.${extension}`) : !name.includes('.'));
    if (extensions.length && !extensions.some(isListed)) return ['wrongExtension', extensionParams];
  }

  async function judgeContent(file: File): Promise<Problem> {
    const header = await readBytes(file, 0);
    // `validateRequest` has thrown the content away, as too big for another rule, which reports that.
    if (file.size && !header) return;
    const extension = /\.([^.]*)$/.exec(file.name.toLowerCase())?.[1] ?? '';
    const { types, fitsExtension } =
      (await encryptedOffice(header, extension, file)) ?? identify(header, extension, file.type, mimeTypes);
    if (checksExtension && !fitsExtension) return ['wrongExtension', extensionParams, 'wrongContent'];
    if (mimeTypes.length && !types.some(isAllowed)) return ['wrongMimeType', { mimeTypes: mimeTypes.join(', ') }];
    return inspect?.(header, file);
  }

  return (value, context) => {
    const { files, hasBlanks } = filesIn(value);
    if (!files.length) return rule.requiresValue ? context.failMissing('uploadRequired') : undefined;
    if (hasBlanks) context.setValue(withoutBlanks(value));
    const areTooMany = maxFiles && files.length > maxFiles;
    if (areTooMany) context.fail('tooMany', { limit: maxFiles });
    if (files.length < minFiles) context.failMissing('tooFew', { limit: minFiles });

    const problems = files.map((file) => judgeUnread(file, context.locale));
    const report = (problem: Problem, index: number): void => {
      if (!problem) return;
      const [code, params, variant] = problem;
      context.fail(code, { file: files[index].name, ...params }, variant);
    };

    /** One file at a time, so that thousands take no more memory than one. */
    async function readEach(): Promise<void> {
      for (let index = 0; index < files.length && !context.signal.aborted; index++) {
        report(problems[index] ?? namingEmpty(files[index], await judgeContent(files[index])), index);
      }
    }

    return needsContent && !areTooMany && !problems.every(Boolean) ? readEach() : problems.forEach(report);
  };
}
