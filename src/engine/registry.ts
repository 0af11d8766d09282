/** The one place where code is plugged in: by an application through `register`, by the library through `registerBuiltIns`. */
import { addCatalogue, isCatalogueInUse } from '../messages/catalogues.js';
import { modules } from '../spec/modules.js';
import { getOwn, type Values } from '../values/records.js';
import type { Validator } from './define-validator.js';
import type { BuiltIns, Extensions, Manifest, Registration, Widget } from './extensions.js';
import type { OptionalModules } from './modules.js';

export interface Registry extends Required<Extensions> {
  readonly widgets: Map<string, Widget>;
  readonly modules: Partial<OptionalModules>;
  /** What is known of the built-in validators without their code. Only a page needs it. */
  manifest: Manifest;
  /** Grows with each registration. */
  version: number;
  /** Grows when a catalogue changes from which a message has been asked for. */
  wordingVersion: number;
  /** Called after each registration. */
  readonly listeners: Set<() => void>;
}

export const registry: Registry = {
  validators: {},
  filters: {},
  conditions: {},
  widgets: new Map(),
  modules,
  manifest: {},
  version: 0,
  wordingVersion: 0,
  listeners: new Set(),
};

/** Whether a validator gives way to any other of its name. */
export const yields = (validator: unknown): boolean => !!(validator as Partial<Validator>)?.definition?.yields;

function announce(locales: Registration['locales'] = {}): void {
  registry.version++;
  if (Object.keys(locales).some(isCatalogueInUse)) registry.wordingVersion++;
  for (const listener of registry.listeners) listener();
}

/** Makes validators, filters, conditions, catalogues and widgets known to every spec. A name that is taken is replaced. */
export function register({ validators, filters, conditions, locales = {}, widgets = {} }: Registration): void {
  const winners = Object.entries(validators ?? {}).filter(([name, validator]) => {
    const holder = getOwn(registry.validators, name);
    return !holder || yields(holder) || !yields(validator);
  });
  registry.validators = { ...registry.validators, ...Object.fromEntries(winners) };
  registry.filters = { ...registry.filters, ...filters };
  registry.conditions = { ...registry.conditions, ...conditions };
  for (const [tag, catalogue] of Object.entries(locales)) addCatalogue(tag, catalogue);
  for (const [name, widget] of Object.entries(widgets)) registry.widgets.set(name, widget);
  announce(locales);
}

/** Adds the library's own code and texts. They replace nothing, so what an application registers wins in any order. */
export function registerBuiltIns({ validators = {}, locales = {}, widgets = {}, ...rest }: BuiltIns): void {
  registry.validators = { ...validators, ...registry.validators };
  registry.manifest = rest.manifest ?? registry.manifest;
  // The name may be held by the same validator from the on-demand build, which comes without its modules.
  const brought = Object.values(validators).map((validator) => validator.modules);
  Object.assign(modules, Object.assign({}, ...brought, rest.modules, modules));
  for (const [tag, catalogue] of Object.entries(locales)) addCatalogue(tag, catalogue, true);
  for (const [name, widget] of Object.entries(widgets)) {
    if (!registry.widgets.has(name)) registry.widgets.set(name, widget);
  }
  announce(locales);
}

type Kind = keyof Extensions | 'modules';

/** What one compiled spec has taken from the registry, or has missed there. */
export class RegistryReads {
  readonly #reads = new Map<string, { kind: Kind; name: string; found: unknown }>();
  readonly #wordingVersion = registry.wordingVersion;

  get(kind: Kind, name: string): unknown {
    const found = getOwn(registry[kind] as Values, name);
    this.#reads.set(`${kind} ${name}`, { kind, name, found });
    return found;
  }

  /** Whether a registration has changed how the spec would be compiled, or how its errors are worded. */
  get isStale(): boolean {
    if (this.#wordingVersion !== registry.wordingVersion) return true;
    return [...this.#reads.values()].some(({ kind, name, found }) => getOwn(registry[kind] as Values, name) !== found);
  }
}
