/** The optional modules that can be fetched. */
import type { OptionalModules } from '../engine/modules.js';
import { registerBuiltIns } from '../engine/registry.js';
import type { Needs } from '../page/modules.js';
import { hasSubmitMode } from '../page/settings.js';
import { hasOwnWording } from '../page/wording.js';
import { Chunk, LEFT_TO_SERVER } from './chunk.js';
import { hasWarnings, mayHaveWidgets } from './signs.js';

function moduleChunk<Name extends keyof OptionalModules>(
  name: Name,
  description: string,
  fetchFile: () => Promise<OptionalModules[Name]>,
  fallback = LEFT_TO_SERVER,
): Chunk {
  return new Chunk(description, fallback, async () => registerBuiltIns({ modules: { [name]: await fetchFile() } }));
}

/** Those that a rule asks for, by `rule.module(name)`. */
export const RULE_MODULES: Record<string, Chunk> = {
  idn: moduleChunk('idn', 'the code for "enableIDN"', () => import('../validators/idn.js')),
  localNumbers: moduleChunk(
    'localNumbers',
    'the code for "locale"',
    () => import('../validators/number/local-numbers.js'),
  ),
  patterns: moduleChunk('patterns', 'the pattern translator', () => import('../patterns/pattern.js')),
  steps: moduleChunk('steps', 'the code for "step"', () => import('../validators/number/step.js')),
};

export const WIDGETS = new Chunk('the support for editors and masks', 'Their controls are read as they are.', () =>
  import('../page/reading/known-widgets.js').then(({ knownWidgets }) => registerBuiltIns({ widgets: knownWidgets })),
);

export const HELP = new Chunk('the help for mistakes in a form', 'This form may have one.', () =>
  import('./help.js').then(({ helpModules }) => registerBuiltIns({ modules: helpModules })),
);

export const WARNINGS = moduleChunk(
  'warnings',
  'the code for warnings',
  () => import('../page/showing/warning-elements.js'),
  'They are not shown.',
);

export const SENDER = moduleChunk(
  'sender',
  'the code for "submit-mode" and "respondWith"',
  () => import('../page/submitting/sender.js'),
  'The form is sent without it.',
);

/** Those that a form needs by its markup or settings. */
export const FORM_MODULES: { isNeeded(needs: Needs): unknown; chunk: Chunk }[] = [
  {
    isNeeded: ({ asksServer }) => asksServer,
    chunk: moduleChunk('remote', 'AJAX validation', () => import('../page/remote/remote-validator.js')),
  },
  { isNeeded: ({ host }) => hasSubmitMode(host), chunk: SENDER },
  {
    isNeeded: ({ spec }) => spec.rules.some((rule) => rule.exclusion),
    chunk: moduleChunk('exclusions', 'the code for "exclude"', () => import('../form/exclusion-decider.js')),
  },
  { isNeeded: hasWarnings, chunk: WARNINGS },
  {
    isNeeded: ({ host }) => host.schema,
    chunk: new Chunk('the converter for "schema"', LEFT_TO_SERVER, () =>
      import('../schema/page-converter.js').then(({ supplyConverter }) => supplyConverter()),
    ),
  },
  {
    isNeeded: ({ fields }) => fields.some(hasOwnWording),
    chunk: moduleChunk(
      'wording',
      "the wording of a field's errors",
      () => import('../form/field-wording.js'),
      'The usual texts are shown.',
    ),
  },
  { isNeeded: mayHaveWidgets, chunk: WIDGETS },
];
