/** The pages that answer a request: what arrived, what was stored, what went wrong. */
import { html } from 'hono/html';
import type { Page } from '../pages.js';
import type { Account } from '../signup/database.js';
import { codeBlock } from './code.js';
import { heading, layout, type Markup } from './layout.js';

const describeFile = (_key: string, value: unknown): unknown =>
  value instanceof File ? { name: value.name, bytes: value.size } : value;

const dataBlock = (data: unknown): Markup =>
  html`<div class="code">${codeBlock(JSON.stringify(data, describeFile, 2), 'json')}</div>`;

const onward = (href: string, text: string): Markup => html`<a class="button" href="${href}">${text}</a>`;

const outcome = (title: string, about: string, content: Markup): Markup =>
  layout(title, html`<div class="outcome">${heading(title, about)} ${content}</div>`);

export const noticePage = (title: string, about: string): Markup =>
  outcome(title, about, onward('/', 'Go to the first page'));

export function acceptedPage({ name }: Page, values: unknown): Markup {
  const about = 'It checked these values by the same rules as the browser. Nothing was stored.';
  return outcome('The server accepted it', about, html`${dataBlock(values)} ${onward(`/${name}`, 'Fill it in again')}`);
}

export function draftPage(address: string, values: unknown): Markup {
  const about = 'The demo keeps it in memory until it stops.';
  return outcome('Your draft is saved', about, html`${dataBlock(values)} ${onward(address, 'Go on with the draft')}`);
}

export function accountPage({ id, username, email, organisation, avatar }: Account): Markup {
  return outcome(
    `Welcome, ${username}`,
    'This comes from the database, which holds the password only as an scrypt hash.',
    html`${avatar && html`<img class="avatar" src="/signup/accounts/${id}/avatar" alt="Your avatar" />`}
    ${dataBlock({ username, email, organisation })} ${onward('/signup', 'Sign up again')}`,
  );
}
