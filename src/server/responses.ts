import { TOO_MANY_ERRORS } from '../engine/run.js';
import type { ValidationResult } from '../engine/types.js';
import { WILDCARD } from '../values/paths.js';
import { addToGroup, setOwn } from '../values/records.js';
import { fullPathOf, inputIdOf, type FormName } from '../protocol/input-names.js';

type Errors = ValidationResult['errors'];

const TITLES = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

/** A validation request has the form's own URL, so a cache must not take its reply for the page. */
const NOT_CACHED = { 'Cache-Control': 'no-store' };

const JSON_TYPE = 'application/json';
const PROBLEM_TYPE = 'application/problem+json';

/** The characters that a reply's errors may take: this many, and so many more for each error. */
const ROOM = 64 * 1024;
const ROOM_PER_ERROR = 300;

/** A reply in the format of RFC 9457. */
export function problemResponse(status: keyof typeof TITLES, members: object, type = PROBLEM_TYPE): Response {
  const headers = { ...NOT_CACHED, 'Content-Type': type };
  return new Response(JSON.stringify({ title: TITLES[status], status, ...members }), { status, headers });
}

/** The errors that a reply has room for. JSON can state a long key once, and the path of every error would repeat it. */
function withinRoom(errors: Errors): Errors {
  const kept: Errors = {};
  let room = ROOM;
  for (const [attribute, messages] of Object.entries(errors)) {
    room += ROOM_PER_ERROR * messages.length - JSON.stringify([attribute, messages]).length;
    if (room < 0) return { ...kept, [WILDCARD]: [...(kept[WILDCARD] ?? []), TOO_MANY_ERRORS] };
    setOwn(kept, attribute, messages);
  }
  return kept;
}

/**
 * A 422 with `{ errors: { attribute: [text] } }`, which the elements' `setErrors` takes as it is. Its type is
 * `application/problem+json`, unless the request is given and accepts only `application/json`.
 */
export function errorResponse({ errors }: Pick<ValidationResult, 'errors'>, request?: Request): Response {
  const isPlain = request?.headers?.get('accept')?.toLowerCase() === JSON_TYPE;
  return problemResponse(422, { errors: withinRoom(errors) }, isPlain ? JSON_TYPE : PROBLEM_TYPE);
}

/** What Yii's ActiveForm answers: errors by input id, or an empty list. */
export function yiiResponse({ errors, issues }: ValidationResult, formName: FormName): Response {
  const byId = new Map<string, string[]>();
  for (const [attribute, messages] of Object.entries(withinRoom(errors))) {
    const id = attribute === WILDCARD ? attribute : inputIdOf(fullPathOf(attribute, formName));
    for (const message of messages) addToGroup(byId, id, message);
  }
  const headers = { ...NOT_CACHED, 'Content-Type': JSON_TYPE, Vary: 'X-Requested-With' };
  return new Response(JSON.stringify(issues.length ? Object.fromEntries(byId) : []), { headers });
}

/** Adds the headers by which a client knows that the request was only validated. */
export function markPrecognition(response: Response): Response {
  response.headers.set('Precognition', 'true');
  response.headers.set('Vary', 'Precognition, Precognition-Validate-Only');
  // A page on another origin can read only the headers that are listed here.
  response.headers.set('Access-Control-Expose-Headers', 'Precognition, Precognition-Success');
  return response;
}

export function precognitionResponse(result: ValidationResult): Response {
  // The official client reads no other type, and takes a 422 that it cannot read for one without errors.
  if (!result.valid) return markPrecognition(problemResponse(422, { errors: withinRoom(result.errors) }, JSON_TYPE));
  return markPrecognition(
    new Response(null, { status: 204, headers: { ...NOT_CACHED, 'Precognition-Success': 'true' } }),
  );
}
