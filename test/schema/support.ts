import { readFileSync } from 'node:fs';
import { validateRequest } from '../../src/server.js';

export const fastApi = JSON.parse(readFileSync(new URL('../fixtures/schema/fastapi.json', import.meta.url), 'utf8'));

/** Validates what a form sends, given as a query string. */
export const send = (schema, query, options?) => validateRequest(schema, new URLSearchParams(query), options);
