/** Writes dist/spec.schema.json from the validators' definitions, so that the two cannot drift. */
import { writeFileSync } from 'node:fs';
import { COMMON_OPTIONS, DEFINED_OPTIONS } from '../dist/engine/rule.js';
import { NAMED_FILTERS } from '../dist/values/filters.js';
import { ORDERINGS } from '../dist/values/scalars.js';
import * as included from '../dist/validators/index.js';
import { phone } from '../dist/validators/phone.js';
import { postalCode } from '../dist/validators/postal-code.js';

const builtIns = { ...included, phone, postalCode };

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const mapValues = (map, change) =>
  Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value, key)]));
const sameFor = (keys, schema) => Object.fromEntries(keys.map((key) => [key, schema]));
const orNull = (...schemas) => ({ anyOf: [...schemas, { type: 'null' }] });
const listOf = (items) => ({ type: 'array', items });
/** An editor offers the examples, and other names pass. */
const nameLike = (examples) => ({ type: 'string', examples });

const STRING = { type: 'string' };
const SCALAR = { type: ['string', 'number', 'boolean'] };
const NUMERIC = { type: ['number', 'string'], pattern: '^[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?$' };
const PHP_CLOSURE = { type: 'object', maxProperties: 0 };
const PHP_EMPTY_MAP = { type: 'array', maxItems: 0 };
const PHP_METHOD = { type: 'array', items: [{}, STRING], minItems: 2, maxItems: 2 };
/** PHP takes a number for its text. */
const TEXT = { type: ['string', 'number'] };
/** What `json_encode` makes of one of Yii's validator objects. */
const PHP_VALIDATOR = {
  type: 'object',
  required: ['whenClient', 'enableClientValidation'],
  not: { anyOf: [{ required: ['validator'] }, { required: ['1'] }] },
};

/** What JSON may hold for each kind of option. */
const KINDS = {
  any: [{}],
  boolean: [{ type: 'boolean' }, { enum: [0, 1, '0', '1'] }],
  function: [PHP_CLOSURE, PHP_METHOD],
  list: [{ type: 'array' }],
  map: [{ type: 'object' }, PHP_EMPTY_MAP],
  null: [],
  number: [NUMERIC],
  numeric: [NUMERIC],
  regexp: [],
  scalar: [SCALAR],
  string: [TEXT, { const: false }],
  strings: [TEXT, listOf(TEXT), { type: 'object', additionalProperties: TEXT }],
};

const FILTER_IN_OPERATOR_FORM = {
  type: 'array',
  items: [{ examples: ['and', 'or', 'not', '=', '!=', ...Object.keys(ORDERINGS), 'in', 'between', 'like'] }],
};

/** Options with a structure that their kinds do not tell, by name or by `validator.name`. */
const STRUCTURES = {
  when: [STRING, ref('condition'), PHP_EMPTY_MAP, PHP_METHOD],
  whenClient: [SCALAR, ref('condition'), PHP_EMPTY_MAP],
  isEmpty: [STRING, ...KINDS.function],
  'compare.type': [nameLike(['string', 'number'])],
  ...sameFor(['date.type', 'datetime.type', 'time.type'], [nameLike(['date', 'datetime', 'time'])]),
  ...sameFor(
    ['date', 'datetime', 'time'].flatMap((name) => [`${name}.min`, `${name}.max`]),
    [
      nameLike(['today', 'now', 'today - 18 years', 'today + 30 days', 'now + 2 hours', '{arrival} + 14 days']),
      { type: 'number' },
    ],
  ),
  ...sameFor(['unique.filter', 'exist.filter'], [FILTER_IN_OPERATOR_FORM, { type: 'object' }, STRING]),
  ...sameFor(['unique.targetAttributeJunction', 'exist.targetAttributeJunction'], [nameLike(['and', 'or'])]),
  'exclude.unless': [STRING, ref('condition'), PHP_EMPTY_MAP, PHP_METHOD],
  'each.rule': [ref('bareRule')],
  'filter.filter': [nameLike(Object.keys(NAMED_FILTERS)), ...KINDS.list, PHP_CLOSURE],
};

function optionSchema(type, key) {
  if (STRUCTURES[key]) return orNull(...STRUCTURES[key]);
  if (Array.isArray(type)) return { enum: [...type, null] };
  return orNull(...type.split('|').flatMap((kind) => KINDS[kind]));
}

const commonOptions = mapValues(COMMON_OPTIONS, (_type, option) => ref(option));

/** Where a rule is an object, these keys stand among its options. */
const NOTATION_KEYS = '^(0|1|attributes|validator)$';

function optionsOf({ definition: { options = {}, defaults = {}, messages = {}, yields } }, name) {
  const properties = {
    ...commonOptions,
    ...mapValues(DEFINED_OPTIONS, optionSchema),
    ...mapValues(messages, (english) => ({
      ...orNull(...KINDS.string),
      description: `Replaces the message "${english}"`,
    })),
    ...mapValues(options, (type, option) => ({
      ...optionSchema(type, `${name}.${option}`),
      default: defaults[option],
    })),
  };
  const own = { properties, patternProperties: { [NOTATION_KEYS]: {} }, additionalProperties: false };
  // The name may stand for a validator of the author's own, so its options are offered, and others pass.
  return yields ? { anyOf: [own, {}] } : own;
}

/** Ties each built-in name to its options. `named` and `holding` say where a notation has the two. */
const optionsByName = (named, holding) =>
  Object.keys(builtIns).map((name) => ({ if: named({ const: name }), then: holding(ref(`options.${name}`)) }));

/** A list of the `leading` items, a validator and its options. */
function listNotation(leading) {
  const after = (...items) => ({ items: [...leading.map(() => ({})), ...items] });
  const options = {
    type: ['object', 'array', 'null'],
    maxItems: 0,
    properties: commonOptions,
    propertyNames: { not: { pattern: NOTATION_KEYS } },
  };
  return {
    items: [...leading, ref('validator'), options],
    minItems: leading.length + 1,
    maxItems: leading.length + 2,
    allOf: optionsByName(
      (name) => ({ ...after(name), minItems: leading.length + 1 }),
      (own) => after({}, own),
    ),
  };
}

/** An object whose `parts` stand under their names or, as PHP writes them, under their positions. */
function objectNotation(parts) {
  const either = (part, schema) => ({
    anyOf: [part, `${parts.indexOf(part)}`].map((key) => ({ required: [key], properties: { [key]: schema } })),
  });
  const ownKeys = parts.flatMap((part, position) => [part, position].map((key) => [key, ref(part)]));
  return {
    properties: { ...Object.fromEntries(ownKeys), ...commonOptions },
    allOf: [
      ...parts.map((part) => either(part, {})),
      ...optionsByName(
        (name) => either('validator', name),
        (own) => own,
      ),
    ],
  };
}

const notations = (leading) => ({
  if: { type: 'array' },
  then: listNotation(leading.map(ref)),
  else: { type: 'object', ...objectNotation([...leading, 'validator']) },
});

const operands = orNull(SCALAR, listOf(orNull(SCALAR)));
const condition = {
  type: 'object',
  properties: { ...sameFor(['$any', '$all'], listOf(ref('condition'))), $not: ref('condition') },
  patternProperties: {
    '^[^$]': {
      if: { type: 'object' },
      then: {
        properties: {
          ...sameFor(['==', '!=', '===', 'type', 'contains'], operands),
          ...sameFor(Object.keys(ORDERINGS), SCALAR),
          empty: { type: 'boolean' },
        },
        additionalProperties: false,
      },
      else: operands,
    },
  },
  additionalProperties: false,
};

const messageKeys = Object.entries(builtIns).flatMap(([name, { definition }]) =>
  Object.entries({ ...definition.messages, ...definition.variants }).map(([code, english]) => [
    `${name}.${code}`,
    { ...orNull(STRING), default: english },
  ]),
);

const mapOf = (description, ...values) => ({
  description,
  type: ['object', 'array', 'null'],
  maxItems: 0,
  additionalProperties: orNull(...values),
});

const fullSpec = {
  required: ['rules'],
  properties: {
    $schema: STRING,
    rules: ref('rules'),
    labels: mapOf('What messages call each attribute.', STRING),
    scenarios: mapOf('The attributes of each scenario.', STRING, listOf(STRING), {
      type: 'object',
      additionalProperties: STRING,
    }),
    partial: {
      ...orNull(STRING, listOf(STRING)),
      description: 'The scenarios in which nothing that is missing is an error, such as a draft.',
    },
    formName: { ...orNull(STRING), description: 'The prefix of the input names, such as SignupForm.' },
    messages: {
      ...mapOf('Templates by key, such as string.tooShort.', STRING),
      properties: Object.fromEntries(messageKeys),
    },
  },
  additionalProperties: false,
};

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'validated-form spec',
  description: 'A list of rules, an object of named rules, or an object with "rules".',
  // These two tell VS Code that a spec may be written as parseSpec reads it.
  allowComments: true,
  allowTrailingCommas: true,
  if: { type: 'object', anyOf: [{ required: ['rules'] }, { required: ['$schema'] }] },
  then: fullSpec,
  else: ref('rules'),
  definitions: {
    rules: {
      description: 'A list of rules such as ["age", "integer", {"min": 18}], or rules by name.',
      type: ['array', 'object'],
      items: ref('rule'),
      additionalProperties: { if: { type: 'null' }, else: ref('rule') },
    },
    rule: { if: PHP_VALIDATOR, else: notations(['attributes']) },
    bareRule: { if: ref('validator'), then: ref('validator'), else: notations([]) },
    attributes: {
      description: 'A name or path such as items.*.qty, or a list of them.',
      anyOf: [STRING, listOf(STRING), { type: 'object', minProperties: 1, additionalProperties: STRING }],
    },
    validator: { anyOf: [{ enum: Object.keys(builtIns) }, STRING, PHP_CLOSURE] },
    condition,
    ...mapValues(COMMON_OPTIONS, optionSchema),
    ...Object.fromEntries(Object.entries(builtIns).map(([name, each]) => [`options.${name}`, optionsOf(each, name)])),
  },
};

writeFileSync(new URL('../dist/spec.schema.json', import.meta.url), JSON.stringify(schema));
