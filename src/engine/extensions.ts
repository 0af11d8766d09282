/** What is added to the engine, for one spec or for all. */
import type { Catalogue } from '../messages/catalogues.js';
import type { Values } from '../values/records.js';
import type { RuleSetup, Validator } from './define-validator.js';
import type { OptionalModules } from './modules.js';
import type { Services } from './services.js';
import type { ConditionFunction, Filter, Loose, ValidatorFunction } from './types.js';

/** Things that a spec can use by name. */
export interface Extensions {
  validators?: Readonly<Record<string, ValidatorFunction | Validator>>;
  filters?: Readonly<Record<string, Filter>>;
  conditions?: Readonly<Record<string, ConditionFunction>>;
}

/** Gives the text that a widget will send in place of a control's own, or nothing if the control is not that widget's. */
export type Widget<Control = Loose> = (control: Control) => string | null | undefined | void;

export interface Registration extends Extensions {
  widgets?: Readonly<Record<string, Widget>>;
  locales?: Readonly<Record<string, Catalogue>>;
}

/** What is known of a built-in validator without its code. */
export interface ManifestEntry {
  /**
   * Says in place of `prepare` what other rules depend on: whether the value changes or is a list, and which attributes
   * are set or read. The options are as written, and may be of any type.
   */
  describe?(rule: RuleSetup & { exclusion?: object }, options: Values): void;
  /** Whether it judges one text, unless its options ask for a list. */
  takesText?: boolean;
  /** The optional module that each of these options calls for, so that it can be fetched along with the validator. */
  modules?: Readonly<Record<string, keyof OptionalModules>>;
  /** The option that holds another rule. */
  innerRule?: string;
  /** For one that is too large for the usual entry points: its own, under `validated-form/validators/`. */
  entryPoint?: string;
}

export type Manifest = Readonly<Record<string, ManifestEntry>>;

/** What the library registers itself. */
export interface BuiltIns extends Pick<Registration, 'widgets' | 'locales'> {
  validators?: Readonly<Record<string, Validator>>;
  modules?: Partial<OptionalModules>;
  manifest?: Manifest;
}

export interface CompileOptions extends Extensions, Services {}
