import type { Field, FieldDescriptor } from '../../form/field.js';
import type { FormSpec } from '../../form/form-spec.js';
import { SpecError } from '../../spec/spec-error.js';
import { addToGroup } from '../../values/records.js';
import type { FormTag } from '../settings.js';
import { formMember, isEnabled, isPassword } from './controls.js';
import { PageField } from './page-field.js';
import { scanFields, type ScannedField } from './scan-fields.js';

/** Keeps one record for each field of the form. A record follows its control when rows are renumbered. */
export class PageFields {
  readonly #host: FormTag;
  readonly #spec: FormSpec;
  #form?: HTMLFormElement;
  #all: PageField[] = [];
  /** By control, and for a group by its key. */
  #known = new Map<unknown, PageField>();
  #byContainer = new Map<unknown, PageField[]>();
  /** The attributes that have been passwords. A page may reveal one by putting a text input in its place. */
  readonly #secrets = new Set<string>();
  #elementCount?: number;
  #selectors: { container?: string; error?: string } = {};

  constructor(host: FormTag, spec: FormSpec) {
    this.#host = host;
    this.#spec = spec;
  }

  get form(): HTMLFormElement | undefined {
    return this.#form;
  }

  /** In page order. */
  get all(): readonly PageField[] {
    return this.#all;
  }

  /** The element's selectors, unless they are malformed. */
  get selectors(): Readonly<{ container?: string; error?: string }> {
    return this.#selectors;
  }

  /** A custom element joins its form when it is defined, which no observer reports. */
  get hasUnseenControls(): boolean {
    return !!this.#form && formMember(this.#form, 'elements').length !== this.#elementCount;
  }

  ofControl(control: unknown): PageField | undefined {
    return this.#known.get(control);
  }

  /** The fields that an element may be a widget of: those of the container around it, or else those that have none. */
  near(element: Element): PageField[] {
    let around: Node | null = element;
    while (around && !this.#byContainer.has(around)) around = around.parentNode;
    const inContainer = this.#byContainer.get(around)?.filter((field) => !field.isGroup);
    return inContainer?.length ? inContainer : this.#all.filter(({ elements }) => !elements.container);
  }

  /** Brings the records up to date with the page, and returns their shapes. */
  scan(): Map<Field, FieldDescriptor> {
    const host = this.#host;
    const form = (host.isConnected && (host.querySelector('form') ?? host.closest('form'))) || undefined;
    this.#form = form;
    this.#elementCount = form && formMember(form, 'elements').length;
    this.#selectors = { container: this.#checked(host.containerSelector), error: this.#checked(host.errorSelector) };
    const containerSelector = this.#selectors.container;
    const records = this.#match(form ? scanFields({ host, form, spec: this.#spec, containerSelector }) : new Map());

    this.#all = [...records.values()];
    this.#byContainer = new Map();
    for (const [
      { segments, controls, inputs, tag, ownsTag, container, namedErrorElement, members },
      field,
    ] of records) {
      if (container) addToGroup(this.#byContainer, container, field);
      if (inputs.some(isPassword)) this.#secrets.add(segments.join());
      field.elements = {
        controls,
        inputs,
        enabled: controls.filter(isEnabled),
        tag,
        ownsTag,
        container,
        namedErrorElement,
        isSecret: field.elements.isSecret || this.#secrets.has(segments.join()),
        members: members.map((member) => records.get(member)!),
        groups: [],
        neighbours: this.#byContainer.get(container) ?? [field],
      };
    }

    const descriptors = new Map<Field, FieldDescriptor>();
    for (const [{ segments, isOutside = false, jointRule }, field] of records) {
      const { controls, inputs, members, tag, ownsTag } = field.elements;
      for (const member of members) member.elements.groups.push(field);
      const kind = inputs.length ? 'typed' : controls.length ? 'hidden' : 'group';
      const ownRules = this.#spec.rulesOf(ownsTag && tag!.rules);
      descriptors.set(field, {
        segments,
        kind,
        isOutside,
        isEnabled: canBeUsed(field),
        ownRules,
        members,
        jointRule,
        controls,
      });
    }
    return descriptors;
  }

  /** Gives each finding the record that it had, or a new one. */
  #match(scannedFields: Map<string, ScannedField>): Map<ScannedField, PageField> {
    const free = new Set(this.#all);
    const earlier = this.#known;
    const records = new Map<ScannedField, PageField>();
    this.#known = new Map();
    for (const [key, scanned] of scannedFields) {
      const { controls, inputs } = scanned;
      const keys: unknown[] = controls.length ? controls.concat(inputs) : [key];
      const field = earlier.get(keys.find((known) => free.has(earlier.get(known)!))) ?? new PageField();
      free.delete(field);
      records.set(scanned, field);
      for (const known of keys) this.#known.set(known, field);
    }
    return records;
  }

  #checked(selector?: string): string | undefined {
    try {
      if (selector) this.#host.matches(selector);
      return selector;
    } catch {
      this.#spec.fail(new SpecError(`"${selector}" is not a CSS selector.`));
    }
  }
}

function canBeUsed({ elements: { controls, inputs, enabled, members, container } }: PageField): boolean {
  if (members.length && !inputs.length) return members.some(canBeUsed);
  if (!controls.length) return !container!.closest('fieldset:disabled');
  // A hidden twin does not make up for a disabled box: nobody could put the error right.
  return enabled.length > 0 && (!inputs.length || inputs.some(isEnabled));
}
