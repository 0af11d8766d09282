/** `validated-form/schema`: makes specs of the schemas that a project already has. It needs no DOM and no Node API. */
import { supplyConverter } from './schema/page-converter.js';

supplyConverter();

export { fromJsonSchema } from './schema/from-json-schema.js';
export { fromStandardSchema } from './schema/from-standard-schema.js';

export type { JsonSchemaOptions } from './schema/from-json-schema.js';
