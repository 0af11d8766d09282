import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { parseSpec, SpecError } from 'validated-form/core';
import { fromJsonSchema } from 'validated-form/schema';
import { compile } from '../compile.js';
import { playgroundPage } from '../views/playground.js';
import { planForm, scenariosOf, type Plan } from './plan.js';

const LONGEST_SPEC = 50_000;

interface Verdict {
  /** What a JSON Schema comes to. */
  converted?: object;
  plans?: Plan[];
  scenarios?: string[];
  formName?: string;
  problem?: string;
}

/** The text as a JSON Schema, if it is one. A spec has no `properties`, though it may have a `$schema`. */
function jsonSchemaIn(text: string): object | undefined {
  try {
    const document = JSON.parse(text);
    return ['properties', 'allOf', '$ref'].some((keyword) => Object.hasOwn(document, keyword)) ? document : undefined;
  } catch {
    // A spec may have comments, and `parseSpec` says what is wrong with any other text.
  }
}

/** The form for a spec or JSON Schema, and what a server has against it. The rules are compiled, and never run. */
function judge(text: string): Verdict {
  const verdict: Verdict = {};
  try {
    const schema = jsonSchemaIn(text);
    verdict.converted = schema && fromJsonSchema(schema);
    const source = schema ? JSON.stringify(verdict.converted) : text;
    const spec = parseSpec(source) as { formName?: string };
    verdict.scenarios = scenariosOf(spec);
    verdict.plans = planForm(spec);
    verdict.formName = spec.formName;
    // A page leaves an unknown name to the server, so only this finds it.
    compile(source);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    verdict.problem = error.message;
  }
  return verdict;
}

export function playgroundRoutes(): Hono {
  const routes = new Hono();
  const problem = `The playground takes a spec of up to ${LONGEST_SPEC / 1000} kB.`;
  const limit = bodyLimit({ maxSize: LONGEST_SPEC, onError: (c) => c.json({ problem }, 413) });
  routes.get('/', (c) => c.html(playgroundPage()));
  routes.post('/plan', limit, async (c) => c.json(judge(await c.req.text())));
  return routes;
}
