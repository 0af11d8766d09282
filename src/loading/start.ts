import { defineTags } from '../elements/define.js';
import { registerBuiltIns } from '../engine/registry.js';
import { loader } from './loader.js';
import { watchForTags } from './tags.js';
import { CORE_VALIDATORS } from './validators.js';

/** Defines the three tags, with a loader for all else. */
export function start(): void {
  registerBuiltIns({ validators: CORE_VALIDATORS, modules: { loader } });
  defineTags();
  if (typeof document !== 'undefined') watchForTags(document);
}
