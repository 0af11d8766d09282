import { Ajv } from 'ajv';
import schema from '../../dist/spec.schema.json' with { type: 'json' };
import { readSpecText } from '../../src/spec/text.js';

const ajv = new Ajv({ strictTypes: false, strictTuples: false, keywords: ['allowComments', 'allowTrailingCommas'] });
const matches = ajv.compile(schema);

/** What the built JSON Schema finds wrong with a spec, if anything. */
export const schemaProblem = (spec) => (matches(spec) ? undefined : ajv.errorsText(matches.errors));

/** The specs in markup: in `rules` attributes and JSON scripts. A field's rules are made into a spec. */
export function specsInMarkup(markup) {
  const inTags = [...markup.matchAll(/<validated-(form|field)\b[^>]*?\srules=(?:'([^']*)'|"([^"]*)")/g)];
  const inScripts = [...markup.matchAll(/<script type="application\/json">\s*([[{][^]*?)<\/script>/g)];
  return [
    ...inTags.map(([, tag, single, text = single]) => {
      if (tag === 'form') return JSON.parse(text);
      const rules = text.trim().startsWith('[') ? JSON.parse(text) : text.trim().split(/\s+/);
      return rules.map((rule) => ['field', 'each', { rule }]);
    }),
    ...inScripts.map(([, text]) => readSpecText(text)),
  ];
}
