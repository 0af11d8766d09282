/** A form with no page: its values are in a map, and its clock and its server move when a test says so. */
import { setImmediate } from 'node:timers/promises';
import '../../src/core.js';
import { registerBuiltIns } from '../../src/engine/registry.js';
import * as exclusions from '../../src/form/exclusion-decider.js';
import { Field } from '../../src/form/field.js';
import { SpecCompiler } from '../../src/form/form-spec.js';
import { FormState } from '../../src/form/form-state.js';
import { findGroups } from '../../src/form/groups.js';
import { labelFromName } from '../../src/messages/labels.js';

registerBuiltIns({ modules: { exclusions } });

export const DELAY = 500;
export const TIMEOUT = 10000;

export class PaperForm {
  values = new Map();
  disabled = new Set();
  /** The disabled names that are known to send nothing. */
  absent = new Set();
  /** The requests that have had no answer, each with the values that it carried. */
  requests = [];
  events = [];
  /** The values at each time that the form went out. */
  sent = [];
  onPublish = () => {};
  onSend = () => {};
  #compiler = new SpecCompiler();
  spec = this.#compiler.compile({});
  #fields = new Map();
  #timers = new Set();
  #now = 0;
  #held;

  constructor(rules, values, { triggers = 'change', asked = [], blocks = false } = {}) {
    this.rules = rules;
    const currentSpec = () => this.spec;
    this.form = new FormState({
      get spec() {
        return currentSpec();
      },
      specArrival: () => new Promise(() => {}),
      clock: (delay, work) => {
        const timer = { time: this.#now + delay, work };
        this.#timers.add(timer);
        return () => this.#timers.delete(timer);
      },
      afterPress: (work) => (this.#held ? this.#held.push(work) : work()),
      flush() {},
      emit: (update) => {
        this.events.push(...(update.events ?? []));
        this.onPublish(update);
      },
      settingsOf: ({ attribute }) => ({
        triggers,
        delay: DELAY,
        usesRules: true,
        usesServer: asked.includes(attribute),
      }),
      timeout: () => TIMEOUT,
      blocksUnchecked: () => blocks,
      labelOf: ({ descriptor }) => labelFromName(descriptor.segments),
      localeOf: () => 'en',
      isHidden: () => false,
      reader: () => ({ read: (field) => ({ value: this.values.get(field.attribute) }), extras: () => [] }),
      fileIssue() {},
      writeBack: (field, text) => {
        this.values.set(field.attribute, text);
        return 'written';
      },
      nativeIssue() {},
      ask: (fields, _, signal) =>
        new Promise((resolve, reject) =>
          this.requests.push({ fields, signal, resolve, reject, values: new Map(this.values) }),
        ),
      mayValidate: () => true,
      mayCheck: () => true,
    });
    this.values = new Map(Object.entries(values));
    this.restructure();
  }

  field(name) {
    return this.#fields.get(name);
  }

  get fields() {
    return [...this.#fields.values()];
  }

  /** Tells the form of the names that `values` has now. */
  restructure() {
    this.spec = this.#compiler.compile({ source: this.rules });
    const leaves = [...this.values.keys()].map((key) => ({ key, segments: key.split('.'), members: [] }));
    const groups = [...findGroups(leaves, this.spec.compiled.rules, [])].map(([key, group]) => ({ key, ...group }));
    this.#fields = new Map([...leaves, ...groups].map(({ key }) => [key, this.#fields.get(key) ?? new Field()]));
    const descriptors = [...leaves, ...groups].map(({ key, segments, members, jointRule }) => [
      this.field(key),
      {
        segments,
        jointRule,
        kind: members.length ? 'group' : 'typed',
        isOutside: false,
        isEnabled: !this.disabled.has(key),
        isAbsent: this.absent.has(key),
        ownRules: this.spec.rulesOf(),
        controls: [],
        members: members.map((member) => this.field(member.key)),
      },
    ]);
    this.form.structureChanged(new Map(descriptors));
    this.form.revalidateOutdated(false);
  }

  type(name, value) {
    const field = this.field(name);
    this.values.set(name, value);
    this.form.edited(field);
    this.#afterPress(() => this.form.typed(field));
  }

  leave(name) {
    const field = this.field(name);
    this.form.left(field);
    this.#afterPress(() => this.form.committed(field, 'left'));
  }

  fill(name, value) {
    this.type(name, value);
    this.leave(name);
  }

  submit(button = 'send') {
    const submission = {
      button,
      isSameAs: (earlier) => earlier.button === button,
      passesNatively: () => false,
      confirm: () => true,
      send: () => {
        this.sent.push(Object.fromEntries(this.values));
        this.onSend(submission);
      },
    };
    if (this.form.submitted(submission)) submission.send();
    return submission;
  }

  press() {
    this.#held ??= [];
  }

  release() {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const work of held) work();
  }

  /** Answers the oldest request, with a message for each name in `errors`. */
  async reply(errors = {}, isPartial = false) {
    const messages = Object.entries(errors).map(([name, message]) => [this.field(name), message]);
    this.requests.shift().resolve({ messages, isPartial });
    await this.wait(0);
  }

  /** Moves the clock on. */
  async wait(duration) {
    const end = this.#now + duration;
    for (;;) {
      await setImmediate();
      const [next] = [...this.#timers].filter(({ time }) => time <= end).sort((a, b) => a.time - b.time);
      if (!next) break;
      this.#timers.delete(next);
      this.#now = next.time;
      next.work();
    }
    this.#now = end;
  }

  status(name) {
    return this.form.statusOf(this.field(name));
  }

  #afterPress(work) {
    if (this.#held) this.#held.push(work);
    else work();
  }
}
