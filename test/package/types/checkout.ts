/** The `values` of a large spec, such as a checkout's. */
import { compile, type ValuesOf } from 'validated-form/core';

export const spec = {
  rules: [
    ['items', 'count', { min: 1, max: 4 }],
    [['items.*.drink', 'items.*.litres'], 'required'],
    ['items.*.drink', 'in', { range: ['dry', 'sweet', 'perry', 'juice'] }],
    ['items.*.drink', 'distinct', { message: 'This drink is already in your order.' }],
    ['items.*.litres', 'number', { min: 0.5, max: 20, step: 0.5 }],

    [['name', 'shipping.street', 'shipping.city', 'shipping.postalCode'], 'trim'],
    [['name', 'shipping.country', 'shipping.street', 'shipping.city', 'shipping.postalCode'], 'required'],
    [['name', 'shipping.street', 'shipping.city'], 'string', { max: 100 }],
    ['shipping.country', 'in', { range: ['FR', 'DE', 'NL', 'GB', 'US'] }],
    ['shipping.postalCode', 'postalCode', { countryAttribute: 'shipping.country' }],

    [['delivery.from', 'delivery.to'], 'required'],
    [['delivery.from', 'delivery.to'], 'date', { min: 'today + 2 days', max: 'today + 30 days' }],
    ['delivery.to', 'compare', { compareAttribute: 'delivery.from', operator: '>=' }],

    [['email', 'phone'], 'trim'],
    [['email', 'phone'], 'someOf'],
    ['email', 'email'],
    ['phone', 'phone', { countryAttribute: 'shipping.country', normalize: true }],

    ['born', 'join', { from: ['year', 'month', 'day'], with: '-' }],
    ['born', 'required'],
    [
      'born',
      'date',
      {
        format: 'yyyy-M-d',
        max: 'today - 18 years',
        message: 'Date of birth must be a real date, such as 27 3 1990.',
        tooBig: 'You must be 18 or older to order.',
      },
    ],

    ['payment', 'required'],
    ['payment', 'in', { range: ['card', 'debit'] }],
    [['card', 'expiry'], 'required', { when: { payment: 'card' } }],
    ['card', 'creditCard', { when: { payment: 'card' } }],
    [
      'expiry',
      'date',
      {
        when: { payment: 'card' },
        format: 'MM/yy',
        message: 'Expiry date must be a month and a year, such as {example}.',
        tooSmall: 'This card has expired.',
        min: 'today',
      },
    ],
    ['iban', 'required', { when: { payment: 'debit' } }],
    ['iban', 'iban', { when: { payment: 'debit' } }],

    ['sameAddress', 'boolean'],
    [['billing.street', 'billing.city', 'billing.postalCode'], 'trim'],
    [
      ['billing.country', 'billing.street', 'billing.city', 'billing.postalCode'],
      'required',
      {
        when: { sameAddress: { '!=': '1' } },
      },
    ],
    [['billing.street', 'billing.city'], 'string', { when: { sameAddress: { '!=': '1' } }, max: 100 }],
    [
      'billing.country',
      'in',
      {
        when: { sameAddress: { '!=': '1' } },
        range: ['FR', 'DE', 'NL', 'GB', 'US'],
      },
    ],
    [
      'billing.postalCode',
      'postalCode',
      {
        when: { sameAddress: { '!=': '1' } },
        countryAttribute: 'billing.country',
      },
    ],

    ['password', 'password', { min: 10, upper: true, digit: true }],
  ],
  labels: {
    items: 'Your order',
    name: 'Full name',
    'shipping.street': 'Street and number',
    'shipping.city': 'Town or city',
    'shipping.postalCode': 'Postal code',
    'delivery.from': 'Earliest day',
    'delivery.to': 'Latest day',
    born: 'Date of birth',
    payment: 'Way to pay',
    card: 'Card number',
    expiry: 'Expiry date',
    iban: 'IBAN',
    'billing.country': 'Billing country',
    'billing.street': 'Billing street and number',
    'billing.city': 'Billing town or city',
    'billing.postalCode': 'Billing postal code',
  },
} as const;

type Order = ValuesOf<typeof spec>;
type Same<First, Second> = [First, Second] extends [Second, First] ? (0 extends 1 & First ? false : true) : false;
type Holds<Claim extends true> = Claim;

type Country = 'FR' | 'DE' | 'NL' | 'GB' | 'US';

export type Claims = [
  Holds<Same<Order['name'], string>>,
  Holds<Same<Order['born'], string>>,
  Holds<Same<Order['payment'], 'card' | 'debit'>>,
  Holds<Same<Order['shipping']['country'], Country>>,
  Holds<Same<Order['delivery'], { from: string; to: string }>>,
];

export function drinksOf(data: object): ('dry' | 'sweet' | 'perry' | 'juice')[] {
  const { valid, values } = compile<Order>(spec).validateSync(data);
  if (!valid) return [];
  // @ts-expect-error No rule names it.
  void values.discount;
  // @ts-expect-error It is checked only if the order is paid by card.
  void (values.card satisfies string);
  return Object.values(values.items ?? []).map(({ drink }) => drink);
}
