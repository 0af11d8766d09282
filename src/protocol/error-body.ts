/** Finds the messages in a server's error body. Its values, codes and addresses are never taken for messages. */
import { joinPath, MAX_DEPTH, type Segments } from '../values/paths.js';
import { isContainer, isList, isMap, isString, toList, type Values } from '../values/records.js';

/** An error from a server. The key is an attribute, an input name or an input id, in that server's spelling. */
export type ServerError = [key: string, message: string];

/** The keys under which servers put errors about the whole form. A field that has such a name comes first. */
export const isFormWideKey = (key: string): boolean =>
  /^(\$|data|root|errors|issues|\d+\.title|)$|(^|\.)(\*|base|non_field_errors|__all__|__root__)$/i.test(key);

/** A report is a map that describes one error. These keys hold its message, the best first, and then `title`. */
const MESSAGE_KEYS = ['message', 'msg', 'defaultMessage', 'detail'];

/** Keys under which a report has data about its error, such as a code. A form's fields may have these names too. */
const FACT_KEY = /^(code|type|status|error|field|property|source|value|input|data)$/;

/** Whether it is written for programs, as `E_TAKEN`, `TypeError`, an address or a time is. */
export const isCode = (text: unknown): boolean => isString(text) && /^(?=[!-~]+$).*([\d_:/@]|\w[A-Z])/.test(text);

const textOf = (node: Values, keys: string[]): string | undefined =>
  keys.map((key) => node[key]).find((text): text is string => isString(text) && text !== '');

const messageOf = (report: Values): string | undefined => textOf(report, [...MESSAGE_KEYS, 'title']);

/** The reports of class-validator, which NestJS can pass on, have several messages and hold other reports. */
const isNested = (report: Values): boolean => isString(report.property) && !!(report.constraints ?? report.children);

/** Tells a report from a map of lone messages for fields with names such as `message`, `title` and `type`. */
function isReport(node: Values, isItem: boolean): boolean {
  // Before version 7, express-validator's reports have no `type`, and so may have nothing that reads like a code.
  if (isString(node.propertyPath) || isNested(node) || ('msg' in node && isString(node.param))) return true;
  const text = messageOf(node);
  const isFact = ([key, item]: [string, unknown]): boolean => {
    if (!isString(item)) return isMap(item) ? !!text && FACT_KEY.test(key) : item != null && !isList(item);
    return FACT_KEY.test(key) ? isCode(item) || /^[a-z.]+$/.test(item) : !!text && !isCode(text) && isCode(item);
  };
  const mayBeReport = isItem || !!text || isString(node.error) || 'msg' in node;
  return mayBeReport && Object.entries(node).some(isFact);
}

const pathOfPointer = (pointer: string): Segments =>
  (pointer[0] === '#' ? decodeURIComponent(pointer) : pointer)
    .split('/')
    .slice(1)
    .map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));

/** The path that a report says it is about, if it says so. */
function pathOfReport(report: Values): Segments | undefined {
  const { field, propertyPath, property, path, param, pointer, loc, source } = report;
  const place = field ?? propertyPath ?? property ?? path ?? param ?? (isMap(source) && source.parameter);
  if (isString(place) || isList(place)) return toList(place).map((step) => String(isMap(step) ? step.key : step));
  if (isString(pointer)) return pathOfPointer(pointer);
  // FastAPI starts with the part of the request, and JSON:API with the part of the document.
  if (isList(loc)) return loc.map(String).slice(/^(body|query|path)$/.test(String(loc[0])) ? 1 : 0);
  if (isMap(source) && isString(source.pointer)) {
    return pathOfPointer(source.pointer.replace(/^\/data\/(attributes|relationships)/, ''));
  }
}

/** The nodes below one of a tree of Zod's or of a Symfony form's, in which each node has a list of `errors`. */
function branchesOf(node: Values): [string, unknown][] {
  const { errors, properties, items, children } = node;
  // FOSRestBundle leaves out a list that is empty.
  const isNode = isList(errors) || (isContainer(children) && Object.keys(node).length === 1);
  const branches = isNode ? Object.entries(properties ?? items ?? children ?? {}) : [];
  return branches.filter(([, branch]) => isMap(branch) && (isList(branch.errors) || branchesOf(branch).length));
}

/** Whether it is a list of reports that name their fields. The messages of a field called `details` would not. */
const isPlaced = (list: unknown): unknown =>
  isList(list) && isMap(list[0]) && messageOf(list[0]) && pathOfReport(list[0]);

/** The part of a body that holds its errors, if the rest of it only describes the reply. */
function contentOf(body: Values): unknown {
  const { errors, error, message, statusCode, violations, issues, detail, details, formErrors, fieldErrors } = body;
  if (branchesOf(body).length || isList(body._errors)) return body;
  // As JSON, Zod 4's error has its issues only in its message.
  const cause = errors ?? body;
  if (isMap(cause) && cause.name === 'ZodError') return cause.issues ?? JSON.parse(cause.message as string);
  if (isContainer(errors)) return errors;
  if (isMap(error)) return contentOf(error);
  if (isContainer(fieldErrors)) return { formErrors, fieldErrors };
  // Beside the reports there may be all that was sent, as in Joi's `_original` and FastAPI's `body`.
  const lists = [violations, issues, detail, error];
  const placed = [details, ...lists].find(isPlaced);
  if (placed) return placed;
  if (typeof statusCode === 'number' && isContainer(message)) return message;
  // In a body that has only lists, such as `{"issues": [...], "title": [...]}`, these keys may be the names of fields.
  const isDescribed = Object.values(body).some((item) => item != null && !isContainer(item));
  if (isDescribed) return lists.find((list) => isList(list) && isMap(list[0]));
}

/** Lists the errors below a path, and throws for an unknown shape. `allowsLone` accepts a message that is in no list. */
function errorsIn(node: unknown, path: Segments, allowsLone: boolean): ServerError[] {
  if (node == null) return [];
  if (isString(node) && allowsLone) return node ? [[joinPath(path), node]] : [];
  if (!isContainer(node) || path.length > MAX_DEPTH) throw new TypeError();
  if (branchesOf(node).length) return errorsInTree(node, path);
  return Object.entries(node).flatMap(([key, item]) => {
    const isItem = isList(node);
    if (isItem && isString(item)) return errorsIn(item, path, true);
    if (isMap(item)) {
      const isListedMessage = isItem && textOf(item, MESSAGE_KEYS);
      // Outside a wrapper, a report that names no field may be a record that the server has saved.
      if (isListedMessage || (isReport(item, isItem) && (allowsLone || pathOfReport(item)))) {
        return errorsInReport(item, isItem ? path : [...path, key]);
      }
    }
    return errorsIn(item, /^(form|field|_)errors$/i.test(key) ? path : [...path, key], allowsLone);
  });
}

const errorsInTree = (node: Values, path: Segments): ServerError[] => [
  ...errorsIn(node.errors, path, false),
  ...branchesOf(node).flatMap(([key, branch]) => errorsInTree(branch as Values, [...path, key])),
];

function errorsInReport(report: Values, path: Segments): ServerError[] {
  if (isNested(report)) {
    const items = [...Object.values(report.constraints ?? {}), ...toList(report.children)];
    return errorsIn(items, [...path, String(report.property)], false);
  }
  const message = messageOf(report);
  if (!message) throw new TypeError();
  return [[joinPath(pathOfReport(report) ?? path), message]];
}

/** The `detail` or `message` text of a body that could not be read, if it has one. */
export const generalMessageOf = (body: unknown): string | undefined =>
  isMap(body) ? textOf(body, ['detail', 'message']) : undefined;

/**
 * The errors in a body, or undefined if it is of no known shape. Never throws. A lone message under a key counts only
 * inside a wrapper such as `errors`, or if the page gave the body, since `{"message": "…"}` is how servers say that
 * they failed.
 */
export function readErrorBody(body: unknown, isGiven = false): ServerError[] | undefined {
  if (!isContainer(body)) return;
  try {
    const content = contentOf(body) ?? body;
    if (isMap(content) && !branchesOf(content).length && isReport(content, false)) return;
    const errors = errorsIn(content, [], isGiven || content !== body);
    // A refusal that lists nothing must not read as a pass.
    const isRefusal =
      [body.success, body.valid, body.ok].includes(false) ||
      Number(body.statusCode ?? body.status) >= 400 ||
      (isGiven && generalMessageOf(body));
    return errors.length || !isRefusal ? errors : undefined;
  } catch {
    return;
  }
}
