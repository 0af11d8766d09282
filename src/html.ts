/** `validated-form/html`, for servers: reads the rules from a page, and gives the page back filled in. */
import { fillForm as looseFillForm, type FillData, type FillOptions as LooseFillOptions } from './html/fill-form.js';
import { specFromHtml as looseSpecFromHtml } from './html/spec-from-html.js';
import type { Spec, SpecSource } from './validators/spec-types.js';

export interface SpecFromHtmlOptions {
  /** The id of the form, or of its `<validated-form>`, in a page that has several. */
  form?: string;
  /** The spec, for a tag that has only `src` or `schema`. It wins over one in the page. */
  spec?: SpecSource;
}

export interface FillOptions extends LooseFillOptions {
  spec?: SpecSource;
}

/**
 * What a page checks, as a spec for `compile`. Throws a `SpecError` that names the control if a server cannot check
 * the same. Give it only your own page, never one that holds a visitor's markup.
 */
export const specFromHtml = looseSpecFromHtml as (html: string, options?: SpecFromHtmlOptions) => Spec;

/** The same page, with what was typed and its errors. All else stays as it is, byte for byte. */
export const fillForm: (html: string, data: FillData, options?: FillOptions) => string = looseFillForm;

export type { FillData };
