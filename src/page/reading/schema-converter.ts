/**
 * The name of the global that holds the converter for the `schema` attribute, and of the window's event when it comes.
 * The registry will not do: `dist/schema.min.js` has one of its own.
 */
export const SCHEMA_CONVERTER = 'validated-form:schema';

export type ConverterHolder = typeof globalThis & {
  /** Gives the spec, or the error that says why there is none. */
  [SCHEMA_CONVERTER]?: (document: ArrayBuffer, url: string) => object;
};
