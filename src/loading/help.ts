/** The help for an author's mistakes, which is fetched only for a form that shows a sign of one. */
import type { OptionalModules } from '../engine/modules.js';
import { registry } from '../engine/registry.js';
import * as mistakes from '../page/mistakes.js';
import { suggest } from '../spec/suggest.js';

/** Offers the built-in names too, whether or not they have been fetched. */
const locate = (name: string): string => suggest(name, Object.keys({ ...registry.manifest, ...registry.validators }));

export const helpModules: Partial<OptionalModules> = { mistakes, help: { suggest, locate } };
