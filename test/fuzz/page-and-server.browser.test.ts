/** The main promise: the page never refuses what the server accepts, and what it writes back changes no verdict. */
import { expect } from 'chai';
import fc from 'fast-check';
import { compile } from '../../src/index.js';
import { validateRequest } from '../../src/server/validate-request.js';
import { eventually } from '../support/page.js';

const RUNS = 1500;

const text = fc.constantFrom(
  '',
  '',
  ' ',
  'a',
  'b',
  'A',
  ' a ',
  'ab',
  '0',
  '1',
  '7',
  ' 7',
  '1,5',
  '2.5',
  'none',
  'a@b.de',
  'b.de',
  '2031-05-17',
  'a\nb',
);

const input = (name, value, more = '') => `<input name="${name}" value="${value}" ${more}>`;
const box = (name, value, isOn, type = 'checkbox') => input(name, value, `type="${type}" ${isOn ? 'checked' : ''}`);
const joined = (parts) => parts.join('');
const some = (item, toMarkup) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => joined(items.map(toMarkup)));

const single = (name) =>
  fc.oneof(
    { weight: 5, arbitrary: text.map((value) => input(name, value)) },
    text.map((value) => `<textarea name="${name}">${value}</textarea>`),
    text.map((value) => `<select name="${name}"><option value="${value}"></select>`),
    text.map((value) => input(name, value, 'type="hidden"')),
    text.map((value) => input(name, value, 'disabled')),
    fc.boolean().map((isOn) => box(name, '1', isOn)),
    fc.boolean().map((isOn) => input(name, '0', 'type="hidden"') + box(name, '1', isOn)),
    fc.nat(2).map((chosen) => box(name, 'a', chosen === 0, 'radio') + box(name, 'b', chosen === 1, 'radio')),
    fc.constant(''),
  );

const MARKUP = fc
  .tuple(
    single('a'),
    single('b'),
    fc.oneof(
      some(text, (value) => input('t[]', value)),
      some(text, (value, row) => input(`t[${row}]`, value)),
      some(fc.boolean(), (isOn, row) => box('t[]', 'abc'[row], isOn)),
      some(fc.boolean(), (isOn, row) => box('t', 'abc'[row], isOn)),
      some(fc.boolean(), (isOn, row) => box(`t[${row}]`, 'abc'[row], isOn)),
    ),
    single('m[x]'),
    single('m[y]'),
    some(
      fc.tuple(text, fc.boolean()),
      ([value, isOn], row) => input(`r[${row}][x]`, value) + box(`r[${row}][on]`, '1', isOn),
    ),
  )
  .map(joined);

const FILTERS = [
  ['trim'],
  ['default', { value: 'none' }],
  ['default', { value: '7' }],
  ['filter', { filter: 'strtoupper', skipOnArray: true }],
  ['filter', { filter: 'intval', skipOnArray: true }],
];
const ON_TEXT = [
  ...FILTERS,
  ...FILTERS,
  ['required'],
  ['string', { min: 2 }],
  ['string', { max: 1 }],
  ['integer', { min: 1 }],
  ['number', { locale: 'de' }],
  ['email'],
  ['url', { defaultScheme: 'https' }],
  ['date', { format: 'yyyy-MM-dd' }],
  ['boolean'],
  ['in', { range: ['a', 'b', '7'] }],
  ['match', { pattern: '/^[a-z ]+$/' }],
  ['compare', { compareAttribute: 'b' }],
  ['compare', { compareAttribute: 'm.x', operator: '!=' }],
  [(value) => value !== 'none'],
  [(value, { setValue }) => void setValue(String(value).replaceAll(' ', ''))],
  [(value, { values }) => value !== values.b],
];
const ON_LIST = [
  ['required'],
  ['count', { min: 2 }],
  ['count', { max: 1 }],
  ['distinct'],
  ['in', { range: ['a', 'b'], allowArray: true }],
  ['each', { rule: 'trim' }],
  ['each', { rule: ['string', { max: 1 }] }],
  ['filter', { filter: 'array_filter' }],
  ['filter', { filter: 'array_unique' }],
];

const on = (names, rules) => fc.tuple(fc.constantFrom(...names), fc.constantFrom(...rules));
const RULE = fc
  .tuple(
    fc.oneof(
      { weight: 8, arbitrary: on(['a', 'a', 'b', 'b', 'm.x', 'm.y', 't.*', 'r.*.x', 'r.*.on'], ON_TEXT) },
      { weight: 3, arbitrary: on(['t'], ON_LIST) },
      on(['m', 'r'], ON_LIST.slice(0, 3)),
      on(['t.*', 'r.*.x'], [['distinct']]),
      on(
        [
          ['a', 'b'],
          ['m.x', 'b'],
        ],
        [['someOf'], ['someOf', { max: 1 }]],
      ),
      on(['j'], [['join', { from: ['a', 'b'] }], ['required'], ['string', { max: 2 }]]),
      on(
        ['a', 'm', 't'],
        [
          ['exclude', { when: { b: '1' } }],
          ['exclude', { unless: { 'm.y': 'a' } }],
        ],
      ),
    ),
    fc.constantFrom(
      {},
      {},
      {},
      {},
      {},
      { skipOnEmpty: false },
      { skipOnError: false },
      { when: { b: '1' } },
      { when: { a: '' } },
      { enableClientValidation: false },
    ),
  )
  .map(([[name, [validator, options]], common]) => [
    name,
    validator,
    { ...(validator !== 'exclude' && common), ...options },
  ]);

/** A server reads only the attributes that have a rule, while a page also lends the others to conditions. */
const READ_BY_OTHERS = [['a', 'b', 'm.x', 'm.y'], 'safe'];

/** As a browser encodes a form. */
function bodyOf(form) {
  const entries = [...new FormData(form)].map(([name, value]) => [name, value.replace(/\r?\n/g, '\r\n')]);
  return new URLSearchParams(entries);
}

/** A row that sends nothing is validated in the page, although the server does not know of it. */
const isInUnsentRow = (form, attribute) => /^t\.\d$/.test(attribute) && !new FormData(form).has(`t[${attribute[2]}]`);

describe('the page and the server', () => {
  it('agree on random specs, forms and values', async function () {
    this.timeout(120_000);
    const counts = { sent: 0, refused: 0, written: 0 };

    async function compare(ownRules, markup) {
      const rules = [READ_BY_OTHERS, ...ownRules];
      const schema = compile(rules);
      const element = Object.assign(document.createElement('validated-form'), { rules });
      element.innerHTML = `<form method="post">${markup}</form>`;
      const form = element.firstElementChild;
      let sent;
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        sent = bodyOf(form);
      });
      document.body.append(element);
      try {
        await element.ready;
        const typed = String(bodyOf(form));
        const before = await validateRequest(schema, bodyOf(form));
        form.requestSubmit();
        const refused = Object.keys(element.errors);
        if (!refused.length) await eventually(() => expect(sent).to.exist);
        if (before.valid) expect(refused.filter((attribute) => !isInUnsentRow(form, attribute))).to.eql([]);
        const after = await validateRequest(schema, sent ?? bodyOf(form));
        expect(after.valid, 'the verdict after writing back').to.equal(before.valid);
        counts[sent ? 'sent' : 'refused']++;
        if (typed !== String(bodyOf(form))) counts.written++;
      } finally {
        element.remove();
      }
    }

    const { warn } = console;
    console.warn = () => {};
    try {
      const property = fc.asyncProperty(fc.array(RULE, { minLength: 1, maxLength: 5 }), MARKUP, compare);
      await fc.assert(property, { seed: 20261225, numRuns: RUNS, includeErrorInReport: true });
    } finally {
      console.warn = warn;
    }
    expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).to.be.above(RUNS / 50);
  });
});
