/** `dist/schema.min.js`: supplies the `schema` attribute, and adds the two functions to the classic script's global. */
import { fromJsonSchema, fromStandardSchema } from './schema.js';

Object.assign((globalThis as { ValidatedForm?: object }).ValidatedForm ?? {}, { fromJsonSchema, fromStandardSchema });
