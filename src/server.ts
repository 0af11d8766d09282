/** `validated-form/server`: runs a spec on a request, and answers the browser's validation requests. */
import type { LooseValues, Schema, ValidationResult } from './engine/typed-schema.js';
import { clientSpec as looseClientSpec, type ClientSpec } from './server/client-spec.js';
import type { RequestResult as LooseResult } from './server/request-result.js';
import * as requests from './server/validate-request.js';
import type { SpecSource } from './validators/spec-types.js';

/** The spec to put in a page: plain JSON, without table names or the details of rules that only the server runs. */
export const clientSpec: (spec: SpecSource) => ClientSpec = looseClientSpec;

export interface RequestResult<Values = LooseValues>
  extends ValidationResult<Values>, Omit<LooseResult, keyof ValidationResult> {}

/**
 * Reads a request, or the `FormData` of a server action, and validates what it sent. Rejects if a check cannot be made,
 * as when the database is down.
 */
export const validateRequest = requests.validateRequest as <Values = LooseValues>(
  schema: Schema<Values>,
  request: Request | FormData | URLSearchParams,
  options?: requests.RequestOptions,
) => Promise<RequestResult<Values>>;

export { formState } from './server/form-state.js';
export { kyselyLookup } from './server/lookup/kysely-lookup.js';
export { sendResponse, toRequest } from './server/node/convert.js';
export { errorResponse } from './server/responses.js';

export type { CaptchaVerifier, Lookup, LookupQuery, MailResolver } from './engine/services.js';
export type { ClientSpec } from './server/client-spec.js';
export type { FormState } from './server/form-state.js';
export type { KyselyLookupOptions } from './server/lookup/kysely-lookup.js';
export type { NodeRequest, NodeResponse } from './server/node/messages.js';
export type { RequestLimits } from './server/body/limits.js';
export type { RequestOptions } from './server/validate-request.js';
