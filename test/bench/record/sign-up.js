/** The ten-field record: its rules' facts, its messages, and samples with the errors that they must give. */

export const USERNAME = /^[a-z][a-z\d_]*$/i;
export const POSTCODE = /^\d{5}$/;
/** The peers' own URL checks take any scheme, so all of them get this instead. */
export const WEB_ADDRESS = /^https?:\/\/[a-z\d][\w-]*(\.[a-z\d][\w-]*)+(:\d{1,5})?([/?#]|$)/i;
export const INTEGER = /^[+-]?\d+$/;
export const COUNTRIES = ['DE', 'FR', 'GB', 'JP', 'US'];

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isRealDate(text) {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const year = +text.slice(0, 4);
  const month = +text.slice(5, 7);
  const day = +text.slice(8);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && isLeap ? 29 : DAYS_IN_MONTH[month - 1]);
}

const textsFor = (label, others) => ({ blank: `${label} cannot be blank.`, ...others });
const lengthTexts = (label, min, max) =>
  textsFor(label, {
    short: `${label} must have at least ${min} characters.`,
    long: `${label} must have at most ${max} characters.`,
  });
const patternText = (label) => `${label} is not in the expected format. Check how it is written.`;

/** We format these from templates. The others are handed them ready-made. */
export const TEXTS = {
  name: lengthTexts('Name', 2, 60),
  username: { ...lengthTexts('Username', 3, 20), wrong: patternText('Username') },
  email: textsFor('Email', { wrong: 'Email must be an email address, such as name@example.com.' }),
  password: lengthTexts('Password', 8, 72),
  confirmation: textsFor('Confirmation', { wrong: 'Confirmation must match "Password".' }),
  website: textsFor('Website', { wrong: 'Website must be a full address, such as https://example.com.' }),
  age: textsFor('Age', {
    wrong: 'Age must be a whole number, written like 18.',
    small: 'Age must be at least 18.',
    big: 'Age must be at most 120.',
  }),
  country: textsFor('Country', { wrong: 'Country must be one of the available choices.' }),
  postcode: textsFor('Postcode', { wrong: patternText('Postcode') }),
  birthday: textsFor('Birthday', { wrong: 'Birthday must be a real date.' }),
};

export const FIELDS = Object.keys(TEXTS);
export const TRIMMED = ['name', 'username', 'email'];

const PEOPLE = [
  [' Ada King ', 'ada_k', 'ada@example.com', 'engine-1843', 'https://example.com', '36', 'GB', '10115', '1990-12-10'],
  ['Émile Roux', ' er77', 'e.r+a@mail.example.org ', 'pain et vin', 'http://example.org/a?b', '18', 'FR', '75001', '2004-02-29'],
  ['佐藤 花子', 'Hanako', ' hana@example.net', 'sakura-no-ki-9', 'https://a.example.net:8080/', '120', 'JP', '00501', '1906-01-31'],
  ['Jo', 'jo_the_third_of_four', 'jo@example.com', '12345678', 'https://example.com/#top', '52', 'US', '94103', '1974-06-30'],
]; // prettier-ignore

const records = PEOPLE.map(([name, username, email, password, website, age, country, postcode, birthday]) => ({
  name, username, email, password, confirmation: password, website, age, country, postcode, birthday,
})); // prettier-ignore

/** For each invalid record: `field: [what was typed, the error]`. */
const MISTAKES = [
  { email: ['ada@', 'wrong'], age: ['17', 'small'] },
  { name: ['  ', 'blank'], username: ['9lives', 'wrong'], confirmation: ['other', 'wrong'], birthday: ['2023-02-29', 'wrong'] },
  { username: ['ab', 'short'], website: ['ftp://example.com', 'wrong'], age: ['4.5', 'wrong'], country: ['XX', 'wrong'], postcode: ['1234', 'wrong'] },
  { name: ['x'.repeat(61), 'long'], password: ['short', 'short'], confirmation: ['', 'blank'], age: ['121', 'big'], birthday: ['1990-13-01', 'wrong'] },
  { website: ['example', 'wrong'] },
  Object.fromEntries(FIELDS.map((field) => [field, ['', 'blank']])),
]; // prettier-ignore

export const SAMPLES = {
  valid: records.map((record) => ({ record, messages: [] })),
  invalid: MISTAKES.map((mistakes, index) => {
    const entries = Object.entries(mistakes);
    const typed = Object.fromEntries(entries.map(([field, [text]]) => [field, text]));
    return {
      record: { ...records[index % records.length], ...typed },
      messages: entries.map(([field, [, error]]) => TEXTS[field][error]),
    };
  }),
};
