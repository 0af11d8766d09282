import { compile, type Spec, type ValuesOf } from 'validated-form/core';
import { typeOf } from './expect.js';

type Rows<Row> = Row[] | Record<string, Row>;

export const application = {
  rules: [
    [['title', 'story'], 'string'],
    ['title', 'required'],
    ['story', 'required', { on: 'publish' }],
    ['pin', 'string', { except: ['draft', 'publish'] }],
  ],
  scenarios: { rename: ['title'] },
  partial: ['draft'],
} as const satisfies Spec;
type Application<Scenario extends string> = ValuesOf<typeof application, Scenario>;

typeOf({} as Application<'publish'>).is<{ title: string; story: string }>(true);
typeOf({} as Application<'default'>).is<{ title: string; story?: string | null; pin?: string | null }>(true);
typeOf({} as Application<'draft'>).is<{ title?: string | null; story?: string | null }>(true);
typeOf({} as Application<'rename'>).is<{ title: string }>(true);
typeOf({} as Application<'rename' | 'publish'>).is<{ title: string } | { title: string; story: string }>(true);
// Any scenario may be the draft.
typeOf({} as ValuesOf<typeof application>).is<{ title?: string | null; story?: string | null; pin?: unknown }>(true);

const order = [
  [['company', 'address'], 'exclude', { unless: { business: '1' } }],
  ['items.*', 'exclude', { when: { 'items.*._destroy': '1' } }],
  [['company', 'address.city', 'items.*.sku', 'items'], 'required'],
  [['company', 'address.city', 'items.*.sku', 'phone'], 'string'],
  ['phone', 'required', { severity: 'warning' }],
] as const satisfies Spec;

typeOf({} as ValuesOf<typeof order>).is<{
  items: Rows<{ sku: string }>;
  company?: string;
  address?: { city: string } | null;
  phone?: string | null;
}>(true);
typeOf(compile(order).validateSync({}).warnings).is<Record<string, string[]>>(true);

// @ts-expect-error -- there are two severities
compile([['age', 'integer', { severity: 'hint' }]]);
compile([['age', (_, { warn }) => warn('Really {value}?'), { severity: 3 }]]);
