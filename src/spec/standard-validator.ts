/** A schema of another library, by as much of Standard Schema v1 (standardschema.dev) as a rule needs. */
import { isFunction } from '../values/records.js';

export interface StandardOutcome {
  readonly value?: unknown;
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  }[];
}

export interface StandardValidator {
  readonly '~standard': { readonly validate: (value: unknown) => StandardOutcome | PromiseLike<StandardOutcome> };
}

/** A schema may be a function, as ArkType's are. */
export const isStandardSchema = (value: unknown): value is StandardValidator =>
  isFunction((value as Partial<StandardValidator> | undefined)?.['~standard']?.validate);
