/** Validators bundled with their optional modules. The on-demand build imports their own files, and fetches the modules. */
import type { Validator } from '../engine/define-validator.js';
import type { OptionalModules } from '../engine/modules.js';
import * as patterns from '../patterns/pattern.js';
import { email as bareEmail } from './email.js';
import * as idn from './idn.js';
import { ip as bareIp } from './ip/ip.js';
import { match as bareMatch } from './match.js';
import * as localNumbers from './number/local-numbers.js';
import { integer as bareInteger, number as bareNumber } from './number/number.js';
import * as steps from './number/step.js';
import { url as bareUrl } from './url.js';

/* @__NO_SIDE_EFFECTS__ */
function withModules<Bare extends Validator>(validator: Bare, modules: Partial<OptionalModules>): Bare {
  return { ...validator, modules };
}

export const email = withModules(bareEmail, { patterns, idn });
export const ip = withModules(bareIp, { patterns });
export const match = withModules(bareMatch, { patterns });
export const url = withModules(bareUrl, { patterns, idn });
export const integer = withModules(bareInteger, { patterns, localNumbers, steps });
export const number = withModules(bareNumber, { patterns, localNumbers, steps });
export const double = number;
