/** Random forms, each with what a person enters in it. */
import fc from 'fast-check';

const one = (...choices) => fc.constantFrom(...choices);
const maybe = (...choices) => fc.oneof(fc.constant(''), one(...choices));
const attributes = (...lists) => fc.tuple(...lists.map((list) => maybe(...list))).map((all) => all.join(' '));

const REQUIRED = ['required', 'required', 'required', 'required readonly', 'required disabled'];
const LENGTHS = [
  ['minlength=2', 'minlength=4', 'minlength=x'],
  ['maxlength=3', 'maxlength=5'],
];
const PATTERNS = [
  '[a-z]+',
  'a|ab',
  '\\d{2,3}',
  '.{2}',
  '\\p{Lu}.*',
  '[\\w--\\d]+',
  '[^\\S]*a',
  '[\\p{Emoji}\\&]+',
  '(?=.*\\d).+',
].map((pattern) => `pattern="${pattern}"`);
const TEXTS = [
  '',
  ' ',
  'a',
  'ab',
  ' ab ',
  'abcd',
  'abcdef',
  '12',
  '007',
  'Éa',
  '😀',
  '😀😀',
  'a\nb',
  'a\nb\nc',
  '<b>&"',
];
const TEXT_RULES = [
  'trim',
  'required',
  'trim required',
  '[["string", {"max": 4}]]',
  'integer',
  '[["integer", {"cast": true}]]',
  '[["default", {"value": "abc"}]]',
];

const input = (type, lists, values, rules = ['required']) =>
  fc.record({
    markup: attributes(REQUIRED, ...lists).map(
      (own) => (name, id) => `<input type=${type} name="${name}" id=${id} ${own}>`,
    ),
    entered: one('', ...values),
    rules: maybe(...rules),
  });

const OPTIONS =
  '<option value="">Choose<option>a<option value=b>B<optgroup label=g><option> c  d </optgroup><option disabled>e';
const ticks = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });

const choices = (type, suffix) =>
  fc.record({
    markup: fc
      .array(maybe('required'), { minLength: 3, maxLength: 3 })
      .map(
        (required) => (name) =>
          ['a', 'b', 'c']
            .map(
              (value, index) =>
                `<label><input type=${type} name="${name}${suffix}" value=${value} ${required[index]}> ${value}</label>`,
            )
            .join(''),
      ),
    entered: ticks,
    rules: maybe('required'),
    isChoice: fc.constant(true),
  });

const control = fc.oneof(
  { weight: 4, arbitrary: input('text', [...LENGTHS, PATTERNS], TEXTS, TEXT_RULES) },
  input(
    'email',
    [['multiple', 'maxlength=9', 'pattern=".*\\.org"']],
    ['a@b', 'a..b@c.org', 'a@b-', 'a b@c', 'é@b', 'a@é.org', 'a@b, c@d', 'a@b,', 'a'],
    ['email'],
  ),
  input(
    'url',
    [['pattern="https:.*"']],
    [
      'https://a.org/x y',
      'http://localhost:80',
      'mailto:a',
      'a.org',
      'http://',
      'http://a:b',
      'HTTP:a',
      '//a',
      'http://[::1]/',
    ],
    ['url'],
  ),
  {
    weight: 3,
    arbitrary: input(
      'number',
      [
        ['min=1', 'min=0.5', 'min=-2', 'min=x'],
        ['max=10', 'max=1e1'],
        ['step=2', 'step=0.1', 'step=any', 'step=0'],
        ['value=3', 'value=0.25'],
      ],
      ['0', '1', '2', '2.0', '1.5', '0.3', '1.25', '-3', '11', '1e1'],
      ['number', 'integer', '[["number", {"cast": true}]]'],
    ),
  },
  input(
    'range',
    [['min=5', 'min=-1.5'], ['max=7', 'max=2'], ['step=2', 'step=any'], ['value=0.5']],
    ['0', '3', '6.3', '500'],
  ),
  input(
    'date',
    [
      ['min=2030-01-10', 'min=2030-02-30'],
      ['max=2030-03-01', 'max=soon'],
    ],
    ['2030-01-09', '2030-01-10', '2030-03-01', '2030-03-02'],
    ['date'],
  ),
  input('month', [['min=2030-02'], ['max=2030-04']], ['2030-01', '2030-02', '2030-04', '2030-05']),
  input('week', [['min=2030-W02'], ['max=2030-W10']], ['2030-W01', '2030-W02', '2030-W10', '2030-W11']),
  input(
    'time',
    [['min=09:10', 'min=22:00'], ['max=17:00'], ['step=900', 'step=1', 'step=20', 'step=2700', 'step=any']],
    ['08:00', '09:10', '09:25', '09:45', '10:00:20', '17:00', '17:00:01', '23:30'],
  ),
  input(
    'datetime-local',
    [['min=2030-01-01T09:00'], ['max="2030-01-02 09:00"'], ['step=1800', 'step=1']],
    ['2030-01-01T08:30', '2030-01-01T09:00', '2030-01-01T09:10', '2030-01-01T10:00:05', '2030-01-02T09:30'],
  ),
  input('color', [], ['#FF0000']),
  fc.record({
    markup: attributes(REQUIRED, ...LENGTHS).map(
      (own) => (name, id) => `<TEXTAREA name="${name}" id=${id} ${own}></TEXTAREA>`,
    ),
    entered: one(...TEXTS),
    rules: maybe('trim', 'required'),
  }),
  fc.record({
    markup: fc.tuple(maybe(...REQUIRED), fc.boolean()).map(
      ([own, isMultiple]) =>
        (name, id) =>
          `<select name="${name}${isMultiple ? '[]' : ''}" id=${id} ${own} ${isMultiple ? 'multiple' : ''}>${isMultiple ? OPTIONS.replace(/<.*?Choose/, '') : OPTIONS}</select>`,
    ),
    entered: ticks,
    rules: maybe('required'),
  }),
  fc.record({
    markup: fc.tuple(attributes(REQUIRED, ['value=1', 'value=agreed']), fc.boolean()).map(
      ([own, hasTwin]) =>
        (name, id) =>
          `${hasTwin ? `<input type=hidden name="${name}" value=0>` : ''}<input type=checkbox name="${name}" id=${id} ${own}>`,
    ),
    entered: ticks,
    rules: maybe('required'),
  }),
  choices('radio', ''),
  choices('checkbox', '[]'),
);

const LABELS = [
  (markup) => markup,
  (markup, id) => `<label for=${id}>* Answer ${id}:</label> ${markup}`,
  (markup, id) => `<label for=${id}>What is ${id}?<br><small>A hint</small></label> ${markup}`,
  (markup, id) =>
    `<label for=${id}><b>Your</b> ${id} <span aria-hidden=true>(!)</span><div>a hint</div></label> ${markup}`,
  (markup, id) =>
    `<span id=${id}-name>Named ${id}</span> ${markup.replace(` id=${id}`, `$& aria-labelledby=${id}-name`)}`,
  (markup, id) => markup.replace(` id=${id}`, `$& aria-label="Spoken ${id}"`),
];

const GROUP_LABELS = [
  (markup) => markup,
  (markup, id) => `<fieldset><legend>Group ${id} *</legend>${markup}</fieldset>`,
  (markup, id) => `<div role=radiogroup aria-label="Set ${id}">${markup}</div>`,
];

const field = fc.record({
  control,
  label: fc.nat(),
  hasTag: fc.boolean(),
  settings: attributes(
    ['label="Called so"'],
    ['message="{attribute}: no."'],
    ['message-required="Fill in {attribute}."'],
  ),
  place: one('plain', 'plain', 'plain', 'section', 'rows'),
});

function fieldMarkup({ control, label, hasTag, settings }, name, id) {
  const labels = control.isChoice ? GROUP_LABELS : LABELS;
  const markup = labels[label % labels.length](control.markup(name, id), id);
  return hasTag
    ? `<validated-field rules='${control.rules}' ${settings}>${markup}</validated-field>`
    : `<div>${markup}</div>`;
}

/** `entries` say what to enter in the controls of each name: a text, or which choices to make. */
export const randomForm = fc
  .record({
    fields: fc.array(field, { minLength: 1, maxLength: 6 }),
    prefix: one('', 'F'),
    isShown: fc.boolean(),
    hasSummary: fc.boolean(),
  })
  .map(({ fields, prefix, isShown, hasSummary }) => {
    const nameOf = (key, rest = '') => (prefix ? `${prefix}[${key}]` : key) + rest;
    const entries = [[nameOf('more'), [isShown]]];
    const parts = fields.map((own, index) => {
      const key = `field_${index}`;
      if (own.place !== 'rows') {
        entries.push([nameOf(key), own.control.entered]);
        const markup = fieldMarkup(own, nameOf(key), `f${index}`);
        return own.place === 'plain' ? markup : `<validated-section when='{"more": "1"}'>${markup}</validated-section>`;
      }
      const row = (token) =>
        `<div data-row><input type=hidden name="${nameOf(key, `[${token}][kind]`)}" value=x>${fieldMarkup(own, nameOf(key, `[${token}][cell]`), `f${index}`)}</div>`;
      entries.push([nameOf(key, '[0][cell]'), own.control.entered]);
      return `<validated-rows name="${nameOf(key)}">${row(0)}<template>${row('__n__')}</template><button type=button data-add>Add</button></validated-rows>`;
    });
    const top = `${hasSummary ? '<validated-summary></validated-summary>' : ''}<input type=checkbox name="${nameOf('more')}" value=1>`;
    return {
      html: `<validated-form form-name="${prefix}"><form>${top}${parts.join('\n')}</form></validated-form>`,
      entries,
    };
  });
