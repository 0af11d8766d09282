import type { CompiledSpec } from '../engine/compiled-spec.js';
import { DEFAULT_SCENARIO, type Plan } from '../engine/plan.js';
import { Run, toResult } from '../engine/run.js';
import { compiledSpecOf, type Schema } from '../engine/schema.js';
import type { RunOptions, ValidateOptions, ValidationResult } from '../engine/types.js';
import { parseFormName, type FormName } from '../protocol/input-names.js';
import { SpecError } from '../spec/spec-error.js';
import { memoize } from '../values/memoize.js';
import { WILDCARD } from '../values/paths.js';
import { isString, type Values } from '../values/records.js';
import { negotiateLocale } from './accept-language.js';
import type { FormEntry, Submission } from './body/body-parser.js';
import { charsetOption } from './body/charsets.js';
import { limitsOf, Meter, tooLarge, UnreadableRequest, type RequestLimits } from './body/limits.js';
import { isParsedForm, readEntries, type ParsedForm } from './body/read-entries.js';
import { readRequest } from './body/read-request.js';
import { fileLimitsOf, holdsAny } from './file-limits.js';
import { dataOf } from './form-values.js';
import { resolveMailDomain } from './mail-resolver.js';
import { toFormData, toRequestResult, type RequestResult } from './request-result.js';
import { markPrecognition, precognitionResponse, problemResponse, yiiResponse } from './responses.js';
import { askedAttributes, resultFor, tasksFor } from './validate-only.js';

export interface RequestOptions extends Omit<ValidateOptions, 'scenario'> {
  /**
   * `default` unless given. An unknown name throws. A function chooses by what was sent, and gives `default` by
   * returning nothing. If it names no scenario of the spec, the reply is a 400.
   */
  scenario?: string | ((input: FormData) => unknown);
  /** The prefix of the input names, such as `SignupForm`, `acct-`, or `Item[*]` for rows. The spec's unless given. */
  formName?: string;
  /** The charset of a form that names none, such as `Shift_JIS`. UTF-8 unless given. */
  charset?: string;
  limits?: RequestLimits;
}

const formNameOf = memoize(parseFormName);

/** The error for an unknown scenario looks for a similar name, which is slow for a long one. */
const MAX_SCENARIO_LENGTH = 200;

/** The name of the submit buttons that add and remove rows without JavaScript. */
const ROWS_BUTTON = '_rows';

const changesRows = ([name, value]: FormEntry): boolean =>
  name === ROWS_BUTTON && isString(value) && /^(add|remove) \S/.test(value);

/** The plan for the scenario that a function has chosen. The name comes from the sender, so a wrong one is a 400. */
function chosenPlan(compiled: CompiledSpec, scenario: unknown, { scope }: FormName): Plan {
  const name = scenario ?? '';
  try {
    if (isString(name) && name.length <= MAX_SCENARIO_LENGTH) return compiled.plan(name || undefined, scope);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
  }
  throw new UnreadableRequest(400, 'The request names a scenario that this form does not have.');
}

/** One call of `validateRequest`. */
class RequestValidation {
  readonly #source: Request | ParsedForm;
  /** Missing if the form came parsed. */
  readonly #headers: Headers | undefined;
  readonly #options: RequestOptions;
  readonly #compiled: CompiledSpec;
  readonly #formName: FormName;
  readonly #limits: Required<RequestLimits>;
  readonly #locale: string;
  readonly #signal: AbortSignal | undefined;
  readonly #isPrecognition: boolean;
  /** That of the default scenario, until a `scenario` function has chosen. */
  #plan: Plan;
  #entries: readonly FormEntry[] = [];

  constructor(schema: Schema, source: Request | ParsedForm, options: RequestOptions) {
    const request =
      typeof (source as Request | undefined)?.headers?.get === 'function' ? (source as Request) : undefined;
    if (!request && !isParsedForm(source)) {
      throw new TypeError(
        'validateRequest takes a Fetch API Request, such as c.req.raw in Hono, or toRequest(req, res). ' +
          'It also takes a FormData or URLSearchParams.',
      );
    }
    const { scenario, signal } = options;
    this.#source = source;
    this.#headers = request?.headers;
    this.#options = options;
    this.#compiled = compiledSpecOf(schema);
    this.#formName = formNameOf(options.formName ?? this.#compiled.spec.formName ?? '');
    this.#plan = this.#compiled.plan((typeof scenario !== 'function' && scenario) || undefined, this.#formName.scope);
    this.#limits = limitsOf(options.limits);
    this.#locale = options.locale || negotiateLocale(this.#header('accept-language'));
    this.#signal = request && signal ? AbortSignal.any([request.signal, signal]) : (signal ?? request?.signal);
    this.#isPrecognition = this.#header('precognition')?.toLowerCase() === 'true';
  }

  async run(): Promise<RequestResult> {
    let submission: Submission;
    let data: unknown;
    try {
      submission = await this.#read();
      this.#entries = submission.entries;
      const { scenario } = this.#options;
      if (typeof scenario === 'function') {
        this.#plan = chosenPlan(this.#compiled, await scenario(toFormData(this.#entries)), this.#formName);
      }
      data = dataOf(submission, this.#formName, this.#plan);
    } catch (error) {
      if (error instanceof UnreadableRequest) return this.#refuse(error);
      throw error;
    }

    const plan = this.#plan;
    const values = this.#load(data);
    const validationOnly = this.#isPrecognition || this.#isYii();
    if (!validationOnly && this.#entries.some(changesRows) && !plan.isSafe([ROWS_BUTTON])) {
      return this.#resultOf(toResult(values, [], false));
    }

    const asked = this.#isPrecognition && askedAttributes(this.#header('precognition-validate-only'), this.#formName);
    const run = new Run(plan, values, this.#runOptions(validationOnly));
    const running = run.execute(asked ? tasksFor(asked, plan.tasks, run.values) : plan.tasks, data);
    const outcome = running instanceof Promise ? await running : running;
    // An aborted run may have no errors, which a reply must not pass off as valid.
    if (this.#signal?.aborted) {
      return this.#refuse(new UnreadableRequest(400, 'The request was aborted before it was validated.'));
    }
    const result = asked ? resultFor(asked, outcome, run) : outcome;
    if (this.#isPrecognition) return this.#resultOf(result, precognitionResponse(result));
    if (validationOnly) return this.#resultOf(result, yiiResponse(result, this.#formName));
    // The rule for which a file was dropped did not run, as when its `when` is false. The file must not pass, empty.
    if (result.valid && submission.dropped?.length && holdsAny(result.values, submission.dropped)) {
      return this.#refuse(tooLarge(this.#limits.bodySize));
    }
    return this.#resultOf(result);
  }

  #header(name: string): string | null {
    return this.#headers?.get(name) ?? null;
  }

  /** The header alone is not enough, since jQuery sends it with a real submit too. */
  #isYii(): boolean {
    const hasField = this.#entries.some(([name]) => name === 'ajax');
    return hasField && this.#header('x-requested-with')?.toLowerCase() === 'xmlhttprequest';
  }

  #read(): Submission | Promise<Submission> {
    const { scenario, attributes } = this.#options;
    const charset = charsetOption(this.#options.charset);
    const meter = new Meter(this.#limits);
    const fileLimits = fileLimitsOf(this.#compiled, {
      formName: this.#formName,
      bodySize: meter.bodySize,
      scenario: typeof scenario === 'function' ? undefined : scenario || DEFAULT_SCENARIO,
      isNarrowed: !!attributes,
    });
    if (!this.#headers) return readEntries(this.#source as ParsedForm, meter, fileLimits);
    return readRequest(this.#source as Request, { meter, charset, fileLimits, signal: this.#signal! });
  }

  #load(data: unknown): Values {
    const values = this.#plan.load(data, this.#options.initial);
    // Under a form name such as `Item[*]` the values are a list, also when no row was sent.
    return this.#formName.scope.length && !Object.keys(values).length ? ([] as unknown as Values) : values;
  }

  #runOptions(validationOnly: boolean): RunOptions {
    // Not a spread, after which V8 is many times slower to add members.
    return Object.assign({}, this.#options, {
      scenario: this.#plan.scenario,
      locale: this.#locale,
      signal: this.#signal,
      validationOnly,
      maxErrors: this.#limits.errors,
      defaultResolver: resolveMailDomain,
    });
  }

  #refuse({ status, message }: UnreadableRequest): RequestResult {
    const issue = { attribute: WILDCARD, validator: 'request', code: 'unreadable', message, params: { status } };
    const response = problemResponse(status, { detail: message });
    if (this.#isPrecognition) markPrecognition(response);
    return this.#resultOf(toResult(this.#load({}), [issue]), response);
  }

  #resultOf(result: ValidationResult, response?: Response): RequestResult {
    const source = { entries: this.#entries, compiled: this.#compiled, plan: this.#plan, formName: this.#formName };
    return toRequestResult(result, source, this.#locale, response);
  }
}

/** Reads a request and validates what it sent. Rejects if a check cannot be made, as when the database is down. */
export async function validateRequest(
  schema: Schema,
  source: Request | ParsedForm,
  options: RequestOptions = {},
): Promise<RequestResult> {
  return await new RequestValidation(schema, source, options).run();
}
