import { registerBuiltIns } from '../engine/registry.js';
import * as exclusions from '../form/exclusion-decider.js';
import * as wording from '../form/field-wording.js';
import * as mistakes from '../page/mistakes.js';
import { knownWidgets } from '../page/reading/known-widgets.js';
import * as remote from '../page/remote/remote-validator.js';
import * as warnings from '../page/showing/warning-elements.js';
import * as sender from '../page/submitting/sender.js';
import { registerHelp } from '../validators/help.js';
import { defineTag, defineTags } from './define.js';
import { ValidatedCounter } from './validated-counter.js';
import { ValidatedRows } from './validated-rows.js';
import { ValidatedSteps } from './validated-steps.js';
import { ValidatedSection } from './validated-section.js';

/** The tags that the on-demand build fetches, by loading/tags.ts. */
const OPTIONAL_TAGS: Record<string, CustomElementConstructor> = {
  'validated-counter': ValidatedCounter,
  'validated-rows': ValidatedRows,
  'validated-steps': ValidatedSteps,
  'validated-section': ValidatedSection,
};

/** Defines all the tags. It does nothing where there is no page, or where they are defined already. */
export function defineElements(): void {
  registerHelp();
  registerBuiltIns({ modules: { exclusions, mistakes, remote, sender, wording, warnings }, widgets: knownWidgets });
  defineTags();
  for (const [name, element] of Object.entries(OPTIONAL_TAGS)) defineTag(name, element);
}
