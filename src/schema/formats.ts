/** The `format`s that are checked. Any other is a note for people, as JSON Schema has it. */
import { isString, type Values } from '../values/records.js';

export type BareRule = [validator: string, options?: Values];

// No one format of the `date` validator takes both RFC 3339 and what an <input> sends, which has no offset.
const LEAP_YEAR = '\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00';
const MONTH_AND_DAY = '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31';
const DAY = `(?:\\d{4}-(?:${MONTH_AND_DAY})|(?:${LEAP_YEAR})-02-29)`;
const HOURS_AND_MINUTES = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const TIME = `${HOURS_AND_MINUTES}(?::(?:[0-5]\\d|60)(?:\\.\\d+)?)?(?:Z|[+-]${HOURS_AND_MINUTES})?`;

/** Any scheme, and any host or none: `mailto:` and `http://localhost` are URIs too. */
const ANY_ADDRESS: BareRule = ['url', { pattern: '/^[a-z][a-z\\d+.-]*:(?!\\/*$)\\S+$/i' }];

export const FORMAT_RULES: Record<string, BareRule> = {
  email: ['email'],
  'idn-email': ['email', { enableIDN: true }],
  uri: ANY_ADDRESS,
  iri: ANY_ADDRESS,
  url: ANY_ADDRESS,
  date: ['date'],
  time: ['match', { pattern: `/^${TIME}$/i` }],
  'date-time': ['match', { pattern: `/^${DAY}[T ]${TIME}$/i` }],
  ipv4: ['ip', { ipv6: false }],
  ipv6: ['ip', { ipv4: false }],
  uuid: ['match', { pattern: '/^[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}$/i' }],
};

export const isKnownFormat = (format: unknown): format is string =>
  isString(format) && Object.hasOwn(FORMAT_RULES, format);
