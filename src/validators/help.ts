import { registerBuiltIns, registry } from '../engine/registry.js';
import { suggest } from '../spec/suggest.js';
import { manifestOf } from './manifest.js';

function locate(validator: string): string {
  const file = manifestOf(validator)?.entryPoint;
  return file
    ? ` Register it from "validated-form/validators/${file}", or load dist/validators/${file}.min.js after the classic script.`
    : '';
}

/** Registers the help with an author's mistakes, for the entry points that fetch nothing. */
export function registerHelp(): void {
  if (!registry.modules.help) registerBuiltIns({ modules: { help: { suggest, locate } } });
}
