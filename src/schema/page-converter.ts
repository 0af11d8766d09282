/** What the `schema` attribute needs. */
import { SCHEMA_CONVERTER, type ConverterHolder } from '../page/reading/schema-converter.js';
import { fromJsonSchema } from './from-json-schema.js';

function convert(bytes: ArrayBuffer, url: string): object {
  const pointer = /#.*/s.exec(url)?.[0];
  try {
    return fromJsonSchema(new TextDecoder().decode(bytes), { pointer, ignoreUnsupported: true });
  } catch (error) {
    return Object.assign(error as Error, { message: `${url}: ${(error as Error).message}` });
  }
}

/** Hands the converter to the tags, which may belong to another copy of the library, or be defined later. */
export function supplyConverter(): void {
  const page = globalThis as ConverterHolder;
  if (!page.document) return;
  page[SCHEMA_CONVERTER] = convert;
  page.dispatchEvent(new page.Event(SCHEMA_CONVERTER));
}
