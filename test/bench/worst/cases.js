/** Requests that cost as much as they can. `body` is given the `bytes` and `fields` that it may use. */

import * as v from 'valibot';

export const SCALES = [1, 0.1];

export const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';
const MULTIPART = 'multipart/form-data; boundary=B';

const times = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index));
const form = (count, make) => times(count, make).join('&');
const fill = (unit, bytes) => unit.repeat(bytes / Buffer.byteLength(unit));
/** A key of its own for each row, as long as the body allows. */
const longKey = (row, { bytes, fields }) => `k${row}`.padEnd(bytes / fields - 30, 'k');

const part = (parameters, content) => `--B\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n${content}\r\n`;
const multipart = (parts) => Buffer.from(`${parts.join('')}--B--\r\n`, 'latin1');
const files = (count, content) => multipart(times(count, () => part('name="a[]"; filename="a.jpg"', content)));
/** A JPEG whose EXIF directory claims 65,535 entries and has none. */
const WRONG_EXIF =
  '\xff\xd8\xff\xe1\0\x12Exif\0\0MM\0*\0\0\0\x08\xff\xff\xff\xc0\0\x0b\x08\0\x01\0\x01\x01\x01\x11\0\xff\xd9';

const SAFE = [['a', 'safe']];
const TEN_REQUIRED = [[times(10, (column) => `rows.*.column${column}`), 'required']];
const ROWS = [
  ['rows.*.name', 'trim'],
  [['rows.*.name', 'rows.*.qty'], 'required'],
  ['rows.*.name', 'string', { min: 3 }],
  ['rows.*.qty', 'integer', { min: 1 }],
];
const orderOf = ({ fields }, name) => form(fields / 2, (row) => `rows[${row}][name]=${name}&rows[${row}][qty]=2`);
const emptyRows = (room) => form(room.fields, (row) => `rows[${longKey(row, room)}]=`);

/** One value as long as the body, under one rule. */
const longValue = (name, rule, unit, end = '') => ({
  name,
  rules: [['a', ...rule]],
  body: ({ bytes }) => `a=${fill(unit, bytes)}${end}`,
});

/** Every row reads one value that is nearly as long as the body. */
const sharedValue = (name, rule) => ({
  name,
  rules: [
    ['shared', 'safe'],
    ['ids.*', ...rule],
  ],
  body: ({ bytes, fields }) => `shared=${fill('1', bytes - 8 * fields)}&${form(fields, () => 'ids[]=1')}`,
});

/** Every row has a rule that reads `shared`, which is nearly as long as the body. */
const sharedByRows = (name, rule, unit) => ({
  name,
  rules: [[['shared', 'rows.*.a'], 'safe'], rule],
  body: ({ bytes, fields }) =>
    `shared=${fill(unit, bytes - 22 * fields)}&${form(fields, (row) => `rows[${row}][a]=${row}`)}`,
});

const ordinary = [
  { name: 'ordinary: one field', rules: SAFE, body: () => 'a=1' },
  longValue('ordinary: a long text', ['string'], 'Some+w%C3%B6rds.+'),
  { name: 'ordinary: rows', rules: ROWS, body: (room) => orderOf(room, 'Anvil') },
  { name: 'ordinary: rows of long texts', rules: ROWS, body: (room) => orderOf(room, fill('Anvil+', 980)) },
  { name: 'ordinary: a file', type: MULTIPART, rules: [['a', 'file', { maxFiles: 3 }]], body: ({ bytes }) => files(1, fill('x', bytes)) },
]; // prettier-ignore

const names = [
  { name: 'deep undeclared names', rules: SAFE, body: ({ fields }) => form(fields, (n) => `k${n}[]${'[15]'.repeat(30)}=`) },
  { name: 'undeclared names of 5 levels', rules: SAFE, body: ({ fields }) => form(fields, (n) => `k${n}[][15][15][15][15]=`) },
  { name: 'safe names of 5 levels', rules: SAFE, body: ({ fields }) => form(fields, () => 'a[][15][15][15][15]=') },
  { name: 'safe names of 31 levels', rules: SAFE, body: ({ fields }) => form((5 * fields) / 31, () => `a[]${'[15]'.repeat(30)}=`) },
  { name: 'long keys that all differ', rules: SAFE, body: ({ fields }) => form(fields, (n) => `a${`[${String(n).padStart(100, 'k')}]`.repeat(5)}=`) },
  { name: 'names full of dots', rules: SAFE, body: ({ bytes }) => form(bytes / 16_000, (n) => `k[${n}${'.x'.repeat(7990)}]=`) },
  { name: 'only separators', rules: SAFE, body: ({ bytes }) => fill('&', bytes) },
  { name: 'Shift_JIS fields', type: `${FORM}; charset=shift_jis`, rules: SAFE, body: ({ fields }) => form(fields, () => `a[]=${'%95%5C'.repeat(80)}`) },
]; // prettier-ignore

const json = [
  { name: 'deep JSON', body: ({ fields }) => `{"a":[${times(fields, () => `${'{"15":'.repeat(30)}0${'}'.repeat(30)}`)}]}` },
  { name: 'JSON of 5 levels', body: ({ fields }) => `{"a":[${times(fields, () => `${'{"15":'.repeat(5)}0${'}'.repeat(5)}`)}]}` },
  { name: 'JSON with sparse rows', body: ({ fields }) => `{"a":[${times(fields, () => `${'{"1000":'.repeat(5)}0${'}'.repeat(5)}`)}]}` },
  { name: 'JSON with big integers', body: ({ fields }) => `{"a":[${times(fields, () => '9'.repeat(500))}]}` },
  { name: 'JSON with only escapes', body: ({ bytes }) => `{"a":"${fill('\\n', bytes)}"}` },
].map((each) => ({ type: JSON_TYPE, rules: SAFE, ...each })); // prettier-ignore

const errors = [
  { name: 'empty rows with long keys', rules: TEN_REQUIRED, body: emptyRows },
  { name: 'the same, as a Yii request', rules: TEN_REQUIRED, headers: { 'X-Requested-With': 'XMLHttpRequest' }, body: (room) => `ajax=&${emptyRows(room)}` },
  { name: 'the same, asking about 1,000', rules: TEN_REQUIRED, headers: { Precognition: 'true', 'Precognition-Validate-Only': `rows.*,${times(999, (n) => `rows.*.${n}`)}` }, body: emptyRows },
  { name: 'the same, with optional fields', rules: [[TEN_REQUIRED[0][0], 'string']], body: emptyRows },
  { name: 'one long key over many errors', type: JSON_TYPE, rules: [['a.*.*.qty', 'required']], body: ({ fields }) => `{"a":{"${'\\u0001'.repeat(1900)}":[${times(fields / 5, () => '{}')}]}}` },
  { name: 'a list quoted for each item', rules: [['ids', 'each', { rule: 'integer', stopOnFirstError: false, allowMessageFromRule: false }], ['ids.*', 'integer', { message: '{value}?' }]], body: ({ fields }) => form(fields, () => 'ids[]=x') },
  { name: 'a list quoted by a lookup', rules: [['ids', 'exist', { allowArray: true, message: '{value}?' }]], body: ({ fields }) => form(fields, () => 'ids[]=x') },
  { name: 'long values quoted', rules: [['ids.*', 'integer', { message: '{value}?' }]], body: ({ fields }) => form(fields, () => `ids[]=${'\x01'.repeat(500)}`) },
  { name: 'a lookup for each row', rules: [['ids.*', 'unique']], body: ({ fields }) => form(fields, (n) => `ids[]=${n}`) },
  { name: 'distinct long rows', rules: [['ids.*', 'distinct', { ignoreCase: true }]], body: ({ bytes }) => form(bytes / 17_100, (n) => `ids[]=${String(n).padStart(17_000, 'A')}`) },
  sharedValue('a long value read by when', ['required', { when: { shared: 5 } }]),
  sharedValue('a long value read by compare', ['compare', { compareAttribute: 'shared', operator: '!=' }]),
  sharedValue('a long number read by compare', ['compare', { compareAttribute: 'shared', operator: '<', type: 'number' }]),
]; // prettier-ignore

const SOME_OF = [['rows.*.a', 'shared'], 'someOf'];
const JOIN = ['rows.*.full', 'join', { from: ['shared', 'rows.*.a'] }];
const VALIBOT_ROWS = v.array(v.object(Object.fromEntries(times(10, (column) => [`column${column}`, v.string()]))));

const shared = [
  sharedByRows('a long value joined', JOIN, '1'),
  sharedByRows('long white space joined', JOIN, '+'),
  { ...sharedByRows('a short value joined', JOIN), body: ({ fields }) => `shared=${'%E2%82%AC'.repeat(256)}&${form(fields, (row) => `rows[${row}][a]=1`)}` },
  sharedByRows('long white space read by someOf', SOME_OF, '+'),
  { ...sharedByRows('a large map read by someOf', SOME_OF), body: ({ fields }) => form(fields / 2, (row) => `rows[${row}][a]=1&shared[k${row}]=1`) },
  { ...sharedByRows('a large map read by when', ['rows.*.a', 'required', { when: { shared: { contains: 2 } } }]), body: ({ fields }) => form(fields / 2, (row) => `rows[${row}][a]=1&shared[k${row}]=1`) },
  sharedByRows('a long value in each lookup', ['rows.*.a', 'unique', { targetAttribute: ['shared', 'rows.*.a'], message: '{values}?' }], '1'),
  sharedByRows('a long country for phone', ['rows.*.a', 'phone', { countryAttribute: 'shared' }], '+'),
  sharedByRows('a long country for postalCode', ['rows.*.a', 'postalCode', { countryAttribute: 'shared' }], '+'),
  sharedByRows('a long date as a bound', ['rows.*.a', 'date', { format: 'php:U', max: '{shared} + 14 days' }], '+'),
  sharedByRows('a long number in each sum', [['rows.*.a', 'shared'], 'sum', { min: 0 }], '1'),
  { name: 'a sum of long decimals', rules: [['rows.*.a', 'sum', { min: 0 }]], body: ({ fields }) => form(fields, (row) => `rows[${row}][a]=0.${'7'.repeat(480)}`) },
  { name: 'a sum of huge exponents', rules: [['rows.*.a', 'sum', { min: 0 }]], body: ({ fields }) => form(fields, (row) => `rows[${row}][a]=1e${row % 2 ? '-' : ''}${row % 3 ? 300 : 99999999}`) },
  { name: 'a long value read by distinct', rules: [['shared', 'safe'], ['rows.*.a', 'distinct', { when: { shared: { '!=': 5 } } }]], body: sharedByRows('', JOIN, '1').body },
  { name: 'the issues of a Standard Schema', rules: [['rows', VALIBOT_ROWS]], body: ({ fields }) => form(fields, (row) => `rows[${row}][x]=`) },
]; // prettier-ignore

const DESTROY = ['rows.*', 'exclude', { when: { 'rows.*._destroy': '1' } }];
const everyOther = ({ fields }) => form(fields / 2, (row) => `rows[${row}][_destroy]=${row % 2}&rows[${row}][qty]=x`);

const exclusions = [
  { name: 'every other row excluded', rules: [DESTROY, ['rows.*.qty', 'safe']], body: everyOther },
  { name: 'the same, then renumbered', rules: [DESTROY, ['rows', 'filter', { filter: Object.values }], ['rows.*.qty', 'safe']], body: everyOther },
  { name: 'ten keys excluded in each row', rules: [[TEN_REQUIRED[0][0], 'exclude', { unless: { open: '1' } }], ...TEN_REQUIRED], body: emptyRows },
  sharedValue('a long value read by exclude', ['exclude', { unless: { shared: 5 } }]),
  { name: 'a draft of empty rows', rules: { rules: TEN_REQUIRED, partial: ['default'] }, body: emptyRows },
  { name: 'ten warnings for each row', rules: [[...TEN_REQUIRED[0], { severity: 'warning' }]], body: emptyRows },
]; // prettier-ignore

const values = [
  longValue('strtolower', ['filter', { filter: 'strtolower' }], 'Aa'),
  longValue('strtoupper', ['filter', { filter: 'strtoupper' }], 'Aa'),
  longValue('trim', ['trim'], '+\u200e', 'x+x'),
  longValue('a number with a locale', ['number', { locale: 'de' }], '1'),
  longValue('a grouped number with a locale', ['number', { locale: 'ar-EG' }], '١٢٣٬'),
  longValue('a number with a step', ['number', { step: 0.07 }], '0', '1'),
  longValue('an email address', ['email', { enableIDN: true, allowName: true }], 'é.', 'a@b.c'),
  longValue('a URL', ['url', { enableIDN: true, defaultScheme: 'https' }], 'é.'),
  longValue('a date', ['date'], '+', '1'),
  longValue('an IP address', ['ip'], '1:'),
  longValue('a password', ['password', { upper: true, symbol: true }], 'é1'),
  longValue('a card number', ['creditCard'], '1-'),
  longValue('an IBAN', ['iban'], 'a+'),
  longValue('words', ['words', { max: 9 }], 'a+'),
  longValue('a phone number', ['phone'], '%EF%BC%91+'),
  longValue('a postal code', ['postalCode', { country: 'GB' }], '%EF%BC%91+'),
  longValue('a length in emoji', ['string', { max: 9 }], '😀'),
];

const uploads = [
  { name: 'JPEGs with a wrong EXIF count', rules: [['a', 'image', { maxFiles: 0, minWidth: 1 }]], body: ({ fields }) => files(fields, WRONG_EXIF) },
  { name: 'too many files', rules: [['a', 'image', { maxFiles: 3, minWidth: 1 }]], body: ({ fields }) => files(fields, WRONG_EXIF) },
  { name: 'a file of ten bodies, past its maxSize', rules: [['a', 'file', { maxSize: 1000 }]], body: ({ bytes }) => files(1, fill('x', 10 * bytes)) },
  { name: 'a JPEG of empty segments', rules: [['a', 'image', { maxFiles: 3, minWidth: 1 }]], body: ({ bytes }) => files(1, `\xff\xd8${'\xff\xe0\0\x02'.repeat(bytes / 4)}`) },
  { name: 'near misses of the boundary', rules: SAFE, body: ({ bytes }) => files(1, fill('\r\n--', bytes)) },
  { name: 'parts with long headers', rules: SAFE, body: ({ bytes }) => multipart(times(bytes / 8100, () => part(`name=a${';a='.repeat(2660)}`, ''))) },
  { name: 'parts with open quotes', rules: SAFE, body: ({ bytes }) => multipart(times(bytes / 8100, () => part(`name=a;a="${'\\'.repeat(8000)}`, ''))) },
  { name: 'parts with escaped file names', rules: SAFE, body: ({ bytes }) => multipart(times(bytes / 8100, () => part(`name=a;filename*=utf-8''${'a'.repeat(8000)}`, ''))) },
].map((each) => ({ type: MULTIPART, ...each })); // prettier-ignore

export const CASES = [...ordinary, ...names, ...json, ...errors, ...exclusions, ...shared, ...values, ...uploads];
