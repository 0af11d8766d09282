import { addWidgets } from '../engine/registry.js';
import { completeEngine } from '../engine/whole.js';
import { RemoteValidator } from '../page/remote/remote-validator.js';
import { features } from '../page/features.js';
import { warnOfMistakes } from '../page/mistakes.js';
import { knownWidgets } from '../page/reading/known-widgets.js';
import { defineTags } from './define.js';

/** Defines the three tags. It does nothing where there is no page, or where they are defined already. */
export function defineElements(): void {
  completeEngine();
  features.RemoteValidator = RemoteValidator;
  features.warnOfMistakes = warnOfMistakes;
  addWidgets(knownWidgets);
  defineTags();
}
