/** The headers of one part of a multipart body. */
import { bytesOf, textDecoder } from './charsets.js';
import { UnreadableRequest } from './limits.js';

export interface PartHeaders {
  name: string;
  /** Only a file has one. It has no folders and no NUL. */
  filename?: string;
  type?: string;
}

export const malformed = (cause: string): UnreadableRequest =>
  new UnreadableRequest(400, `The body is not valid multipart/form-data: ${cause}.`);

/** A part's header as browsers write it. They do not escape with a backslash, as mail programs do. */
const BROWSER_DISPOSITION = /^form-data; name="([^"]*)"(?:; filename="([^"]*)")?$/;

const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\.|[^"\\])*)"|([^;]*))/gs;

/** The parameters of a header, by their names in lower case. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of header.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  return parameters;
}

/** Reads `UTF-8''na%C3%AFve` (RFC 8187). */
function readExtended(value: string | undefined): string | undefined {
  const [, charset, escaped] = /^([\w-]+)'[\w-]*'([ -~]*)$/.exec(value ?? '') ?? [];
  if (!charset) return undefined;
  const binary = escaped.replace(/%([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  const bytes = bytesOf(binary);
  return textDecoder(charset.toLowerCase())(bytes);
}

/** Browsers percent-encode these three characters in a name, and no others. */
const unescapeName = (name: string): string => name.replace(/%(?:22|0D|0A)/g, (escape) => decodeURIComponent(escape));

function namesOf(disposition: string): [name: string | undefined, filename: string | undefined] {
  const [isBrowsers, name, filename] = BROWSER_DISPOSITION.exec(disposition) ?? [];
  if (isBrowsers) return [name, filename];
  const parameters = parametersOf(disposition);
  const read = (key: string): string | undefined => readExtended(parameters.get(`${key}*`)) ?? parameters.get(key);
  return [read('name'), read('filename')];
}

/** A file name without its folders. */
export function baseNameOf(path: string): string {
  const start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  const name = path.slice(start).replaceAll('\0', '');
  return name === '.' || name === '..' ? '' : name;
}

/** `lines` are the headers, each after a line break. */
export function readPartHeaders(lines: string): PartHeaders {
  const unfolded = lines.replace(/\r\n(?=[ \t])/g, '');
  const header = (pattern: RegExp): string | undefined => pattern.exec(unfolded)?.[1].trim();

  const encoding = header(/\r\ncontent-transfer-encoding:([^\r]*)/i);
  if (encoding && !/^(?:binary|[78]bit)$/i.test(encoding)) {
    throw new UnreadableRequest(415, `The Content-Transfer-Encoding "${encoding}" is not supported.`);
  }
  const [name, filename] = namesOf(header(/\r\ncontent-disposition:(.*?)(?:\r\n|$)/is) ?? '');
  if (name === undefined) throw malformed('a part has no name');
  return {
    name: unescapeName(name),
    filename: filename && baseNameOf(unescapeName(filename)),
    type: header(/\r\ncontent-type:([^\r]*)/i),
  };
}
